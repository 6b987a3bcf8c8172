package org.qoca.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.exchange.Samples.bytes;
import static org.qoca.exchange.Samples.compressed;
import static org.qoca.exchange.Samples.connector;
import static org.qoca.exchange.Samples.deflated;
import static org.qoca.exchange.Samples.element;
import static org.qoca.exchange.Samples.model;
import static org.qoca.exchange.Samples.page;
import static org.qoca.exchange.Samples.read;
import static org.qoca.exchange.Samples.route;
import static org.qoca.exchange.Samples.shape;
import static org.qoca.exchange.Samples.text;
import static org.qoca.exchange.Samples.vertex;
import static org.qoca.exchange.Samples.withoutProperties;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qoca.model.Arrow;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.LineStyle;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Mark;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

class DrawioReadingTest {
  private final ImportResult orders = read(text("orders.drawio"));
  private final Page flow = orders.document().getPages().get(0);
  private final Page calls = orders.document().getPages().get(1);

  DrawioReadingTest() throws IOException {}

  @Test
  void everyPageArrivesWithItsNameAndGrid() {
    assertEquals("Bestellung für Café", flow.getName());
    assertEquals("calls", calls.getId());
    assertTrue(flow.isGrid());
    assertEquals(20, flow.getGridSize());
  }

  @Test
  void nestedCoordinatesBecomeAbsolute() {
    assertEquals(new Box(270, 60, 100, 60), Box.of(shape(flow, "pay")));
    assertEquals("pair", shape(flow, "pay").getParent().getId());
    assertEquals(ShapeKind.GROUP, shape(flow, "pair").getKind());
    assertEquals(Direction.SOUTH, shape(flow, "pool").getDirection());
    assertEquals(30, shape(flow, "pool").getHeaderSize());
    assertEquals(List.of(new Vec(400, 150), new Vec(550, 150)), route(flow, "loose"));
  }

  @Test
  void wrappersGiveIdLabelAndPlaceholders() {
    assertEquals("Pay 5 €", shape(flow, "pay").getLabel());
    assertEquals("#ffe6cc80", shape(flow, "pay").getFill());
  }

  @Test
  void edgesKeepTheirLooksAndLabels() {
    Connector next = connector(flow, "next");
    assertEquals(Arrow.CIRCLE, next.getSourceArrow());
    assertEquals(Arrow.HOLLOW_TRIANGLE, next.getTargetArrow());
    assertEquals(LineStyle.DASHED, next.getLineStyle());
    assertEquals(-10, next.getLabelDy());
    Caption retry = (Caption) element(flow, "retry");
    assertEquals(
        List.of(0.6, 3.0, -4.0), List.of(retry.getPosition(), retry.getDx(), retry.getDy()));
  }

  @Test
  void anElbowRunsThroughItsHint() {
    assertEquals(
        List.of(new Vec(320, 120), new Vec(320, 160), new Vec(140, 160), new Vec(140, 120)),
        route(flow, "round"));
  }

  @Test
  void aRepeatedHintKeepsAStraightRunOffCentre() throws IOException {
    String edge =
        "<mxCell id='e' edge='1' parent='1' source='a' target='b' style='edgeStyle=orthogonalEdgeStyle'>"
            + "<mxGeometry><Array as='points'><mxPoint x='150' y='50'/><mxPoint x='150' y='50'/>"
            + "</Array></mxGeometry></mxCell>";
    Page page = page(model(vertex("a", "", "", 0, 0), vertex("b", "", "", 200, 40), edge));
    assertEquals(List.of(new Vec(100, 50), new Vec(200, 50)), route(page, "e"));
  }

  @Test
  void aPortTurnsWithItsShape() throws IOException {
    String edge =
        "<mxCell id='e' edge='1' parent='1' source='a' target='b' style='exitX=1;exitY=0.5'/>";
    Page page =
        page(
            model(
                vertex("a", "", "triangle;direction=south", 0, 0),
                vertex("b", "", "", 0, 200),
                edge));
    assertEquals(new Vec(50, 60), route(page, "e").get(0));
  }

  @Test
  void messagesRunLevelBetweenLifelines() {
    assertEquals(
        List.of(new Vec(70, 100), new Vec(170, 100), new Vec(265, 100)), route(calls, "ask"));
    assertEquals(
        List.of(new Vec(270, 200), new Vec(170, 200), new Vec(70, 200)), route(calls, "serve"));
  }

  @Test
  void aLineIsLeftOutUnderAShapeThatCameAfterIt() {
    Mark.Path line =
        (Mark.Path) new Scene(flow, Theme.LIGHT).draw(connector(flow, "loose")).marks().get(0);
    List<List<Vec>> pieces =
        line.contour().flattened().stream().filter(piece -> piece.size() > 1).toList();
    assertEquals(2, pieces.size());
    assertEquals(440, pieces.get(0).get(1).x(), 1e-6);
    assertEquals(510, pieces.get(1).get(0).x(), 1e-6);
  }

  @Test
  void anArrowheadUnderSuchAShapeIsLeftOutToo() {
    Connector loose = connector(flow, "loose");
    assertEquals(2, new Scene(flow, Theme.LIGHT).draw(loose).marks().size());
    loose.getTargetPoint().setX(480);
    assertEquals(1, new Scene(flow, Theme.LIGHT).draw(loose).marks().size());
  }

  @Test
  void hiddenLayersAndFoldedContainersHideWhatTheyHold() {
    assertTrue(shape(flow, "idea").isHidden());
    assertEquals("a < b & \"c\"", shape(flow, "idea").getLabel());
    assertTrue(shape(calls, "inner").isHidden());
    assertEquals("box", connector(calls, "into").getTarget().getId());
  }

  @Test
  void anUnknownShapeBecomesALabelledBoxAndIsReported() {
    Shape oven = shape(flow, "oven");
    assertEquals(ShapeKind.RECTANGLE, oven.getKind());
    assertEquals(new Box(440, 120, 70, 60), Box.of(oven));
    assertEquals("Oven", oven.getLabel());
    assertEquals(
        "simplified: 1 shape drawn as a labelled box (kitchen.oven); 1 effect not drawn (gradient)",
        orders.summary());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a<br>b|a/b",
        "a<div>b</div><div><br></div><div>c<br></div>|a/b//c",
        "<p>a</p><hr><p>b   c</p>|a/b c",
        "<ul><li>a<li>b</ul><ol><li>c</ol>|• a/• b/1. c",
        "<table><tr><td>a<td>b<tr><td>c</table>|a  b/c",
        "1 &lt; 2&nbsp;&amp; <script>x()</script>3|1 < 2 & 3",
      })
  void htmlBecomesTextWithItsLineBreaks(String html, String lines) throws IOException {
    Shape shape = shape(page(model(vertex("a", html, "html=1", 0, 0))), "a");
    assertEquals(lines.replace('/', '\n'), shape.getLabel());
  }

  @Test
  void markupRoundTheWholeLabelSetsItsFont() throws IOException {
    String html =
        "<font color=\"red\" face=\"Georgia\" style=\"font-size: 18px\"><i>all</i></font>";
    Shape shape = shape(page(model(vertex("a", html, "html=1;fontStyle=1", 0, 0))), "a");
    assertEquals("#ff0000", shape.getTextColor());
    assertEquals("Georgia", shape.getFontFamily());
    assertEquals(18, shape.getFontSize());
    assertTrue(shape.isBold() && shape.isItalic());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#ABC|#aabbcc",
        "green|#008000",
        "rgb(1, 2, 3)|#010203",
        "none|none",
        "default|#ffffff",
        "light-dark(#112233,#ffffff)|#112233"
      })
  void coloursAreReadAsInCss(String written, String read) throws IOException {
    assertEquals(
        read, shape(page(model(vertex("a", "", "fillColor=" + written, 0, 0))), "a").getFill());
  }

  @Test
  void faultsThatDrawioLivesWithAreMendedAndReported() throws IOException {
    String edge = "<mxCell id='e' edge='1' parent='gone' source='a' target='gone'/>";
    ImportResult read =
        read(model(vertex("a", "one", "", 0, 0), vertex("a", "two", "", 0, 99), edge));
    Page page = read.document().getPages().get(0);
    assertEquals("two", shape(page, "a_1").getLabel());
    assertEquals("one", connector(page, "e").getSource().getLabel());
    assertEquals(2, read.simplified().size());
  }

  @Test
  void everyWrappingReadsLikeThePlainFile() throws IOException {
    String model = model(vertex("a", "1 + 1 é 100%", "ellipse", 5, 6));
    String file = "<mxfile><diagram>\n" + compressed(model) + "\n</diagram></mxfile>";
    String encoded = URLEncoder.encode(file, StandardCharsets.UTF_8);
    List<byte[]> wrapped =
        List.of(
            bytes(file),
            bytes(
                "<!DOCTYPE svg PUBLIC 'x' 'absent.dtd'><svg content='"
                    + file.replace("<", "&lt;")
                    + "'/>"),
            bytes("<svg content='" + Base64.getEncoder().encodeToString(bytes(file)) + "'/>"),
            png("tEXt", bytes("mxfile\0"), bytes(encoded.replace("+", "%20"))),
            png("zTXt", bytes("mxGraphModel\0\0"), deflated(bytes(encoded), false)),
            png("iTXt", bytes("mxfile\0\0\0\0\0"), bytes(model)));
    for (byte[] content : wrapped) {
      assertEquals(
          withoutProperties(read(model).document()), withoutProperties(read(content).document()));
    }
  }

  private static byte[] png(String type, byte[] head, byte[] text) {
    ByteBuffer png = ByteBuffer.allocate(32 + head.length + text.length);
    png.putLong(0x89504e470d0a1a0aL).putInt(head.length + text.length).put(bytes(type));
    return png.put(head).put(text).putLong(0).put(bytes("IEND")).array();
  }
}
