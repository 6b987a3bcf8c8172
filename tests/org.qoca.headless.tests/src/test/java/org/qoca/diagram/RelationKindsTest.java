package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qoca.model.Formula;
import org.qoca.model.QocaPackage;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Arity;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** What every class of relation in qoca.ecore must have, so that a new one cannot lack it. */
class RelationKindsTest {
  private static final Path EDITOR = Path.of("../../bundles/org.qoca.editor");

  /** A surface that shows everything and draws nothing. */
  private static final class Blank implements GuideSurface {
    @Override
    public Box viewport() {
      return new Box(0, 0, 1000, 1000);
    }

    @Override
    public double zoom() {
      return 1;
    }

    @Override
    public void line(Vec from, Vec to) {}

    @Override
    public void tick(Vec from, Vec to) {}

    @Override
    public void box(Box box) {}

    @Override
    public void roundedBox(Box box, double radius) {}
  }

  private final PageFixture s = new PageFixture();
  private final List<Shape> shapes =
      List.of(s.box(100, 100), s.box(200, 150), s.box(330, 240), s.box(400, 300));

  static Stream<EClass> types() {
    return QocaPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(type -> Literals.RELATION.isSuperTypeOf(type) && !type.isAbstract());
  }

  /** Returns a relation of the class with as few members as it takes, and at least one. */
  private Relation sample(EClass type) {
    Relation relation = (Relation) EcoreUtil.create(type);
    // An empty stack is valid, but says nothing.
    int least = type == Literals.STACK ? 2 : 1;
    relation.getMembers().addAll(shapes.subList(0, Math.max(least, Arity.of(type).minimum())));
    if (relation instanceof Formula formula) {
      formula.setText("a.width = 2 * a.height");
    }
    return relation;
  }

  @ParameterizedTest
  @MethodSource("types")
  void everyKindCanBeAddedAndThenHolds(EClass type) {
    Relation relation = s.add(sample(type));
    assertFalse(Relations.conditions(relation).isEmpty());
    assertTrue(Relations.holds(relation));
  }

  @ParameterizedTest
  @MethodSource("types")
  void everyKindHasWordsAnIconAndABadge(EClass type) {
    Relation relation = sample(type);
    assertFalse(Descriptions.of(relation).isBlank());
    assertFalse(Descriptions.summary(relation).isBlank());
    assertHasIcon(Descriptions.iconName(relation));
    List<Box> members = relation.getMembers().stream().map(each -> Box.of((Shape) each)).toList();
    RelationBadge badge = Descriptions.draw(relation, new Blank(), members, members.get(0));
    assertNotEquals(badge.glyph() == null, badge.text().isEmpty());
    assertEquals(1, badge.escape().length());
  }

  @Test
  void everyCommandMakesARelationWithItsOwnIcon() {
    for (RelationCommand command : Relations.commands()) {
      List<Relation> made =
          IntStream.rangeClosed(1, shapes.size())
              .mapToObj(count -> command.make(shapes.subList(0, count)))
              .flatMap(List::stream)
              .toList();
      assertFalse(made.isEmpty(), command.id());
      assertEquals(command.id(), Descriptions.iconName(made.get(0)));
      assertHasIcon(command.id());
    }
  }

  @Test
  void aCommandThatTheEditorDeclaresHasTheSameWordsThere() throws IOException {
    String plugin = Files.readString(EDITOR.resolve("plugin.xml")).replaceAll("\\s+", " ");
    List<RelationCommand> declared =
        Relations.commands().stream()
            .filter(
                command -> plugin.contains("<command id=\"org.qoca.editor." + command.id() + '"'))
            .toList();
    assertFalse(declared.isEmpty());
    for (RelationCommand command : declared) {
      String words =
          "%s\" name=\"%s\" description=\"%s\""
              .formatted(command.id(), command.title(), command.description());
      assertTrue(plugin.contains(words), words);
    }
  }

  @Test
  void summariesPutTheDemandFirst() {
    s.edit(tx -> shapes.forEach(shape -> shape.setLabel(shape.getId())));
    assertEquals(
        List.of(
            "Align left: a, b",
            "Distribute: a, b, c",
            "Gap 0: a, b",
            "Offset 0: a, b",
            "Same width: a, b",
            "Concentric: a, b",
            "Midpoint: a, b, c",
            "Aspect ratio: a",
            "Pin: a",
            "Contain: a, b",
            "Fit text: a",
            "“a”.width = 2 * “a”.height"),
        Stream.of(
                Literals.ALIGN,
                Literals.DISTRIBUTE,
                Literals.GAP,
                Literals.OFFSET,
                Literals.SAME_SIZE,
                Literals.CONCENTRIC,
                Literals.MIDPOINT,
                Literals.ASPECT_RATIO,
                Literals.PIN,
                Literals.CONTAIN,
                Literals.FIT_TEXT,
                Literals.FORMULA)
            .map(type -> Descriptions.summary(sample(type)))
            .toList());
  }

  private static void assertHasIcon(String name) {
    assertTrue(Files.exists(EDITOR.resolve("icons/" + name + ".png")), "no icon " + name);
  }
}
