package org.qoca.exchange.internal.drawio;

import java.util.stream.Stream;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.Notes;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Labels;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Adjusts the shapes that draw.io does not simply fill and stroke as their style says. */
record Oddities(Cell cell, Shape shape, Notes notes) {
  private static final String PLACEHOLDER_STROKE = "#9aa3b0";
  private static final Rgba WHITE = Rgba.of(0xffffff);
  private static final int TINT = 48;

  void apply() {
    String name = Stencils.name(cell.style);
    switch (name) {
      case "image" -> asPlaceholder();
      case "partialRectangle", "tableRow" -> withSomeSides(name);
      case "waypoint" -> shape.setFill(Colors.NONE);
      case "bpmn.event" -> asEvent();
      case "bpmn.shape" -> asOldEvent();
      case "text" -> backText();
      case "ext" ->
          shape.setStrokeWidth(shape.getStrokeWidth() * (cell.style.flag("double", false) ? 2 : 1));
      default -> {
        if (Stencils.OPEN.contains(name)) {
          shape.setFill(Colors.NONE);
        }
        if (!Stencils.isKnown(name)) {
          standInForIcon();
        }
      }
    }
  }

  private void asPlaceholder() {
    shape.setFill(Colors.NONE);
    shape.setStroke(PLACEHOLDER_STROKE);
  }

  /**
   * The colour of an icon's strokes would make a blot of a box, and its own colours are unknown.
   */
  private void standInForIcon() {
    String fill = shape.getFill();
    Rgba seen = Rgba.parse(fill, Rgba.CLEAR).over(WHITE);
    boolean backsText =
        shape.getLabelPlacement() == LabelPlacement.INSIDE
            && !shape.getLabel().isEmpty()
            && Rgba.parse(shape.getTextColor(), WHITE).contrast(seen) > 2;
    if (!backsText && seen.contrast(WHITE) > 2) {
      shape.setStroke(isUnseen(shape.getStroke()) ? fill : shape.getStroke());
      shape.setFill(Rgba.parse(fill, WHITE).withAlpha(TINT).over(WHITE).hex());
    }
    if (isUnseen(shape.getFill()) && isUnseen(shape.getStroke())) {
      shape.setStroke(PLACEHOLDER_STROKE);
    }
  }

  private static boolean isUnseen(String color) {
    return Rgba.parse(color, Rgba.CLEAR).over(WHITE).equals(WHITE);
  }

  /** The background of a label becomes the fill of a text whose box is hardly larger. */
  private void backText() {
    String plate = cell.style.get("labelBackgroundColor", Colors.NONE);
    String color = plate.equals("default") ? Colors.WHITE : Colors.css(plate);
    if (shape.getKind() == ShapeKind.TEXT
        && color != null
        && !color.equals(Colors.NONE)
        && isSnug()) {
      shape.setFill(color);
    }
  }

  private boolean isSnug() {
    Vec text = Labels.textSize(shape);
    return cell.box.width() <= text.x() + 40 && cell.box.height() <= text.y() + 20;
  }

  private void asOldEvent() {
    if (cell.style.get("background", "").equals("gateway")) {
      shape.setKind(ShapeKind.DIAMOND);
    } else {
      asEvent();
    }
  }

  private void asEvent() {
    String outline = cell.style.get("outline", "");
    if (outline.equals("end")) {
      shape.setStrokeWidth(3 * shape.getStrokeWidth());
    } else if (outline.startsWith("bound")
        || outline.equals("catching")
        || outline.equals("throwing")) {
      shape.setKind(ShapeKind.DOUBLE_ELLIPSE);
    }
  }

  /** A table draws the lines between its rows and cells; here each draws its own. */
  private void withSomeSides(String name) {
    Cell parent = cell.parent;
    Cell grandparent = parent == null ? null : parent.parent;
    long sides =
        Stream.of("top", "left", "bottom", "right").filter(s -> cell.style.flag(s, true)).count();
    if (parent != null && isTable(parent)) {
      drawIf(sides > 0 || parent.style.flag("rowLines", true));
    } else if (grandparent != null && isTable(grandparent)) {
      Style table = grandparent.style;
      drawIf(sides > 0 || table.flag("rowLines", true) && table.flag("columnLines", true));
    } else {
      drawIf(sides > 0);
      if (sides > 0 && sides < 4) {
        notes.add(Notes.Kind.OUTLINE, name);
      }
    }
  }

  private void drawIf(boolean drawn) {
    if (!drawn) {
      shape.setStroke(Colors.NONE);
    }
  }

  private static boolean isTable(Cell candidate) {
    return Stencils.name(candidate.style).equals("table");
  }
}
