package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.RectangleFigure;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Part;
import org.qoca.model.Recognition;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Mark;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Looks at the pixels that the canvas paints. */
class PaintTest extends GestureCase {
  private static final RGB RED = new RGB(255, 0, 0);
  private static final RGB BLUE = new RGB(0, 0, 255);

  private final Shape a = sample.shape("a", 40, 40, 80, 40);

  @Test
  void shapesArePaintedInOrderAndFollowADrag() {
    a.setFill("#ff0000");
    sample.shape("b", 100, 50, 80, 60).setFill("#0000ff");
    open();
    assertEquals(RED, color(paint(), 70, 60));
    assertEquals(BLUE, color(paint(), 110, 60));
    user.press(60, 60).dragTo(260, 260);
    ImageData during = paint();
    assertEquals(RED, color(during, 270, 260));
    assertEquals(color(during, 5, 5), color(during, 70, 60));
  }

  @Test
  void aFractionOfAPixelShowsAsAShade() {
    a.setFill("#000000");
    a.setStroke("none");
    a.setX(40.25);
    open();
    user.canvas().setTheme(Theme.LIGHT);
    assertEquals(191, color(paint(), 40, 60).red, 40);
  }

  @Test
  void theDarkThemeHasLightTextOnDarkPaper() {
    a.setLabel("MMMM");
    open();
    user.canvas().setTheme(Theme.DARK);
    ImageData image = paint();
    assertTrue(color(image, 5, 5).red < 60);
    assertTrue(
        Stream.iterate(60, x -> x < 100, x -> x + 1).anyMatch(x -> color(image, x, 60).red > 180));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.6, 1, 2.5})
  void paintingOnlyWhatMovedLeavesNoTrace(double zoom) {
    Shape b = sample.shape("b", 320, 40, 80, 40);
    b.setLabel("A long label that hangs far out of its shape");
    b.setWrap(false);
    sample.shape("obstacle", 200, 100, 60, 80).setKind(ShapeKind.ELLIPSE);
    sample.relate("gap", FACTORY.createGap(), a, b).setDistance(200);
    Connector connector = sample.connector("c", a, b);
    connector.setRouting(Routing.ORTHOGONAL);
    connector.setLabel("round");
    sample.page().setGrid(true);
    open();
    user.canvas().setZoom(zoom);
    user.canvas().reveal(List.of(user.shape("a")));
    user.select("a").press(80, 60).holding(SWT.MOD1);
    for (int step = 1; step <= 4; step++) {
      paint();
      user.moveTo(80 + 13 * step, 60 + 31 * step);
    }
    assertTrue(user.box("b").x() > 330);
    ImageData patched = paint();
    user.viewer().pageFigure().repaintAll();
    ImageData fresh = paint();
    for (int i = 0; i < fresh.data.length; i++) {
      if (Math.abs((fresh.data[i] & 255) - (patched.data[i] & 255)) > 24) {
        throw new AssertionError("a trace in row " + i / fresh.bytesPerLine);
      }
    }
  }

  @Test
  void followersOutOfSightAreInPlaceWhenTheyComeIntoView() {
    List<Element> chain = new ArrayList<>(List.of(a));
    for (int i = 1; i < 100; i++) {
      chain.add(sample.shape("s" + i, 40 + 100 * i, 200, 80, 40));
    }
    ((Shape) chain.get(30)).setFill("#0000ff");
    sample.relate("gap", FACTORY.createGap(), chain.toArray(Element[]::new)).setDistance(20);
    open();
    user.press(80, 60).holding(SWT.MOD1).dragTo(180, 60);
    Camera camera = user.viewer().camera();
    user.viewer().setCamera(camera.scrolled(new Vec(3000, 0)));
    assertEquals(BLUE, color(paint(), 180, 220));
    assertNotEquals(BLUE, color(paint(), 80, 220));
    user.viewer().setCamera(camera);
    user.key(SWT.ESC).release();
    user.viewer().setCamera(camera.scrolled(new Vec(3000, 0)));
    assertEquals(BLUE, color(paint(), 80, 220));
  }

  @Test
  void whatARecognitionFoundIsNamedForTheSelection() {
    Recognition recognition = FACTORY.createRecognition();
    recognition.setId("found");
    recognition.setLanguage("state-machine");
    recognition.setRule("state");
    Part part = FACTORY.createPart();
    part.setRole("circle");
    part.setElement(a);
    recognition.getParts().add(part);
    sample.page().getRecognitions().add(recognition);
    open();
    assertEquals(List.of(), user.viewer().overlay().figure().marks());
    user.click(60, 60);
    assertTrue(
        user.viewer().overlay().figure().marks().stream()
            .anyMatch(mark -> mark instanceof Mark.Text text && text.text().equals("state")));
  }

  @Test
  void anOrdinaryFigureInGefsFeedbackLayerIsPainted() {
    open();
    IFigure figure = new RectangleFigure();
    figure.setBackgroundColor(new Color(BLUE));
    figure.setBounds(new org.eclipse.draw2d.geometry.Rectangle(200, 200, 40, 40));
    user.click(60, 60);
    LayerManager layers = LayerManager.Helper.find(user.viewer().getContents());
    layers.getLayer(LayerConstants.FEEDBACK_LAYER).add(figure);
    assertEquals(BLUE, color(paint(), 220, 220));
  }

  private ImageData paint() {
    Canvas canvas = user.viewer().canvas();
    Image image =
        new Image(canvas.getDisplay(), canvas.getClientArea().width, canvas.getClientArea().height);
    Event event = new Event();
    event.gc = new GC(image);
    try {
      canvas.notifyListeners(SWT.Paint, event);
      return image.getImageData();
    } finally {
      event.gc.dispose();
      image.dispose();
    }
  }

  private static RGB color(ImageData image, int x, int y) {
    return image.palette.getRGB(image.getPixel(x, y));
  }
}
