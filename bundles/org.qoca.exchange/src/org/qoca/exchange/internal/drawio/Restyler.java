package org.qoca.exchange.internal.drawio;

import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.exchange.internal.RichText.Font;
import org.qoca.model.Caption;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/**
 * Gives a cell the style and the label of a graphic. A style that came from draw.io changes only in
 * the entries whose meaning was edited here, so all that we did not understand survives.
 */
record Restyler(StyleReader reader, StyleWriter writer) {
  /**
   * The cell has its parent and its size, and whatever was kept of it.
   *
   * @param transparent whether to hide the graphic by its style, the cell itself staying visible
   */
  void apply(Graphic graphic, Cell cell, boolean transparent) {
    if (graphic.getProperties().containsKey(Kept.STYLE)) {
      if (!graphic.getProperties().containsKey(Kept.VALUE)) {
        cell.value = graphic.getLabel();
      }
      Graphic before = reading(cell, graphic);
      before.setHidden(graphic.isHidden());
      if (!transparent && Corrections.differences(before, graphic).isEmpty()) {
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
    Graphic reading = reading(cell, graphic);
    reading.setHidden(graphic.isHidden() && !transparent);
    Corrections.differences(reading, graphic).forEach(cell.style::put);
  }

  private void create(Graphic graphic, Cell cell) {
    cell.style = new Style(builtIn(graphic) + "html=1");
    cell.value = HtmlLabel.escape(graphic.getLabel());
    for (Map.Entry<String, String> entry : writer.entries(graphic).entrySet()) {
      String key = entry.getKey();
      boolean overridesBuiltIn = cell.style.has(key) && !key.equals("shape");
      if (overridesBuiltIn || !StyleWriter.isDefault(key, entry.getValue())) {
        cell.style.put(key, entry.getValue());
      }
    }
  }

  private void update(Graphic graphic, Cell cell, Graphic before) {
    // Markup would override an edited font, so it goes with any edit of the text.
    String label = graphic.getLabel();
    if (!before.getLabel().equals(label) || !Font.of(before).equals(Font.of(graphic))) {
      cell.value = cell.style.flag("html", false) ? HtmlLabel.escape(label) : label;
    }
    if (!hasColorsOf(before, graphic)) {
      // The overall opacity would fade the new colours too.
      cell.style.remove("opacity"::equals);
    }
    Map<String, String> had = writer.entries(reading(cell, graphic));
    for (Map.Entry<String, String> entry : writer.entries(graphic).entrySet()) {
      if (!entry.getValue().equals(had.get(entry.getKey()))) {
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

  private Graphic reading(Cell cell, Graphic like) {
    Graphic reading = (Graphic) EcoreUtil.create(like.eClass());
    reader.apply(cell, reading);
    return reading;
  }

  /** The name that makes draw.io treat the cell as its own of that kind. */
  private static String builtIn(Graphic graphic) {
    if (graphic instanceof Shape shape) {
      ShapeKind kind = shape.getKind();
      return kind == ShapeKind.TEXT || kind == ShapeKind.GROUP ? kind.getLiteral() + ";" : "";
    }
    return graphic instanceof Caption ? "edgeLabel;" : "";
  }
}
