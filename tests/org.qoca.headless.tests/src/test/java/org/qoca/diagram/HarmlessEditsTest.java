package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qoca.exchange.DiagramFiles;
import org.qoca.layout.Layouts;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * No edit by hand makes shapes overlap that were apart, or takes one out of what held it, except
 * those in the hand. For a longer run, set qoca.seeds and qoca.firstSeed; qoca.corpus names a
 * folder of further drawings.
 */
class HarmlessEditsTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 1);
  private static final int FIRST_SEED = Integer.getInteger("qoca.firstSeed", 0);
  private static final int EDITS = 50;
  private static final int DRAWN_PAGES = 24;

  private Random random;
  private LivePage live;
  private List<Shape> hand;
  private String doing;

  static IntStream drawnSeeds() {
    return IntStream.range(DRAWN_PAGES * FIRST_SEED, DRAWN_PAGES * (FIRST_SEED + SEEDS));
  }

  static Stream<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder :
        List.of("../../examples", System.getProperty("qoca.corpus", "../../examples"))) {
      try (Stream<Path> list = Files.list(Path.of(folder))) {
        list.filter(file -> file.toString().matches(".*\\.(qoca|drawio|xml)"))
            .sorted()
            .forEach(files::add);
      }
    }
    return files.stream().distinct();
  }

  @ParameterizedTest
  @MethodSource("drawnSeeds")
  void onDrawnPages(int seed) throws IOException {
    random = new Random(seed * 7919L);
    PageFixture s = new PageFixture(SolverKind.VALUES.get(seed % 4 % 3));
    drawTiers(s);
    run(s.page, "seed " + seed);
  }

  @ParameterizedTest
  @MethodSource("files")
  void onTidiedPages(Path file) throws IOException {
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      for (Page page : DiagramFiles.read(file, Progress.NONE).document().getPages()) {
        random = new Random(seed * 7919L + file.getFileName().toString().hashCode());
        Layouts.tidy(page, List.of(), Progress.NONE).apply(LivePage.of(page));
        run(page, "seed " + seed + ", " + page.getName());
      }
    }
  }

  /**
   * Containers one above the other, each with a row, a stack or loose shapes, and a free row below.
   */
  private void drawTiers(PageFixture s) {
    List<Shape> firsts = new ArrayList<>();
    for (int tier = 0; tier < 4; tier++) {
      Shape container = tier < 3 ? s.shape(ShapeKind.CONTAINER, 0, 190 * tier, 700, 130) : null;
      Shape[] row = new Shape[3 + random.nextInt(2)];
      for (int i = 0; i < row.length; i++) {
        row[i] = s.box(30 + 165 * i, 190 * tier + 48, 120, 60);
      }
      s.edit(tx -> Stream.of(row).forEach(shape -> shape.setSizing(Sizing.GROW)));
      int style = random.nextInt(4);
      if (style == 0 && container != null) {
        s.relate(Relations.command("stack-row"), container);
      } else if (style < 3) {
        s.relate(Commands.ALIGN_MIDDLE, row);
        s.relate(style == 1 ? Commands.GAP_X : Commands.DISTRIBUTE_X, row);
        firsts.add(row[0]);
      }
    }
    if (firsts.size() > 1) {
      s.relate(Commands.ALIGN_CENTER, firsts.toArray(Shape[]::new));
    }
    s.box(800, 100, 80, 90);
  }

  private void run(Page page, String name) throws IOException {
    live = LivePage.of(page);
    Document document = live.document().document();
    for (int i = 0; i < EDITS && page.getShapes().size() > 2; i++) {
      byte[] file = DocumentFormat.toBytes(document);
      List<Relation> broken = Relations.broken(page);
      HarmOracle oracle = new HarmOracle(page);
      hand = List.of();
      Result result;

      try {
        result = edit();
      } catch (RuntimeException failure) {
        throw new AssertionError(name + ", edit " + i + ": " + doing + ": " + failure, failure);
      }
      String when = name + ", edit " + i + ": " + doing;
      if (result instanceof Change change) {
        assertEquals(
            List.of(),
            Relations.broken(page).stream()
                .filter(each -> !broken.contains(each))
                .map(Descriptions::withId)
                .toList(),
            when);
        // Pins can leave no room, and then the edit has to say so.
        if (change.notes().stream().noneMatch(note -> note.contains("overlap"))) {
          assertEquals(List.of(), oracle.harm(hand), when);
        }
        if (random.nextInt(6) > 0) {
          continue;
        }
        change.undo();
      }
      assertArrayEquals(file, DocumentFormat.toBytes(document), when);
    }
  }

  private Result edit() {
    Shape shape = any(live.page().getShapes());
    int choice = random.nextInt(20);
    if (choice < 9) {
      return move(shape, choice < 6 ? DragStyle.DROP : DragStyle.LIFT, choice == 5);
    }
    if (choice < 11) {
      hand = List.of(shape);
      ResizeDirection direction = any(List.of(ResizeDirection.values()));
      return drag(
          live.beginResize(hand, direction),
          "resize " + shape.getId() + " " + direction,
          new Vec(distance(120), distance(120)));
    }
    if (choice < 15) {
      return relate(shape);
    }
    doing =
        List.of("rename", "rename", "delete", "duplicate", "add").get(choice - 15)
            + " "
            + shape.getId();
    return live.guardedEdit(
        doing,
        tx -> {
          switch (choice) {
            case 15, 16 -> rename(shape);
            case 17 -> Edits.delete(tx, List.of(shape));
            case 18 -> CopyPaste.duplicate(tx, List.of(shape), new Vec(20, 20));
            default ->
                Edits.joinRow(
                    tx,
                    Edits.addShape(
                        tx,
                        ShapeKind.ROUNDED_BOX,
                        Box.centered(Box.of(shape).at(1.2, 0.5), 100, 50)));
          }
        });
  }

  /** The letters of a text are what the user is changing, so it counts as in the hand. */
  private void rename(Shape shape) {
    hand = shape.getKind() == ShapeKind.TEXT ? List.of(shape) : List.of();
    if (shape.getWidth() * shape.getHeight() > 0) {
      shape.setSizing(shape.getKind() == ShapeKind.TEXT ? Sizing.HUG : Sizing.GROW);
    }
    shape.setLabel("several long words ".repeat(1 + random.nextInt(6)));
  }

  /** Half of the moves aim beside another shape, where rows and containers are. */
  private Change move(Shape shape, DragStyle style, boolean free) {
    hand = List.of(shape);
    Vec beside = Box.of(any(live.page().getShapes())).at(1.15, 0.5).minus(Box.of(shape).center());
    Drag drag = live.beginMove(hand, style, null);
    drag.setFree(free);
    return drag(
        drag,
        style + (free ? " free " : " ") + shape.getId(),
        random.nextBoolean() ? beside : new Vec(distance(300), distance(300)));
  }

  private Change drag(Drag drag, String what, Vec offset) {
    doing = what + " by " + offset;
    for (double fraction : new double[] {0.4, 1.3, 1}) {
      drag.moveBy(fraction * offset.x(), fraction * offset.y(), 6 * random.nextInt(2));
      drag.links(8);
    }
    Map<Shape, Box> shown =
        live.page().getShapes().stream().collect(Collectors.toMap(shape -> shape, live::box));
    Set<Shape> carried =
        shown.keySet().stream()
            .filter(
                shape ->
                    Stream.iterate(shape, Objects::nonNull, Shape::getParent)
                        .anyMatch(hand::contains))
            .collect(Collectors.toSet());
    Change change = drag.commit();
    for (Shape shape : live.page().getShapes()) {
      if (!carried.contains(shape)
          && shape.getKind() != ShapeKind.GROUP
          && !what.startsWith("resize")) {
        assertEquals(
            0,
            shown.get(shape).center().distance(Box.of(shape).center()),
            0.5,
            doing + ": the drop put " + shape.getId() + " elsewhere than was shown");
      }
    }
    return change;
  }

  /** Relations that are meant to put shapes inside each other are left out. */
  private Result relate(Shape shape) {
    List<Shape> siblings =
        live.page().getShapes().stream()
            .filter(each -> each.getParent() == shape.getParent())
            .sorted(
                Comparator.comparingDouble(
                    each -> Box.of(each).center().distance(Box.of(shape).center())))
            .limit(2 + random.nextInt(4))
            .toList();
    RelationCommand command =
        any(
            Relations.commands().stream()
                .filter(each -> !Set.of("contain", "concentric").contains(each.id()))
                .toList());
    List<Shape> members =
        command.id().equals("pin") || command.id().startsWith("stack") && random.nextBoolean()
            ? List.of(shape)
            : siblings;
    hand = command.id().startsWith("stack") && members.size() > 1 ? members : List.of();
    doing = command.id() + " " + members.stream().map(Shape::getId).toList();
    List<Relation> made = command.make(members);
    return live.guardedEdit(doing, tx -> made.forEach(each -> Relations.add(tx, each)));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private double distance(int most) {
    return random.nextInt(4) == 0 ? 0 : random.nextInt(2 * most) - most;
  }
}
