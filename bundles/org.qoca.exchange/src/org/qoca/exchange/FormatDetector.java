package org.qoca.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qoca.exchange.internal.dot.DotReader;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.TextDecoder;

/** Detects the format of a file from how it begins. */
final class FormatDetector {

  /** Enough to get past a long leading comment without decoding the whole of a large file. */
  private static final int HEAD_BYTES = 1 << 16;

  private static final Pattern MARKUP = Pattern.compile("<!--|<([A-Za-z_][\\w.:-]*)");
  private static final Map<String, String> UNSUPPORTED_SIGNATURES =
      Map.of(
          "PK\3\4", "a ZIP archive",
          "\u001f\u008b", "a gzip archive",
          "\u00ff\u00d8\u00ff", "a JPEG picture",
          "GIF8", "a GIF picture",
          "RIFF", "a WebP or other RIFF file");

  private FormatDetector() {}

  static FileFormat formatOf(byte[] content, Path name) throws FormatException {
    byte[] head = Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES));
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    if (raw.startsWith("\u0089PNG") || raw.startsWith("%PDF-")) {
      return raw.startsWith("%") ? FileFormat.PDF : FileFormat.PNG;
    }
    for (Map.Entry<String, String> signature : UNSUPPORTED_SIGNATURES.entrySet()) {
      if (raw.startsWith(signature.getKey())) {
        throw new FormatException("not a diagram: it is " + signature.getValue());
      }
    }
    String text = TextDecoder.decode(head, null).stripLeading();
    if (text.isEmpty() && content.length <= HEAD_BYTES) {
      throw new FormatException("the file is empty");
    }
    if (text.startsWith("version https://git-lfs")) {
      throw new FormatException("not a diagram: it is a Git LFS pointer; fetch the file itself");
    }
    if (DotReader.begins(text)) {
      return FileFormat.DOT;
    }
    Optional<FileFormat> named =
        FileFormat.byExtension(name).filter(format -> format != FileFormat.PDF);
    String root = text.startsWith("<") ? rootElement(text) : "";
    if (root.equals("svg") || root.endsWith(":svg")) {
      return FileFormat.SVG;
    }
    if (root.equals("mxfile") || root.equals("mxGraphModel") || root.equals("diagram")) {
      return FileFormat.DRAWIO;
    }
    if (root.endsWith(":Document")) {
      return FileFormat.QOCA;
    }
    if (root.equals("mxlibrary")) {
      throw new FormatException("not a diagram: it is a draw.io library of shapes");
    }
    // A name that reaches the end of the file may be truncated; leave that for the reader to
    // report.
    if (!root.isEmpty() && !text.endsWith(root)) {
      throw new FormatException("not a diagram: its root element is <" + root + ">");
    }
    return named.orElseThrow(
        () -> new FormatException("not a QOCA, draw.io or Graphviz diagram, nor an SVG or PNG"));
  }

  private static String rootElement(String xml) {
    Matcher markup = MARKUP.matcher(xml);
    int from = 0;
    while (from >= 0 && markup.find(from)) {
      if (markup.group(1) != null) {
        return markup.group(1);
      }
      from = xml.indexOf("-->", markup.end());
    }
    return "";
  }
}
