package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Whatever a user does, relations hold, refusals leave no trace, and undo restores every byte. For
 * a longer run, set qoca.seeds and qoca.firstSeed.
 */
class RandomEditsTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 4);
  private static final int FIRST_SEED = Integer.getInteger("qoca.firstSeed", 0);
  private static final int EDITS = 120;

  private Random random;
  private PageFixture s;

  @ParameterizedTest
  @EnumSource
  void relationsHoldAndUndoRestoresTheFile(SolverKind solver) throws FormatException {
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      try {
        run(solver, seed);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
  }

  private void run(SolverKind solver, int seed) throws FormatException {
    random = new Random(seed);
    s = new PageFixture(solver);
    for (int i = 0; i < 6; i++) {
      s.edit(this::addShape);
    }
    List<String> files = new ArrayList<>(List.of(s.text()));
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < EDITS; i++) {
      if (random.nextInt(10) == 0 && !changes.isEmpty()) {
        changes.remove(changes.size() - 1).undo();
        files.remove(files.size() - 1);
      } else if (edit() instanceof Change change) {
        changes.add(change);
        files.add(s.text());
        assertRelationsHold("edit " + i + ", " + change.label());
        continue;
      }
      assertEquals(files.get(files.size() - 1), s.text());
    }
    for (int i = changes.size() - 1; i >= 0; i--) {
      changes.get(i).undo();
    }
    assertEquals(files.get(0), s.text());
    changes.forEach(Change::redo);
    assertEquals(files.get(files.size() - 1), s.text());
    Page reopened = DocumentFormat.read(DocumentFormat.toBytes(s.document)).getPages().get(0);
    assertEquals(List.of(), LivePage.of(reopened).openingConflicts());
  }

  private void assertRelationsHold(String when) {
    for (Relation relation : s.page.getRelations()) {
      if (relation.isEnabled() && !relation.isPreferred()) {
        double miss = RelationOracle.violation(relation);
        assertTrue(miss < 1e-3, () -> when + ": " + Descriptions.withId(relation) + " by " + miss);
      }
      relation.getMembers().forEach(m -> assertTrue(s.live.relationsOf(m).contains(relation)));
    }
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<Shape> shapes(int count) {
    List<Shape> all = new ArrayList<>(s.page.getShapes());
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, all.size()));
  }

  private List<Element> selection(int most) {
    List<Element> selection = new ArrayList<>(shapes(1 + random.nextInt(most)));
    if (!s.page.getGuidelines().isEmpty() && random.nextInt(5) == 0) {
      selection.set(0, any(s.page.getGuidelines()));
    }
    return selection;
  }

  private double distance() {
    return random.nextInt(3) == 0 ? random.nextDouble(-200, 200) : random.nextInt(200) - 100;
  }

  private Result edit() {
    if (s.page.getShapes().size() < 4) {
      return s.live.edit("Add", this::addShape);
    }
    int choice = random.nextInt(100);
    if (choice < 20) {
      return choice < 8 ? drag(s.live.beginMove(selection(2))) : plainMove(any(s.page.getShapes()));
    } else if (choice < 32) {
      return drag(
          s.live.beginResize(
              shapes(1 + random.nextInt(2)), any(List.of(ResizeDirection.values()))));
    } else if (choice < 62) {
      return relate();
    } else if (choice < 64) {
      return Pages.add(s.live.document(), 1);
    }
    return s.live.edit("Other " + choice, tx -> otherEdit(tx, choice - 64));
  }

  private void addShape(Transaction tx) {
    boolean large = random.nextInt(6) == 0;
    Box box =
        new Box(
            random.nextInt(500),
            random.nextInt(400),
            large ? 200 : 30 + random.nextInt(50),
            large ? 150 : 30);
    Edits.addShape(tx, large ? ShapeKind.CONTAINER : ShapeKind.RECTANGLE, box);
  }

  private Change drag(Drag drag) {
    drag.setFree(random.nextInt(8) == 0);
    for (int frame = 0; frame < 3; frame++) {
      drag.moveBy(distance(), distance(), random.nextInt(2) * 6);
      drag.blockingRelations();
    }
    return drag.commit();
  }

  /** The pointer is followed unless a relation blocks it, and unrelated shapes stay as they are. */
  private Change plainMove(Shape dragged) {
    Map<Shape, Box> before = new LinkedHashMap<>();
    s.page.getShapes().forEach(shape -> before.put(shape, Box.of(shape)));
    Set<Element> kin = connectedElements(dragged);
    boolean elastic =
        kin.stream()
            .flatMap(each -> s.live.relationsOf(each).stream())
            .anyMatch(r -> Relations.nestsMembers(r) || r instanceof Formula || r.isPreferred());
    Drag drag = s.live.beginMove(List.of(dragged));
    drag.moveBy(distance(), distance());
    Vec pointer = new Vec(distance(), distance());
    drag.moveBy(pointer.x(), pointer.y());
    boolean alone = !s.page.isNoOverlap() && drag.dropTarget() == null;
    List<Relation> holders = drag.blockingRelations();
    Vec offset = drag.offset();
    Change change = drag.commit();
    if (alone) {
      assertTrue(offset.distance(pointer) < 0.5 || !holders.isEmpty(), "behind, and nothing holds");
      assertTrue(holders.stream().noneMatch(Relation::isPreferred), "held by a preference");
      before.forEach(
          (shape, box) -> {
            assertTrue(kin.contains(shape) || box.equals(Box.of(shape)), "a stranger moved");
            assertTrue(
                elastic || box.width() == shape.getWidth() && box.height() == shape.getHeight(),
                "a size changed");
          });
    }
    return change;
  }

  private Set<Element> connectedElements(Shape shape) {
    List<Element> kin = new ArrayList<>(List.of(shape));
    for (int i = 0; i < kin.size(); i++) {
      Element known = kin.get(i);
      Stream.concat(
              s.page.getRelations().stream()
                  .filter(r -> r.isEnabled() && r.getMembers().contains(known))
                  .flatMap(r -> r.getMembers().stream()),
              s.page.getShapes().stream().filter(each -> each.getParent() == known))
          .forEach(
              each -> {
                if (!kin.contains(each)) {
                  kin.add(each);
                }
              });
    }
    return Set.copyOf(kin);
  }

  private Result relate() {
    List<Relation> made = any(Relations.commands()).make(selection(4));
    Relation relation = made.isEmpty() ? formula() : made.get(0);
    relation.setPreferred(random.nextInt(5) == 0);
    Result result = s.live.edit("Relate", tx -> Relations.add(tx, relation));
    if (result instanceof Conflict conflict) {
      assertFalse(
          relation.isPreferred() && !Relations.nestsMembers(relation), "a preference was refused");
      List<Relation> others = conflict.relations().stream().filter(r -> r != relation).toList();
      if (!others.isEmpty() && random.nextBoolean()) {
        return s.live.edit(
            "Replace", tx -> Relations.addInsteadOf(tx, relation, List.of(any(others))));
      }
    }
    return result;
  }

  private Relation formula() {
    Object[] ids = shapes(3).stream().map(Shape::getId).toArray();
    try {
      return Formulas.create(s.live, "%s.left = %s.right + 0.5 * %s.width".formatted(ids));
    } catch (FormulaException fault) {
      throw new AssertionError(fault);
    }
  }

  private void otherEdit(Transaction tx, int choice) {
    Shape shape = any(s.page.getShapes());
    switch (choice / 2) {
      case 0, 1 -> addShape(tx);
      case 2 -> Edits.addGuideline(tx, any(Axis.VALUES), random.nextInt(400));
      case 3 ->
          Edits.addConnector(tx, shape, any(s.page.getShapes()))
              .getBendPoints()
              .add(Edits.point(new Vec(9, 9)));
      case 4 -> Edits.delete(tx, selection(2));
      case 5 -> CopyPaste.duplicate(tx, selection(3), new Vec(distance(), distance()));
      case 6 -> Nesting.group(tx, shapes(2));
      case 7 -> Nesting.ungroup(tx, s.page.getShapes());
      case 8 -> any(List.of(ZOrder.values())).apply(tx, shapes(2));
      case 9 -> shape.setLabel("word ".repeat(random.nextInt(5)));
      case 10 -> Edits.set(tx, List.of(shape), Literals.SHAPE__X, shape.getX() + distance());
      case 11 -> shape.setWidth(20 + random.nextInt(150));
      case 12 -> s.page.setNoOverlap(!s.page.isNoOverlap());
      case 13 -> s.page.getShapes().remove(shape);
      case 14 -> place(tx, shapes(3));
      case 15 ->
          shapes(3)
              .forEach(
                  each -> Commands.ALIGN_MIDDLE.make(List.of(each, shape)).forEach(tx::tryAdd));
      default -> {
        if (!s.page.getRelations().isEmpty()) {
          Relation relation = any(s.page.getRelations());
          relation.setEnabled(!relation.isEnabled());
        }
      }
    }
  }

  private void place(Transaction tx, List<Shape> shapes) {
    TrialPlacement placement = new TrialPlacement(s.page);
    shapes.forEach(
        each -> placement.propose(each, each.getX() + distance(), each.getY() + distance()));
    placement.require(
        Condition.between(
            shapes.get(0), Measure.RIGHT, shapes.get(1), Measure.LEFT, Comparison.AT_LEAST, 5));
    placement.solve();
    placement.writeTo(tx);
  }
}
