package org.qoca.exchange.internal.drawio;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.qoca.exchange.internal.NumberFormats;

/** The style of a cell: names of built-in styles and key=value entries, in their order. */
final class MxStyle {
  private static final String TEXT =
      "fillColor=none;gradientColor=none;strokeColor=none;align=left;verticalAlign=top;shape=text";
  private static final String LABEL = "fontStyle=1;align=left;verticalAlign=middle;rounded=1";
  private static final String IMAGE =
      "shape=image;labelBackgroundColor=default;verticalAlign=top;verticalLabelPosition=bottom";
  private static final Map<String, String> NAMED_STYLES =
      Map.ofEntries(
          Map.entry("text", TEXT),
          Map.entry("edgeLabel", TEXT + ";labelBackgroundColor=default;fontSize=11"),
          Map.entry("label", LABEL),
          Map.entry("icon", "rounded=1;verticalLabelPosition=bottom;verticalAlign=top"),
          Map.entry("swimlane", "shape=swimlane;fontStyle=1;startSize=23"),
          Map.entry("group", "shape=group;verticalAlign=top;fillColor=none;strokeColor=none"),
          Map.entry("ellipse", "shape=ellipse"),
          Map.entry("rhombus", "shape=rhombus"),
          Map.entry("triangle", "shape=triangle"),
          Map.entry("line", "shape=line;strokeWidth=4;verticalAlign=top"),
          Map.entry("image", IMAGE),
          Map.entry("roundImage", IMAGE),
          Map.entry("rhombusImage", IMAGE),
          Map.entry("arrow", "shape=arrow;edgeStyle=none"),
          Map.entry("gray", "fillColor=#f5f5f5;strokeColor=#666666"),
          Map.entry("blue", "fillColor=#dae8fc;strokeColor=#6c8ebf"),
          Map.entry("green", "fillColor=#d5e8d4;strokeColor=#82b366"),
          Map.entry("turquoise", "fillColor=#d5e8d4;strokeColor=#6a9153"),
          Map.entry("yellow", "fillColor=#fff2cc;strokeColor=#d6b656"),
          Map.entry("orange", "fillColor=#ffcd28;strokeColor=#d79b00"),
          Map.entry("red", "fillColor=#f8cecc;strokeColor=#b85450"),
          Map.entry("pink", "fillColor=#e6d0de;strokeColor=#996185"),
          Map.entry("purple", "fillColor=#e1d5e7;strokeColor=#9673a6"));

  /**
   * The entries as written. A named style is keyed with a semicolon, to tell it from a key spelt
   * alike.
   */
  private final Map<String, String> written = new LinkedHashMap<>();

  private final Map<String, String> resolved = new HashMap<>();

  MxStyle(String text) {
    String last = "";
    for (String entry : text.split(";")) {
      int equals = entry.indexOf('=');
      if (entry.startsWith("base64,") && resolved.containsKey(last)) {
        put(last, resolved.get(last) + ";" + entry);
      } else if (equals >= 0) {
        last = entry.substring(0, equals).strip();
        put(last, entry.substring(equals + 1));
      } else if (!entry.isBlank()) {
        putName(entry.strip());
      }
    }
  }

  void put(String key, String value) {
    written.put(key, value);
    resolved.put(key, value);
  }

  private void putName(String name) {
    written.putIfAbsent(name + ";", "");
    String known = NAMED_STYLES.get(name.startsWith("plain-") ? name.substring(6) : name);
    if (known != null) {
      resolved.putAll(new MxStyle(known).resolved);
    }
  }

  /** Removes the entries whose keys match, and returns them. */
  Map<String, String> remove(Predicate<String> keys) {
    Map<String, String> removed = new LinkedHashMap<>();
    for (String key : written.keySet()) {
      if (keys.test(key) && resolved.containsKey(key)) {
        removed.put(key, resolved.remove(key));
      }
    }
    written.keySet().removeAll(removed.keySet());
    return removed;
  }

  boolean has(String key) {
    return resolved.containsKey(key);
  }

  String get(String key, String fallback) {
    return resolved.getOrDefault(key, fallback).strip();
  }

  double number(String key, double fallback) {
    return NumberFormats.parseLeading(resolved.get(key), fallback);
  }

  boolean flag(String key, boolean fallback) {
    String value = get(key, "");
    return value.isEmpty() ? fallback : value.equals("1") || value.equals("true");
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    written.forEach((key, value) -> text.append(key.endsWith(";") ? key : key + "=" + value + ";"));
    return text.toString();
  }
}
