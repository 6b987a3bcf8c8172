package org.qoca.exchange.internal.drawio;

import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.exchange.internal.TextFlattener.RunStyle;
import org.qoca.model.Caption;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/**
 * Gives a cell the style and the label of a graphic. A style that came from draw.io changes only in
 * the entries whose meaning was edited here, so that entries we do not understand survive.
 */
record StyleUpdater(StyleReader reader, StyleWriter writer) {
  /**
   * Updates a cell that has its parent, its size and its pass-through attributes.
   *
   * @param transparent whether to hide the graphic by its style, the cell itself staying visible
   */
  void apply(Graphic graphic, MxCell cell, boolean transparent) {
    if (graphic.getProperties().containsKey(PassThroughAttributes.STYLE)) {
      if (!graphic.getProperties().containsKey(PassThroughAttributes.VALUE)) {
        cell.value = graphic.getLabel();
      }
      Graphic before = readBack(cell, graphic);
      before.setHidden(graphic.isHidden());
      if (!transparent && StyleOverrides.differences(before, graphic).isEmpty()) {
        return;
      }
      update(graphic, cell, before);
    } else {
      create(graphic, cell);
    }
    if (transparent) {
      cell.style.put("opacity", "0");
      cell.style.put("textOpacity", "0");
    }
    Graphic result = readBack(cell, graphic);
    result.setHidden(graphic.isHidden() && !transparent);
    StyleOverrides.differences(result, graphic).forEach(cell.style::put);
  }

  private void create(Graphic graphic, MxCell cell) {
    cell.style = new MxStyle(namedStyle(graphic) + "html=1");
    cell.value = HtmlLabel.escape(graphic.getLabel());
    for (Map.Entry<String, String> entry : writer.entries(graphic).entrySet()) {
      String key = entry.getKey();
      boolean overridesBuiltIn = cell.style.has(key) && !key.equals("shape");
      if (overridesBuiltIn || !StyleWriter.isDefault(key, entry.getValue())) {
        cell.style.put(key, entry.getValue());
      }
    }
  }

  private void update(Graphic graphic, MxCell cell, Graphic before) {
    // Markup would override an edited font, so any edit of the text or font discards it.
    String label = graphic.getLabel();
    if (!before.getLabel().equals(label) || !RunStyle.of(before).equals(RunStyle.of(graphic))) {
      cell.value = cell.style.flag("html", false) ? HtmlLabel.escape(label) : label;
    }
    if (!hasColorsOf(before, graphic)) {
      // The overall opacity would fade the new colours too.
      cell.style.remove("opacity"::equals);
    }
    Map<String, String> previous = writer.entries(readBack(cell, graphic));
    for (Map.Entry<String, String> entry : writer.entries(graphic).entrySet()) {
      if (!entry.getValue().equals(previous.get(entry.getKey()))) {
        cell.style.put(entry.getKey(), entry.getValue());
        if (entry.getKey().equals("arcSize") && graphic instanceof Shape) {
          cell.style.put("absoluteArcSize", "1");
        }
      }
    }
  }

  private static boolean hasColorsOf(Graphic one, Graphic other) {
    return Objects.equals(one.getFill(), other.getFill())
        && Objects.equals(one.getStroke(), other.getStroke());
  }

  private Graphic readBack(MxCell cell, Graphic like) {
    Graphic result = (Graphic) EcoreUtil.create(like.eClass());
    reader.apply(cell, result);
    return result;
  }

  /** The named style that makes draw.io treat the cell as its own text, group or edge label. */
  private static String namedStyle(Graphic graphic) {
    if (graphic instanceof Shape shape) {
      ShapeKind kind = shape.getKind();
      return kind == ShapeKind.TEXT || kind == ShapeKind.GROUP ? kind.getLiteral() + ";" : "";
    }
    return graphic instanceof Caption ? "edgeLabel;" : "";
  }
}
