package org.qoca.exchange.internal.drawio;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.qoca.exchange.internal.Numbers;
import org.qoca.model.Element;
import org.qoca.scene.Box;

/** What a cell said beyond our model, kept in the properties of an element for writing back. */
final class Kept {
  static final String STYLE = "drawio.style";

  /** The label as it was written, where that is not just its text. */
  static final String VALUE = "drawio.value";

  /** The layer of an outermost shape, or the parent of a connector. */
  static final String PARENT = "drawio.parent";

  /** What an end was on, if not a shape that is shown: another edge, or a folded-away shape. */
  static final String SOURCE = "drawio.source";

  static final String TARGET = "drawio.target";
  static final String SETTING = "drawio.setting.";

  /** Followed by the number of the root or layer, a dot, and the keys of a cell. */
  static final String LAYER = "drawio.layer.";

  private static final String ID = "drawio.id";
  private static final String FLAG = "drawio.flag.";
  private static final String DATA = "drawio.data.";
  private static final String FOLDED = "drawio.alternateBounds";
  private static final Pattern XML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_.:-]*");

  private Kept() {}

  /** Keeps all of the cell but its place in the drawing. */
  static void store(Cell cell, String label, Element element) {
    entries(cell, label).forEach(element.getProperties()::put);
  }

  static void storeLayer(Cell layer, int number, Element page) {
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

  /** The cell that was kept, or an empty one. */
  static Cell restore(Map<String, String> properties) {
    Cell cell = new Cell();
    cell.id = properties.getOrDefault(ID, "");
    cell.value = properties.getOrDefault(VALUE, "");
    cell.style = new Style(properties.getOrDefault(STYLE, ""));
    cell.flags.putAll(attributes(properties, FLAG));
    cell.data.putAll(attributes(properties, DATA));
    String[] folded = properties.getOrDefault(FOLDED, "").split(" ");
    if (folded.length == 4) {
      cell.alternateBounds =
          new Box(number(folded[0]), number(folded[1]), number(folded[2]), number(folded[3]));
    }
    return cell;
  }

  /** The entries under a prefix whose keys, without it, are fit to be names in XML. */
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
    return Numbers.clamp(Numbers.leading(text, 0), -1e9, 1e9);
  }

  private static Map<String, String> entries(Cell cell, String label) {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put(STYLE, cell.style.toString());
    if (!cell.value.equals(label)) {
      entries.put(VALUE, cell.value);
    }
    cell.flags.forEach((name, value) -> entries.put(FLAG + name, value));
    cell.data.forEach((name, value) -> entries.put(DATA + name, value));
    Box box = cell.alternateBounds;
    if (box != null) {
      entries.put(FOLDED, box.x() + " " + box.y() + " " + box.width() + " " + box.height());
    }
    return entries;
  }
}
