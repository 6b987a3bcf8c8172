package org.qoca.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Progress;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Small files, and short ways to read them and to look at the result. */
final class Samples {
  private Samples() {}

  static String text(String resource) {
    try (InputStream in = Samples.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static ImportResult read(byte[] content) throws IOException {
    return DiagramFiles.read(content, Path.of("nameless"), Progress.NONE);
  }

  static ImportResult read(String text) throws IOException {
    return read(bytes(text));
  }

  static Page page(String text) throws IOException {
    return read(text).document().getPages().get(0);
  }

  static void assertRefused(String cause, byte[] content, String name) {
    String message =
        assertThrows(
                FormatException.class,
                () -> DiagramFiles.read(content, Path.of(name), Progress.NONE))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** A bare model with these cells in its one layer. */
  static String model(String... cells) {
    return "<mxGraphModel><root><mxCell id='0'/><mxCell id='1' parent='0'/>"
        + String.join("", cells)
        + "</root></mxGraphModel>";
  }

  static String vertex(String id, String value, String style, int x, int y) {
    String escaped = value.replace("&", "&amp;").replace("<", "&lt;").replace("\n", "&#10;");
    return "<mxCell id='%s' value='%s' style='%s' vertex='1' parent='1'>"
            .formatted(id, escaped, style)
        + "<mxGeometry x='"
        + x
        + "' y='"
        + y
        + "' width='100' height='60' as='geometry'/></mxCell>";
  }

  /** As draw.io packs a page. */
  static String compressed(String xml) throws IOException {
    String encoded = URLEncoder.encode(xml, StandardCharsets.UTF_8).replace("+", "%20");
    return Base64.getEncoder().encodeToString(deflated(bytes(encoded), true));
  }

  static byte[] deflated(byte[] content, boolean raw) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed, new Deflater(1, raw))) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  static Shape shape(Page page, String id) {
    return (Shape) element(page, id);
  }

  static Connector connector(Page page, String id) {
    return (Connector) element(page, id);
  }

  static Element element(Page page, String id) {
    return Ids.elementsOf(page).stream()
        .filter(element -> element.getId().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("nothing has the id " + id));
  }

  static List<Vec> route(Page page, String id) {
    return new Scene(page, Theme.LIGHT)
        .route(connector(page, id)).points().stream()
            .map(point -> new Vec(Math.rint(point.x()), Math.rint(point.y())))
            .toList();
  }

  /** The .qoca text of the document, without the pass-through attributes of other formats. */
  static String withoutProperties(Document document) throws IOException {
    Document copy = EcoreUtil.copy(document);
    for (Page page : copy.getPages()) {
      page.getProperties().clear();
      Ids.elementsOf(page).forEach(element -> element.getProperties().clear());
    }
    return new String(DocumentFormat.toBytes(copy), StandardCharsets.UTF_8);
  }
}
