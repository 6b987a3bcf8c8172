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
 * Carries what a draw.io style cannot say, such as a colour that follows the theme. An entry such
 * as {@code qoca.fill=A,B} means: if the style still reads as A, the truth is B. So a change made
 * in draw.io wins, and otherwise the round trip is exact.
 */
final class Corrections {
  static final String PREFIX = "qoca.";

  /** Percent-encoding never yields this. */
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

  private Corrections() {}

  /** An entry for everything in which the reading of a style differs from the truth. */
  static Map<String, String> differences(Graphic reading, Graphic truth) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (EAttribute attribute : truth.eClass().getEAllAttributes()) {
      Object read = reading.eGet(attribute);
      Object value = truth.eGet(attribute);
      if (!NOT_STYLE.contains(attribute.getName()) && !Objects.equals(read, value)) {
        entries.put(PREFIX + attribute.getName(), print(read) + "," + print(value));
      }
    }
    return entries;
  }

  /** Returns false if an entry is damaged. */
  static boolean apply(Map<String, String> entries, Graphic graphic) {
    boolean sound = true;
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      String name = entry.getKey().substring(PREFIX.length());
      String[] values = entry.getValue().split(",", -1);
      if (values.length != 2
          || NOT_STYLE.contains(name)
          || !(graphic.eClass().getEStructuralFeature(name) instanceof EAttribute attribute)) {
        sound = false;
      } else if (values[0].equals(print(graphic.eGet(attribute)))) {
        sound &= set(graphic, attribute, values[1]);
      }
    }
    return sound;
  }

  private static boolean set(Graphic graphic, EAttribute attribute, String text) {
    if (text.equals(NULL)) {
      graphic.eUnset(attribute);
      return true;
    }
    try {
      String literal = Packing.percentDecoded(text);
      graphic.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), literal));
      return true;
    } catch (IllegalArgumentException notOfThatType) {
      return false;
    }
  }

  private static String print(@Nullable Object value) {
    return value == null ? NULL : Packing.percentEncoded(value.toString());
  }
}
