package org.qoca.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.exchange.Samples.connector;
import static org.qoca.exchange.Samples.read;
import static org.qoca.exchange.Samples.shape;
import static org.qoca.exchange.Samples.withoutProperties;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.Routing;
import org.qoca.model.support.Progress;
import org.qoca.scene.RouteFaults;
import org.qoca.scene.Scene;
import org.qoca.scene.Sketch;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Routes on their way in from other formats, and out to draw.io. */
class ImportedRoutesTest {
  private static final String PUMP =
      """
      <mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
      <mxCell id="pump" vertex="1" parent="1"><mxGeometry y="40" width="80" height="40" as="geometry"/></mxCell>
      <mxCell id="tank" vertex="1" parent="1"><mxGeometry x="180" width="80" height="120" as="geometry"/></mxCell>
      <mxCell id="valve" vertex="1" parent="1"><mxGeometry x="400" y="40" width="80" height="40" as="geometry"/></mxCell>
      <mxCell id="gauge" vertex="1" parent="1"><mxGeometry x="300" y="200" width="80" height="40" as="geometry"/></mxCell>
      <mxCell id="pipe" edge="1" parent="1" source="pump" target="valve"
          style="edgeStyle=orthogonalEdgeStyle;jumpStyle=arc"><mxGeometry relative="1" as="geometry"/></mxCell>
      <mxCell id="tap" edge="1" parent="1" source="gauge" target="pipe">
        <mxGeometry relative="1" as="geometry"><mxPoint x="320" y="60" as="targetPoint"/></mxGeometry></mxCell>
      </root></mxGraphModel>""";

  @Test
  void anImportedRouteStaysAsDrawnUntilItsShapesMove() throws IOException {
    Page page = read(PUMP).document().getPages().get(0);
    List<String> through = List.of("pipe runs through tank");
    assertEquals(through, faults(page).all());
    shape(page, "valve").setY(45);
    assertEquals(through, faults(page).all());
    shape(page, "valve").setY(70);
    assertEquals(List.of(), faults(page).all());
    new Scene(page, Theme.LIGHT).storeRoutes();
    assertTrue(connector(page, "pipe").isAvoidShapes());
  }

  @Test
  void anEndOnAnEdgeAndJumpsAreReadAndWrittenBack() throws IOException {
    ImportResult result = read(PUMP);
    Page page = result.document().getPages().get(0);
    assertEquals("", result.summary());
    assertSame(connector(page, "pipe"), connector(page, "tap").getTargetHost());
    assertEquals(0.75, connector(page, "tap").getTargetFraction());
    assertTrue(connector(page, "pipe").isJumps());
    assertEquals(
        withoutProperties(result.document()),
        withoutProperties(read(write(result.document())).document()));
    connector(page, "tap").setTargetHost(null);
    assertNull(
        connector(read(write(result.document())).document().getPages().get(0), "tap")
            .getTargetHost());
  }

  @Test
  void anExportHoldsTheRoutesThatAreShownAndGivesThemBackToTheRouter() throws IOException {
    Sketch network = Sketch.network(20, new Random(3), Routing.ORTHOGONAL);
    Scene shown = network.scene();
    shown.storeRoutes();
    String written = write(network.document);
    assertEquals(withoutProperties(network.document), withoutProperties(read(written).document()));

    // Without our own entries, only what draw.io understands is left.
    Page plain = read(written.replaceAll("qoca[\\w.]+=[^;\"]*;", "")).document().getPages().get(0);
    Scene foreign = new Scene(plain, Theme.LIGHT);
    for (Connector ours : network.page.getConnectors()) {
      Connector theirs = connector(plain, ours.getId());
      assertFalse(theirs.isAvoidShapes());
      shown
          .route(ours)
          .points()
          .forEach(point -> assertEquals(0, foreign.route(theirs).distance(point), 0.01));
      assertEquals(shown.route(ours).length(), foreign.route(theirs).length(), 0.01);
      assertEquals(
          0, shown.labelBox(ours).center().distance(foreign.labelBox(theirs).center()), 0.5);
    }
  }

  @Test
  void aWaypointMovedInDrawioBecomesABendPoint() throws IOException {
    Sketch sketch = new Sketch();
    sketch.connect(sketch.box(0, 0), sketch.box(300, 200), Routing.ORTHOGONAL);
    String written = write(sketch.document).replace("x=\"340\" y=\"20\"", "x=\"200\" y=\"20\"");
    Connector edited = read(written).document().getPages().get(0).getConnectors().get(0);
    assertEquals(new Vec(200, 20), Vec.of(edited.getBendPoints().get(0)));
  }

  @Test
  void labelledDotGraphsAreLegible() throws IOException {
    for (String graph :
        List.of(
            "digraph { a->a[label=tick]; a->a[label=\"poll sensor\"]; a->b[label=\"job arrives\"];"
                + " a->b[label=\"retry is due\"]; b->a[label=\"job finished\"] }",
            "digraph { splines=ortho; node[shape=box]; a->b[label=\"charge card\"]; b->a[label=receipt];"
                + " a->c[label=\"pick order\"]; c->a[label=\"stock level\"]; a->d[label=notice] }")) {
      assertEquals(List.of(), faults(read(graph).document().getPages().get(0)).all(), graph);
    }
  }

  @Test
  void theBendsOfALaidOutEdgeGoWhenItsShapesMove() throws IOException {
    Page page =
        read("digraph { a->b->c->d; a->c; b->d; a->d [id=long] }").document().getPages().get(0);
    Connector edge = connector(page, "long");
    assertFalse(edge.getBendPoints().isEmpty());
    shape(page, "d").setX(600);
    Scene scene = new Scene(page, Theme.LIGHT);
    assertTrue(scene.route(edge).distance(Vec.of(edge.getBendPoints().get(0))) > 10);
    scene.storeRoutes();
    assertEquals(List.of(), edge.getBendPoints());
  }

  private static RouteFaults faults(Page page) {
    return new RouteFaults(page, new Scene(page, Theme.LIGHT));
  }

  private static String write(Document document) throws IOException {
    return new String(
        DiagramFiles.toBytes(document, FileFormat.DRAWIO, ExportOptions.DEFAULT, Progress.NONE),
        StandardCharsets.UTF_8);
  }
}
