package org.qoca.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.cli.Main;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;

class RouteCommandTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch();

  @Test
  void forgetsStalePortsBendsAndLabelPlacesAndMovesNoShape() throws IOException {
    Connector stale =
        sketch.connect(sketch.box(300, 0), sketch.box(0, 0), Routing.ORTHOGONAL, 500, 300);
    stale.setSourcePort(Sketch.point(1, 0.5));
    stale.setTargetPort(Sketch.point(0, 0.5));
    stale.setAvoidShapes(false);
    stale.setLabel("far");
    stale.setLabelDy(200);
    assertEquals("Routed 1 connector.", route());
    Page page = saved();
    Scene scene = new Scene(page, Theme.LIGHT);
    assertEquals(
        List.of(new Vec(300, 20), new Vec(80, 20)),
        scene.route(page.getConnectors().get(0)).points());
    assertEquals(new Vec(190, 20), scene.labelBox(page.getConnectors().get(0)).center());
    assertTrue(EcoreUtil.equals(sketch.page.getShapes(), page.getShapes()));
    String once = Files.readString(file());
    run("route", file(), "-o", file());
    assertEquals(once, Files.readString(file()));
  }

  @Test
  void keepsMessagesFieldPortsAndTrunks() throws IOException {
    Connector message =
        sketch.connect(
            sketch.shape(ShapeKind.LIFELINE, 0, 400, 80, 300, ""),
            sketch.shape(ShapeKind.LIFELINE, 200, 400, 80, 300, ""),
            Routing.STRAIGHT);
    message.setSourcePort(Sketch.point(0.5, 0.6));
    Shape record = sketch.box(600, 0);
    sketch.shape(ShapeKind.TEXT, 600, 20, 80, 20, "").setParent(record);
    sketch
        .connect(record, sketch.box(800, 0), Routing.ORTHOGONAL)
        .setSourcePort(Sketch.point(1, 0.75));
    Shape boss = sketch.box(100, 0);
    for (int x : new int[] {0, 200}) {
      sketch
          .connect(boss, sketch.box(x, 140), Routing.ORTHOGONAL)
          .setSourcePort(Sketch.point(0.5, 1));
    }
    assertEquals("Routed 3 connectors, and left 1 as drawn.", route());
    List<Connector> after = saved().getConnectors();
    assertEquals(0.6, after.get(0).getSourcePort().getY());
    assertEquals(0.75, after.get(1).getSourcePort().getY());
    assertEquals(
        List.of(false, false, true, true), after.stream().map(Connector::isTrunk).toList());
  }

  @Test
  void aDragStoresItsRoutesAndInspectPrintsThem() throws IOException {
    sketch.connect(sketch.box(0, 0), sketch.box(300, 0), Routing.ORTHOGONAL);
    DocumentFormat.write(sketch.document, file());
    run("drag", file(), "s1", 0, 200, "-o", file());
    assertNotNull(saved().getConnectors().get(0).getComputedRoute());
    String json = run("inspect", file()).replaceAll("[\\s\"]", "");
    assertTrue(
        json.contains(
            "hidden:false,labelBox:null,route:[{x:80.0,y:20.0},{x:340.0,y:20.0},{x:340.0,y:200.0}]"),
        json);
  }

  private String route() throws IOException {
    DocumentFormat.write(sketch.document, file());
    return run("route", file(), "-o", file());
  }

  private Page saved() throws IOException {
    return DocumentFormat.read(file()).getPages().get(0);
  }

  private Path file() {
    return folder.resolve("page.qoca");
  }

  private static String run(Object... words) {
    StringWriter said = new StringWriter();
    PrintWriter writer = new PrintWriter(said);
    assertEquals(
        0,
        Main.run(writer, writer, Stream.of(words).map(Object::toString).toArray(String[]::new)),
        said.toString());
    return said.toString().strip();
  }
}
