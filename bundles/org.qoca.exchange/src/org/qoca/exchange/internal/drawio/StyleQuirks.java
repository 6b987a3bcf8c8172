package org.qoca.exchange.internal.drawio;

import java.util.stream.Stream;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.model.LabelPlacement;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Adjusts the shapes that draw.io does not simply fill and stroke as their style says. */
record StyleQuirks(MxCell cell, Shape shape, ImportReport report) {
  /** The contrast ratio above which one colour clearly stands out on another. */
  private static final double DISTINCT_CONTRAST = 2;

  /**
   * The pixels by which a box may exceed its text and, filled, still pass for a label background.
   */
  private static final Vec MAX_LABEL_SLACK = new Vec(40, 20);

  private static final String PLACEHOLDER_STROKE = "#9aa3b0";
  private static final Rgba WHITE = Rgba.of(0xffffff);

  /** Out of 255: pale enough for black text, and still recognisably the icon's colour. */
  private static final int ICON_TINT_ALPHA = 48;

  void apply() {
    String name = ShapeNames.name(cell.style);
    switch (name) {
      case "image" -> applyImagePlaceholder();
      case "partialRectangle", "tableRow" -> applyPartialBorder(name);
      case "waypoint" -> shape.setFill(Colors.NONE);
      case "bpmn.event" -> applyBpmnEvent();
      case "bpmn.shape" -> applyLegacyBpmnShape();
      case "text" -> applyLabelBackground();
      case "ext" ->
          shape.setStrokeWidth(shape.getStrokeWidth() * (cell.style.flag("double", false) ? 2 : 1));
      default -> {
        if (ShapeNames.STROKE_ONLY.contains(name)) {
          shape.setFill(Colors.NONE);
        }
        if (!ShapeNames.isKnown(name)) {
          applyIconPlaceholder();
        }
      }
    }
  }

  private void applyImagePlaceholder() {
    shape.setFill(Colors.NONE);
    shape.setStroke(PLACEHOLDER_STROKE);
  }

  /**
   * Styles the box that stands in for a library icon. The icon's fill colour would make a solid
   * dark block of the box, so it becomes the stroke and a pale tint.
   */
  private void applyIconPlaceholder() {
    String fill = shape.getFill();
    Rgba onWhite = Rgba.parse(fill, Rgba.TRANSPARENT).over(WHITE);
    boolean textNeedsFill =
        shape.getLabelPlacement() == LabelPlacement.INSIDE
            && !shape.getLabel().isEmpty()
            && Rgba.parse(shape.getTextColor(), WHITE).contrast(onWhite) > DISTINCT_CONTRAST;
    if (!textNeedsFill && onWhite.contrast(WHITE) > DISTINCT_CONTRAST) {
      shape.setStroke(isInvisibleOnWhite(shape.getStroke()) ? fill : shape.getStroke());
      shape.setFill(Rgba.parse(fill, WHITE).withAlpha(ICON_TINT_ALPHA).over(WHITE).hex());
    }
    if (isInvisibleOnWhite(shape.getFill()) && isInvisibleOnWhite(shape.getStroke())) {
      shape.setStroke(PLACEHOLDER_STROKE);
    }
  }

  private static boolean isInvisibleOnWhite(String color) {
    return Rgba.parse(color, Rgba.TRANSPARENT).over(WHITE).equals(WHITE);
  }

  /** The background of a label becomes the fill of a text shape whose box is hardly larger. */
  private void applyLabelBackground() {
    String background = cell.style.get("labelBackgroundColor", Colors.NONE);
    String color = background.equals("default") ? Colors.WHITE : Colors.parseCss(background);
    if (shape.getKind() == ShapeKind.TEXT
        && color != null
        && !color.equals(Colors.NONE)
        && fitsLabelClosely()) {
      shape.setFill(color);
    }
  }

  private boolean fitsLabelClosely() {
    Vec text = LabelMetrics.textSize(shape);
    return cell.box.width() <= text.x() + MAX_LABEL_SLACK.x()
        && cell.box.height() <= text.y() + MAX_LABEL_SLACK.y();
  }

  private void applyLegacyBpmnShape() {
    if (cell.style.get("background", "").equals("gateway")) {
      shape.setKind(ShapeKind.DIAMOND);
    } else {
      applyBpmnEvent();
    }
  }

  private void applyBpmnEvent() {
    String outline = cell.style.get("outline", "");
    if (outline.equals("end")) {
      shape.setStrokeWidth(3 * shape.getStrokeWidth());
    } else if (outline.startsWith("bound")
        || outline.equals("catching")
        || outline.equals("throwing")) {
      shape.setKind(ShapeKind.DOUBLE_ELLIPSE);
    }
  }

  /** In draw.io a table draws the lines between its rows and cells; here each draws its own. */
  private void applyPartialBorder(String name) {
    MxCell parent = cell.parent;
    MxCell grandparent = parent == null ? null : parent.parent;
    long sides =
        Stream.of("top", "left", "bottom", "right").filter(s -> cell.style.flag(s, true)).count();
    if (parent != null && isTable(parent)) {
      keepStrokeIf(sides > 0 || parent.style.flag("rowLines", true));
    } else if (grandparent != null && isTable(grandparent)) {
      MxStyle table = grandparent.style;
      keepStrokeIf(sides > 0 || table.flag("rowLines", true) && table.flag("columnLines", true));
    } else {
      keepStrokeIf(sides > 0);
      if (sides > 0 && sides < 4) {
        report.add(ImportReport.Simplification.OUTLINE, name);
      }
    }
  }

  private void keepStrokeIf(boolean drawn) {
    if (!drawn) {
      shape.setStroke(Colors.NONE);
    }
  }

  private static boolean isTable(MxCell candidate) {
    return ShapeNames.name(candidate.style).equals("table");
  }
}
