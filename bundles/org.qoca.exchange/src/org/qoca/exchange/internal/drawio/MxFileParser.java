package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;
import org.qoca.model.support.Progress;
import org.qoca.model.support.SafeXml;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses the XML of an mxfile or a bare mxGraphModel into diagrams of cells. */
@NonNullByDefault({})
final class MxFileParser extends DefaultHandler {

  /** A typical size, used only to estimate progress. */
  private static final int BYTES_PER_CELL = 300;

  private final DiagramCompression compression;
  private final Progress progress;
  private final boolean insideCompressed;
  private final List<MxDiagram> diagrams = new ArrayList<>();
  private final StringBuilder compressedText = new StringBuilder();
  private final List<String> openElements = new ArrayList<>();
  private double expectedCells;
  private int cellCount;
  private MxDiagram diagram;
  private MxCell cell;
  private int cellDepth;

  private MxFileParser(
      DiagramCompression compression, Progress progress, boolean insideCompressed) {
    this.compression = compression;
    this.progress = progress;
    this.insideCompressed = insideCompressed;
  }

  static List<MxDiagram> parse(String xml, DiagramCompression compression, Progress progress)
      throws FormatException {
    return new MxFileParser(compression, progress, false).run(xml);
  }

  private List<MxDiagram> run(String xml) throws FormatException {
    expectedCells = 1.0 + xml.length() / BYTES_PER_CELL;
    SafeXml.parse(xml, this);
    if (diagrams.isEmpty()) {
      throw new FormatException("the draw.io file has no page");
    }
    return diagrams;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    String parent = openElements.isEmpty() ? "" : openElements.get(openElements.size() - 1);
    if (openElements.isEmpty() && !List.of("mxfile", "diagram", "mxGraphModel").contains(name)) {
      throw new SAXException("not a draw.io diagram: its root element is <" + name + ">");
    }
    openElements.add(name);
    if (cell != null) {
      readInCell(parent, name, attributes);
    } else if (name.equals("diagram") || name.equals("mxGraphModel") && diagram == null) {
      diagram = new MxDiagram();
      diagrams.add(diagram);
      compressedText.setLength(0);
    }
    if (cell == null && name.equals("diagram")) {
      diagram.id = Objects.toString(attributes.getValue("id"), "");
      diagram.name = Objects.toString(attributes.getValue("name"), "");
    } else if (cell == null && name.equals("mxGraphModel")) {
      diagram.settings.putAll(toMap(attributes));
    } else if (cell == null && diagram != null && isCell(parent, name)) {
      startCell(name, attributes);
    }
  }

  private static boolean isCell(String parent, String name) {
    return parent.equals("root") || name.equals("mxCell");
  }

  private void startCell(String name, Attributes attributes) {
    progress.report("Reading", Math.min(1, cellCount++ / expectedCells));
    cell = new MxCell();
    cellDepth = openElements.size();
    diagram.cells.add(cell);
    if (name.equals("mxCell")) {
      readCell(attributes);
    } else {
      cell.userObject.putAll(toMap(attributes));
      cell.id = take(cell.userObject, "id");
      cell.value = take(cell.userObject, "label");
    }
  }

  private void readCell(Attributes attributes) {
    Map<String, String> given = toMap(attributes);
    String id = take(given, "id");
    String value = take(given, "value");
    cell.id = cell.id.isEmpty() ? id : cell.id;
    cell.value = cell.value.isEmpty() ? value : cell.value;
    cell.style = new MxStyle(take(given, "style"));
    cell.parentId = take(given, "parent");
    cell.sourceId = take(given, "source");
    cell.targetId = take(given, "target");
    boolean vertex = isTrue(take(given, "vertex"));
    boolean edge = isTrue(take(given, "edge"));
    cell.type =
        edge ? MxCell.CellType.EDGE : vertex ? MxCell.CellType.VERTEX : MxCell.CellType.PLAIN;
    cell.attributes.putAll(given);
  }

  private void readInCell(String parent, String name, Attributes attributes) throws SAXException {
    String as = Objects.toString(attributes.getValue("as"), "");
    if (name.equals("mxCell")) {
      if (openElements.size() > cellDepth + 1 || openElements.get(cellDepth - 1).equals("mxCell")) {
        throw new SAXException("the cell '" + cell.id + "' has another mxCell inside it");
      }
      readCell(attributes);
    } else if (name.equals("mxGeometry")) {
      cell.box = box(attributes);
      cell.relative = isTrue(attributes.getValue("relative"));
    } else if (name.equals("mxRectangle") && as.equals("alternateBounds")) {
      cell.alternateBounds = box(attributes);
    } else if (name.equals("mxPoint") || name.equals("Object")) {
      Vec point = new Vec(number(attributes, "x"), number(attributes, "y"));
      if (as.equals("sourcePoint")) {
        cell.sourcePoint = point;
      } else if (as.equals("targetPoint")) {
        cell.targetPoint = point;
      } else if (as.equals("offset")) {
        cell.offset = point;
      } else if (parent.equals("Array")) {
        cell.points.add(point);
      }
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (openElements.get(openElements.size() - 1).equals("diagram")) {
      compressedText.append(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    if (cell != null) {
      cell = openElements.size() == cellDepth ? null : cell;
    } else if (name.equals("diagram") && diagram != null) {
      if (diagram.cells.isEmpty() && !compressedText.toString().isBlank()) {
        decodeDiagram();
      }
      diagram = null;
    }
    openElements.remove(openElements.size() - 1);
  }

  private void decodeDiagram() throws SAXException {
    try {
      if (insideCompressed) {
        throw new FormatException("it is compressed more than once");
      }
      String xml = compression.decode(compressedText.toString());
      MxDiagram inner = new MxFileParser(compression, progress, true).run(xml).get(0);
      diagram.settings.putAll(inner.settings);
      diagram.cells.addAll(inner.cells);
    } catch (FormatException damaged) {
      throw new SAXException("page " + diagrams.size() + ": " + damaged.getMessage());
    }
  }

  private Box box(Attributes attributes) throws SAXException {
    return new Box(
        number(attributes, "x"),
        number(attributes, "y"),
        Math.abs(number(attributes, "width")),
        Math.abs(number(attributes, "height")));
  }

  /** draw.io itself writes NaN, undefined and null at times, and reads them as 0. */
  private double number(Attributes attributes, String name) throws SAXException {
    String text = attributes.getValue(name);
    double number = NumberFormats.parseLeading(text, 0);
    if (Math.abs(number) > Limits.MAGNITUDE) {
      throw new SAXException(
          "cell '" + cell.id + "': " + name + " " + text + " is not within the limit of 1e9");
    }
    return number;
  }

  private static boolean isTrue(String value) {
    return "1".equals(value) || "true".equals(value);
  }

  private static String take(Map<String, String> attributes, String name) {
    String value = attributes.remove(name);
    return value == null ? "" : value;
  }

  private static Map<String, String> toMap(Attributes attributes) {
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      map.put(attributes.getQName(i), attributes.getValue(i));
    }
    return map;
  }
}
