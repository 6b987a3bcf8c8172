package org.qoca.exchange.internal.dot;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Numbers;

/** The attributes of a graph, node or edge, over the defaults that held when it was made. */
final class Attributes {
  /** An identifier, which in angle brackets is HTML. */
  record Value(String text, boolean html) {}

  private final Map<String, Value> defaults;
  private Map<String, Value> own = Map.of();

  /** The defaults are shared, and must not change afterwards. */
  Attributes(Map<String, Value> defaults) {
    this.defaults = defaults;
  }

  /** A new map with the entries of both, in which the later win. */
  static Map<String, Value> merged(Map<String, Value> earlier, Map<String, Value> later) {
    if (earlier.isEmpty() || later.isEmpty()) {
      return later.isEmpty() ? earlier : later;
    }
    Map<String, Value> merged = new HashMap<>(earlier);
    merged.putAll(later);
    return merged;
  }

  void putAll(Map<String, Value> values) {
    own = merged(own, values);
  }

  Map<String, Value> all() {
    return merged(defaults, own);
  }

  @Nullable
  Value value(String name) {
    Value value = own.get(name);
    return value != null ? value : defaults.get(name);
  }

  /** Empty if it is not set on this very thing. */
  String own(String name) {
    return own.containsKey(name) ? get(name) : "";
  }

  /** Empty if it is not set. */
  String get(String name) {
    Value value = value(name);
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

  String word(String name) {
    return get(name).toLowerCase(Locale.ROOT);
  }

  double number(String name, double fallback, double least, double most) {
    return Numbers.clamp(Numbers.leading(get(name), fallback), least, most);
  }

  boolean flag(String name, boolean fallback) {
    return switch (word(name)) {
      case "true", "yes" -> true;
      case "false", "no", "none" -> false;
      default -> Numbers.leading(get(name), fallback ? 1 : 0) != 0;
    };
  }

  boolean hasStyle(String style) {
    return word("style").contains(style);
  }
}
