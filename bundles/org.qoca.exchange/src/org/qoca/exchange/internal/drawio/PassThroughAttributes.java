package org.qoca.exchange.internal.drawio;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.Element;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;

/**
 * Keeps the parts of a cell that our model has no place for in the properties of its element, so
 * that export can write them back.
 */
final class PassThroughAttributes {
  static final String STYLE = "drawio.style";

  /** The label as it was written, where that differs from its plain text. */
  static final String VALUE = "drawio.value";

  /** The layer of an outermost shape, or the parent of a connector. */
  static final String PARENT = "drawio.parent";

  /**
   * The id of a terminal that is not a visible shape: another edge, or a shape in a collapsed
   * container.
   */
  static final String SOURCE = "drawio.source";

  static final String TARGET = "drawio.target";
  static final String SETTING = "drawio.setting.";

  /** Followed by the number of the root or layer, a dot, and one of the keys for a cell. */
  static final String LAYER = "drawio.layer.";

  private static final String ID = "drawio.id";
  private static final String CELL_ATTRIBUTE = "drawio.flag.";
  private static final String USER_OBJECT = "drawio.data.";
  private static final String ALTERNATE_BOUNDS = "drawio.alternateBounds";
  private static final Pattern XML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_.:-]*");

  private PassThroughAttributes() {}

  /** Stores everything of the cell but its geometry and its links to other cells. */
  static void store(MxCell cell, String label, Element element) {
    entries(cell, label).forEach(element.getProperties()::put);
  }

  static void storeLayer(MxCell layer, int number, Element page) {
    Map<String, String> entries = entries(layer, "");
    entries.put(ID, layer.id);
    entries.forEach((key, value) -> page.getProperties().put(LAYER + number + "." + key, value));
  }

  static Map<String, String> properties(Element element) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : element.getProperties()) {
      if (entry.getKey() != null && entry.getValue() != null) {
        properties.put(entry.getKey(), entry.getValue());
      }
    }
    return properties;
  }

  /** The cell that was stored, or an empty one. */
  static MxCell restore(Map<String, String> properties) {
    MxCell cell = new MxCell();
    cell.id = properties.getOrDefault(ID, "");
    cell.value = properties.getOrDefault(VALUE, "");
    cell.style = new MxStyle(properties.getOrDefault(STYLE, ""));
    cell.attributes.putAll(attributes(properties, CELL_ATTRIBUTE));
    cell.userObject.putAll(attributes(properties, USER_OBJECT));
    String[] bounds = properties.getOrDefault(ALTERNATE_BOUNDS, "").split(" ");
    if (bounds.length == 4) {
      cell.alternateBounds =
          new Box(number(bounds[0]), number(bounds[1]), number(bounds[2]), number(bounds[3]));
    }
    return cell;
  }

  /** The entries under a prefix whose keys, without it, are valid XML names. */
  static Map<String, String> attributes(Map<String, String> properties, String prefix) {
    Map<String, String> found = new LinkedHashMap<>();
    properties.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)
              && XML_NAME.matcher(key.substring(prefix.length())).matches()) {
            found.put(key.substring(prefix.length()), value);
          }
        });
    return found;
  }

  private static double number(String text) {
    return NumberFormats.clamp(
        NumberFormats.parseLeading(text, 0), -Limits.MAGNITUDE, Limits.MAGNITUDE);
  }

  private static Map<String, String> entries(MxCell cell, String label) {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put(STYLE, cell.style.toString());
    if (!cell.value.equals(label)) {
      entries.put(VALUE, cell.value);
    }
    cell.attributes.forEach((name, value) -> entries.put(CELL_ATTRIBUTE + name, value));
    cell.userObject.forEach((name, value) -> entries.put(USER_OBJECT + name, value));
    Box box = cell.alternateBounds;
    if (box != null) {
      entries.put(
          ALTERNATE_BOUNDS, box.x() + " " + box.y() + " " + box.width() + " " + box.height());
    }
    return entries;
  }
}
