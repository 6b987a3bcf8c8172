package org.qoca.exchange.internal.drawio;

import java.util.stream.Stream;
import org.qoca.diagram.scene.Rgba;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.Notes;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Adjusts the shapes that draw.io does not simply fill and stroke as their style says. */
record Oddities(Cell cell, Shape shape, Notes notes) {
  private static final String PLACEHOLDER_STROKE = "#9aa3b0";

  void apply(String name) {
    switch (name) {
      case "image" -> asPlaceholder();
      case "partialRectangle", "tableRow" -> withSomeSides(name);
      case "waypoint" -> shape.setFill(Colors.NONE);
      case "bpmn.event" -> asEvent();
      default -> {
        if (Stencils.OPEN.contains(name) && !name.startsWith("aws4.")) {
          shape.setFill(Colors.NONE);
        }
        if (name.contains(".")) {
          keepVisible();
        }
      }
    }
  }

  private void asPlaceholder() {
    shape.setFill(Colors.NONE);
    shape.setStroke(PLACEHOLDER_STROKE);
  }

  /** An icon that brings its own colours would leave nothing to see. */
  private void keepVisible() {
    if (isUnseen(shape.getFill()) && isUnseen(shape.getStroke())) {
      shape.setStroke(PLACEHOLDER_STROKE);
    }
  }

  private static boolean isUnseen(String color) {
    return Rgba.parse(color, Rgba.CLEAR).over(Rgba.of(0xffffff)).hex().equals(Colors.WHITE);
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
