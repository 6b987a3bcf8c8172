package org.qoca.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of diagram file. */
public enum FileFormat {
  QOCA("QOCA diagram", "qoca"),
  DRAWIO("draw.io diagram", "drawio", "xml", "dio"),
  DOT("Graphviz graph", "gv", "dot"),
  SVG("SVG picture", "svg"),
  PNG("PNG picture", "png"),
  PDF("PDF document", "pdf");

  private final String title;
  private final List<String> extensions;

  FileFormat(String title, String... extensions) {
    this.title = title;
    this.extensions = List.of(extensions);
  }

  /** The formats that can be opened. A picture can if a diagram is embedded in it. */
  public static List<FileFormat> readable() {
    return List.of(QOCA, DRAWIO, DOT, SVG, PNG);
  }

  /** The formats that can be written. */
  public static List<FileFormat> writable() {
    return List.of(QOCA, DRAWIO, SVG, PNG, PDF);
  }

  /** The format that the extension of the file names, in upper or lower case. */
  public static Optional<FileFormat> byExtension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.extensions.stream().anyMatch(end -> name.endsWith("." + end)))
        .findFirst();
  }

  /** The name for a file dialog. */
  public String title() {
    return title;
  }

  /** The extensions in lower case and without the dot, the usual one first. */
  public List<String> extensions() {
    return extensions;
  }
}
