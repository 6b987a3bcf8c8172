package org.qoca.diagram.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Measure;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.LabelMetrics;

/** The words that may follow an id in a formula. Case does not matter. */
public final class FormulaProperties {
  private record ShapeConstant(String word, BiFunction<Shape, GeometrySource, Double> value) {}

  private static final List<ShapeConstant> CONSTANTS =
      List.of(
          new ShapeConstant("fontSize", (shape, now) -> shape.getFontSize()),
          new ShapeConstant(
              "textWidth", (shape, now) -> Math.ceil(LabelMetrics.neededSize(shape).x())),
          new ShapeConstant(
              "textHeight",
              (shape, now) -> Math.ceil(LabelMetrics.neededHeight(shape, now.box(shape).width()))),
          new ShapeConstant("headerSize", (shape, now) -> shape.getHeaderSize()));

  private FormulaProperties() {}

  /** Returns the words for a shape or guideline. */
  public static List<String> of(Element element) {
    List<String> words = new ArrayList<>(measures(element).keySet());
    if (element instanceof Shape) {
      CONSTANTS.forEach(constant -> words.add(constant.word()));
    }
    return words;
  }

  static @Nullable Measure measure(Element element, String word) {
    for (Map.Entry<String, Measure> entry : measures(element).entrySet()) {
      if (entry.getKey().equalsIgnoreCase(word)) {
        return entry.getValue();
      }
    }
    return null;
  }

  static @Nullable Double constant(Element element, String word, GeometrySource geometry) {
    for (ShapeConstant constant : CONSTANTS) {
      if (element instanceof Shape shape && constant.word().equalsIgnoreCase(word)) {
        return constant.value().apply(shape, geometry);
      }
    }
    return null;
  }

  private static Map<String, Measure> measures(Element element) {
    Map<String, Measure> words = new LinkedHashMap<>();
    for (Measure measure : Measure.values()) {
      words.put(measure.word(), measure);
    }
    words.put("x", Measure.LEFT);
    words.put("y", Measure.TOP);
    if (element instanceof Guideline line) {
      words.values().removeIf(measure -> measure.isSize() || measure.axis() != line.getAxis());
      words.put("position", Measure.start(line.getAxis()));
    }
    return words;
  }
}
