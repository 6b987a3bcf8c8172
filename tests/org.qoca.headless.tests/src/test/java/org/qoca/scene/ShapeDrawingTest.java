package org.qoca.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.LabelPlacement;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.model.support.Progress;

class ShapeDrawingTest {
  private final Sketch sketch = new Sketch();

  @Test
  void everyOutlineFillsItsBoxAndIsHitWhereJava2dSays() {
    Random random = new Random(3);
    for (ShapeKind kind :
        ShapeKind.VALUES.stream().filter(kind -> kind != ShapeKind.LINE).toList()) {
      for (Direction direction : Direction.VALUES) {
        Shape shape = sketch.shape(kind, 10, 20, 120, 70, "");
        shape.setDirection(direction);
        Box box = Box.of(shape);
        Rectangle2D extent = Java2d.path(Outlines.of(shape, box)).getBounds2D();
        assertArrayEquals(
            new double[] {10, 20, 120, 70},
            new double[] {extent.getX(), extent.getY(), extent.getWidth(), extent.getHeight()},
            0.01,
            kind.toString());
        shape.setRotation(35);
        Path2D oracle = Java2d.path(Outlines.of(shape, box));
        for (int i = 0; i < 30; i++) {
          Vec point = box.grown(20).at(random.nextDouble(), random.nextDouble());
          assertEquals(oracle.contains(point.x(), point.y()), Outlines.hits(shape, box, point, 0));
        }
      }
    }
  }

  @Test
  void aShapeOfTheNeededSizeHoldsItsLabelUnbroken() {
    for (ShapeKind kind :
        ShapeKind.VALUES.stream().filter(kind -> kind != ShapeKind.LINE).toList()) {
      for (Direction direction : Direction.VALUES) {
        Shape shape = sketch.shape(kind, 0, 0, 0, 0, "Check the order\nand send it");
        shape.setDirection(direction);
        Vec size = LabelMetrics.neededSize(shape);
        shape.setWidth(size.x());
        shape.setHeight(size.y());
        assertEquals(List.of("Check the order", "and send it"), lines(shape));
        Box label = sketch.scene().labelBox(shape);
        assertTrue(
            Java2d.path(Outlines.of(shape, Box.of(shape)))
                .contains(label.x(), label.y(), label.width(), label.height()),
            kind + " " + direction);
      }
    }
  }

  @Test
  void wrapsAtSpacesAndBetweenIdeographs() {
    for (String label :
        List.of("one two three four five six seven eight", "日本語の文章は、空白がなくても折り返されます。")) {
      Shape shape = sketch.shape(ShapeKind.RECTANGLE, 0, 0, 80, 0, label);
      shape.setHeight(LabelMetrics.neededHeight(shape, 80));
      assertTrue(lines(shape).size() > 2);
      assertEquals(label, String.join(label.contains(" ") ? " " : "", lines(shape)));
      assertTrue(
          lines(shape).stream().noneMatch(line -> line.startsWith("。") || line.startsWith("、")));
      assertTrue(Box.of(shape).contains(sketch.scene().labelBox(shape)));
      shape.setWrap(false);
      assertEquals(List.of(label), lines(shape));
    }
  }

  @Test
  void aShortLabelUsesTheWaistOfADiamond() {
    assertEquals(
        List.of("All in order?"),
        lines(sketch.shape(ShapeKind.DIAMOND, 0, 0, 100, 70, "All in order?")));
  }

  @Test
  void labelsGoWhereTheyAreTold() {
    Shape shape = sketch.shape(ShapeKind.RECTANGLE, 0, 0, 200, 100, "word");
    Scene scene = sketch.scene();
    assertEquals(0, scene.labelBox(shape).center().distance(new Vec(100, 50)), 1e-9);
    shape.setLabelRotation(90);
    assertTrue(scene.labelBox(shape).height() > scene.labelBox(shape).width());
    shape.setLabelRotation(0);
    shape.setTextAlign(TextAlign.RIGHT);
    shape.setVerticalAlign(VerticalAlign.TOP);
    assertTrue(new Box(150, 0, 50, 25).contains(scene.labelBox(shape)));
    Map.of(
            LabelPlacement.ABOVE,
            new Box(0, -25, 201, 25),
            LabelPlacement.BELOW,
            new Box(0, 100, 201, 25),
            LabelPlacement.LEFT,
            new Box(-50, -1, 50, 100),
            LabelPlacement.RIGHT,
            new Box(200, -1, 50, 100))
        .forEach(
            (placement, area) -> {
              shape.setLabelPlacement(placement);
              assertTrue(area.contains(scene.labelBox(shape)), placement.toString());
            });
  }

  @Test
  void aContainerHasItsTitleInItsHeader() {
    Shape shape = sketch.shape(ShapeKind.CONTAINER, 0, 0, 200, 100, "Title");
    assertTrue(new Box(0, 0, 200, 26).contains(sketch.scene().labelBox(shape)));
    shape.setDirection(Direction.SOUTH);
    assertTrue(new Box(0, 0, 26, 100).contains(sketch.scene().labelBox(shape)));
  }

  @Test
  void defaultColoursAreLegibleOnWhateverLiesBehind() {
    Random random = new Random(5);
    Shape panel = sketch.shape(ShapeKind.RECTANGLE, 0, 0, 400, 100, "panel");
    Shape note = sketch.shape(ShapeKind.TEXT, 10, 10, 60, 20, "note");
    Connector connector = sketch.connect(note, sketch.box(300, 50), Routing.STRAIGHT);
    Shape outside = sketch.shape(ShapeKind.TEXT, 0, 200, 60, 20, "outside");
    for (int i = 0; i < 200; i++) {
      Rgba fill = Rgba.of(random.nextInt());
      Rgba paper = Rgba.of(random.nextInt());
      panel.setFill(fill.hex());
      sketch.page.setBackground(paper.hex());
      Scene scene = new Scene(sketch.page, Theme.values()[i % 2]);
      assertTrue(texts(scene.draw(panel)).get(0).color().contrast(fill) >= 4.5);
      assertTrue(texts(scene.draw(note)).get(0).color().contrast(fill) >= 4.5);
      assertTrue(texts(scene.draw(outside)).get(0).color().contrast(paper) >= 4.5);
      assertTrue(
          ((Mark.Path) scene.draw(connector).marks().get(0)).pen().color().contrast(fill) >= 3);
    }
    assertEquals(4.54, Rgba.of(0x767676).contrast(Rgba.of(0xffffff)), 0.01);
  }

  @Test
  void captionsRideOnTheRouteAndHiddenThingsAreNotDrawn() {
    Connector connector = sketch.connect(sketch.box(0, 0), sketch.box(280, 0), Routing.STRAIGHT);
    Caption caption = QocaFactory.eINSTANCE.createCaption();
    caption.setLabel("1..*");
    caption.setPosition(0.25);
    caption.setDy(-10);
    connector.getCaptions().add(caption);
    assertEquals(0, sketch.scene().labelBox(caption).center().distance(new Vec(130, 10)), 1e-9);
    assertEquals("1..*", texts(sketch.scene().draw(connector)).get(0).text());
    caption.setHidden(true);
    assertEquals(List.of(), texts(sketch.scene().draw(connector)));
    connector.setHidden(true);
    sketch.page.getShapes().forEach(shape -> shape.setHidden(true));
    assertEquals(Drawing.EMPTY, sketch.scene().drawPage(Progress.NONE));
  }

  private List<String> lines(Shape shape) {
    return texts(sketch.scene().draw(shape)).stream().map(Mark.Text::text).toList();
  }

  private static List<Mark.Text> texts(Drawing drawing) {
    return drawing.marks().stream()
        .filter(Mark.Text.class::isInstance)
        .map(Mark.Text.class::cast)
        .toList();
  }
}
