package org.qoca.exchange.internal.drawio;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Writes diagrams as an uncompressed mxfile, one cell a line. The JDK's stream writer is of no use
 * here: it leaves line feeds in attributes unescaped, and a parser then reads them as spaces.
 */
final class MxFileWriter {
  private final StringBuilder xml = new StringBuilder("<mxfile host=\"QOCA\">\n");

  void add(MxDiagram diagram) {
    Map<String, String> head = new LinkedHashMap<>();
    head.put("id", diagram.id);
    head.put("name", diagram.name);
    open("  <diagram", head).append(">\n");
    open("    <mxGraphModel", diagram.settings).append(">\n      <root>\n");
    diagram.cells.forEach(this::add);
    xml.append("      </root>\n    </mxGraphModel>\n  </diagram>\n");
  }

  String finish() {
    return xml.append("</mxfile>\n").toString();
  }

  /** The text as the value of an attribute. What XML cannot hold becomes U+FFFD. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length() + 16);
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\n', '\r', '\t' -> escaped.append("&#").append(c).append(';');
                default -> escaped.appendCodePoint(isLegal(c) ? c : 0xfffd);
              }
            });
    return escaped.toString();
  }

  private static boolean isLegal(int c) {
    return c >= ' ' && c < 0xd800 || c >= 0xe000 && c < 0xfffe || c > 0xffff;
  }

  private void add(MxCell cell) {
    xml.append("        ");
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("id", cell.id);
    boolean wrapped = !cell.userObject.isEmpty();
    if (wrapped) {
      attributes.put("label", cell.value);
      cell.userObject.forEach(attributes::putIfAbsent);
      open("<object", attributes).append('>');
      attributes.clear();
    } else if (cell.type != MxCell.CellType.PLAIN || !cell.value.isEmpty()) {
      attributes.put("value", cell.value);
    }
    putUnlessEmpty(attributes, "style", cell.style.toString());
    putUnlessEmpty(attributes, "vertex", cell.type == MxCell.CellType.VERTEX ? "1" : "");
    putUnlessEmpty(attributes, "edge", cell.type == MxCell.CellType.EDGE ? "1" : "");
    putUnlessEmpty(attributes, "parent", cell.parentId);
    putUnlessEmpty(attributes, "source", cell.sourceId);
    putUnlessEmpty(attributes, "target", cell.targetId);
    cell.attributes.forEach(attributes::putIfAbsent);
    open("<mxCell", attributes);
    if (cell.type == MxCell.CellType.PLAIN) {
      xml.append("/>");
    } else {
      xml.append('>');
      addGeometry(cell);
      xml.append("</mxCell>");
    }
    xml.append(wrapped ? "</object>\n" : "\n");
  }

  private void addGeometry(MxCell cell) {
    box("<mxGeometry", cell.box).append(cell.relative ? " relative=\"1\"" : "");
    xml.append(" as=\"geometry\">");
    point(cell.sourcePoint, " as=\"sourcePoint\"");
    point(cell.targetPoint, " as=\"targetPoint\"");
    point(cell.offset.length() == 0 ? null : cell.offset, " as=\"offset\"");
    if (!cell.points.isEmpty()) {
      xml.append("<Array as=\"points\">");
      cell.points.forEach(point -> point(point, ""));
      xml.append("</Array>");
    }
    Box alternate = cell.alternateBounds;
    if (alternate != null) {
      box("<mxRectangle", alternate).append(" as=\"alternateBounds\"/>");
    }
    xml.append("</mxGeometry>");
  }

  private void point(@Nullable Vec point, String role) {
    if (point != null) {
      box("<mxPoint", Box.spanning(point, point)).append(role).append("/>");
    }
  }

  private StringBuilder box(String tag, Box box) {
    xml.append(tag);
    number("x", box.x());
    number("y", box.y());
    number("width", box.width());
    number("height", box.height());
    return xml;
  }

  private void number(String name, double value) {
    if (value != 0) {
      xml.append(' ').append(name).append("=\"").append(NumberFormats.format(value)).append('"');
    }
  }

  private StringBuilder open(String tag, Map<String, String> attributes) {
    xml.append(tag);
    attributes.forEach(
        (name, value) ->
            xml.append(' ').append(name).append("=\"").append(escape(value)).append('"'));
    return xml;
  }

  private static void putUnlessEmpty(Map<String, String> attributes, String name, String value) {
    if (!value.isEmpty()) {
      attributes.put(name, value);
    }
  }
}
