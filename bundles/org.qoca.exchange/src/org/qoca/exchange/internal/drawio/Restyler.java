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
    Map<String, String> wanted = writer.entries(graphic);
    if (graphic.getProperties().containsKey(Kept.STYLE)) {
      update(graphic, cell, wanted);
    } else {
      cell.style = new Style(builtIn(graphic) + "html=1");
      cell.value = HtmlLabel.escape(graphic.getLabel());
      boolean plain = builtIn(graphic).isEmpty();
      wanted.forEach(
          (key, value) -> {
            boolean overrides = !plain && cell.style.has(key) && !key.equals("shape");
            if (overrides || !StyleWriter.isDefault(key, value)) {
              cell.style.put(key, value);
            }
          });
    }
    if (transparent) {
      cell.style.put("opacity", "0");
      cell.style.put("textOpacity", "0");
    }
    Graphic reading = reading(cell, graphic);
    reading.setHidden(graphic.isHidden() && !transparent);
    Corrections.write(reading, graphic, cell.style);
  }

  private void update(Graphic graphic, Cell cell, Map<String, String> wanted) {
    boolean html = cell.style.flag("html", false);
    boolean marked = graphic.getProperties().containsKey(Kept.VALUE);
    String plain = html ? HtmlLabel.escape(graphic.getLabel()) : graphic.getLabel();
    cell.value = marked ? cell.value : graphic.getLabel();
    Graphic before = reading(cell, graphic);
    // Markup would override an edited font, so it goes with any edit of the text.
    if (!before.getLabel().equals(graphic.getLabel())
        || !Font.of(before).equals(Font.of(graphic))) {
      cell.value = plain;
      before = reading(cell, graphic);
    }
    if (cell.style.number("opacity", 100) != 100 && !hasColorsOf(before, graphic)) {
      // The overall opacity would fade the new colours too.
      cell.style.remove("opacity"::equals);
      before = reading(cell, graphic);
    }
    Map<String, String> had = writer.entries(before);
    wanted.forEach(
        (key, value) -> {
          if (!value.equals(had.get(key))) {
            cell.style.put(key, value);
            if (key.equals("arcSize") && graphic instanceof Shape) {
              cell.style.put("absoluteArcSize", "1");
            }
          }
        });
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
