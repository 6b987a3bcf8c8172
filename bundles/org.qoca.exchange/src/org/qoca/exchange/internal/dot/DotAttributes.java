package org.qoca.exchange.internal.dot;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.NumberFormats;

/** The attributes of a graph, node or edge, over the defaults in force where it was declared. */
final class DotAttributes {
  /** The value of an attribute; one written in angle brackets is HTML. */
  record AttributeValue(String text, boolean html) {}

  private final Map<String, AttributeValue> defaults;
  private Map<String, AttributeValue> own = Map.of();

  /** The defaults are shared, and must not change afterwards. */
  DotAttributes(Map<String, AttributeValue> defaults) {
    this.defaults = defaults;
  }

  /** The entries of both maps, the later winning. Neither is changed. */
  static Map<String, AttributeValue> merged(
      Map<String, AttributeValue> earlier, Map<String, AttributeValue> later) {
    if (earlier.isEmpty() || later.isEmpty()) {
      return later.isEmpty() ? earlier : later;
    }
    Map<String, AttributeValue> merged = new HashMap<>(earlier);
    merged.putAll(later);
    return merged;
  }

  void putAll(Map<String, AttributeValue> values) {
    own = merged(own, values);
  }

  Map<String, AttributeValue> all() {
    return merged(defaults, own);
  }

  @Nullable
  AttributeValue value(String name) {
    AttributeValue value = own.get(name);
    return value != null ? value : defaults.get(name);
  }

  /** The value, or empty if it is unset or only inherited from the defaults. */
  String own(String name) {
    return own.containsKey(name) ? get(name) : "";
  }

  /** The value, or empty if it is not set. */
  String get(String name) {
    AttributeValue value = value(name);
    return value == null ? "" : value.text().strip();
  }

  /** The first of these that is set. */
  String first(String... names) {
    for (String name : names) {
      if (!get(name).isEmpty()) {
        return get(name);
      }
    }
    return "";
  }

  String lowerCase(String name) {
    return get(name).toLowerCase(Locale.ROOT);
  }

  double number(String name, double fallback, double min, double max) {
    return NumberFormats.clamp(NumberFormats.parseLeading(get(name), fallback), min, max);
  }

  boolean flag(String name, boolean fallback) {
    return switch (lowerCase(name)) {
      case "true", "yes" -> true;
      case "false", "no", "none" -> false;
      default -> NumberFormats.parseLeading(get(name), fallback ? 1 : 0) != 0;
    };
  }

  boolean hasStyle(String style) {
    return lowerCase("style").contains(style);
  }
}
