package org.qoca.exchange.internal.drawio;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Graphic;

/**
 * Records what a draw.io style can only approximate, such as a colour that follows the theme. An
 * entry such as {@code qoca.fill=A,B} means: if the style still reads as A, the model's value is B.
 * So a change made in draw.io wins, and otherwise the round trip is exact.
 */
final class StyleOverrides {
  static final String PREFIX = "qoca.";

  /** Stands for null; percent-encoding never yields it. */
  private static final String NULL = "!";

  private static final Set<String> NOT_STYLE =
      Set.of(
          "id",
          "behind",
          "x",
          "y",
          "width",
          "height",
          "labelPosition",
          "labelDx",
          "labelDy",
          "position",
          "dx",
          "dy");

  private StyleOverrides() {}

  /**
   * An entry for each attribute in which the graphic read back from a style differs from the
   * original.
   */
  static Map<String, String> differences(Graphic readBack, Graphic original) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (EAttribute attribute : original.eClass().getEAllAttributes()) {
      Object read = readBack.eGet(attribute);
      Object value = original.eGet(attribute);
      if (!NOT_STYLE.contains(attribute.getName()) && !Objects.equals(read, value)) {
        entries.put(PREFIX + attribute.getName(), encode(read) + "," + encode(value));
      }
    }
    return entries;
  }

  /** Applies the entries, and returns false if one is damaged. */
  static boolean apply(Map<String, String> entries, Graphic graphic) {
    boolean valid = true;
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      String name = entry.getKey().substring(PREFIX.length());
      String[] values = entry.getValue().split(",", -1);
      if (values.length != 2
          || NOT_STYLE.contains(name)
          || !(graphic.eClass().getEStructuralFeature(name) instanceof EAttribute attribute)) {
        valid = false;
      } else if (values[0].equals(encode(graphic.eGet(attribute)))) {
        valid &= set(graphic, attribute, values[1]);
      }
    }
    return valid;
  }

  private static boolean set(Graphic graphic, EAttribute attribute, String text) {
    if (text.equals(NULL)) {
      graphic.eUnset(attribute);
      return true;
    }
    try {
      String literal = DiagramCompression.percentDecoded(text);
      graphic.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), literal));
      return true;
    } catch (IllegalArgumentException notOfThatType) {
      return false;
    }
  }

  private static String encode(@Nullable Object value) {
    return value == null ? NULL : DiagramCompression.percentEncoded(value.toString());
  }
}
