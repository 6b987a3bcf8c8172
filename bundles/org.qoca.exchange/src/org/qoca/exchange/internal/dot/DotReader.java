package org.qoca.exchange.internal.dot;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.model.support.TextDecoder;

/** Reads a DOT file; each graph in it becomes a page. */
public final class DotReader {
  private static final Pattern CHARSET =
      Pattern.compile("charset\"?\\s{0,9}=\\s{0,9}\"?([A-Za-z0-9][\\w-]{0,30})");

  private DotReader() {}

  /** Whether the text starts, after any comments, as a graph does. */
  public static boolean begins(String text) {
    try {
      DotLexer in = new DotLexer(text);
      new DotParser(in, 0, Progress.NONE);
      return in.is("{");
    } catch (FormatException notDot) {
      return false;
    }
  }

  /** Reads the graphs, and lays out those whose nodes have no positions. */
  public static Document read(byte[] content, ImportReport report, Progress progress)
      throws FormatException {
    DotLexer in = new DotLexer(TextDecoder.decodeOrRefuse(content, declaredCharset(content)));
    List<DotGraph> graphs = new ArrayList<>();
    long size = 0;
    do {
      DotGraph graph = new DotParser(in, size, progress).parse();
      graphs.add(graph);
      size += 1 + graph.nodes.size() + graph.edges.size();
      in.accept(";");
    } while (in.kind() != DotLexer.DotTokenKind.END);
    Document document = DocumentFormat.newDocument();
    document.getPages().clear();
    for (DotGraph graph : graphs) {
      Page page = new GraphImporter(graph, report, progress).build();
      int number = document.getPages().size() + 1;
      page.setId("page" + number);
      page.setName(graph.root.name.isBlank() ? "Page " + number : graph.root.name);
      document.getPages().add(page);
    }
    return document;
  }

  private static @Nullable Charset declaredCharset(byte[] content) {
    Matcher declaration = CHARSET.matcher(new String(content, StandardCharsets.ISO_8859_1));
    if (!declaration.find()) {
      return null;
    }
    String name = declaration.group(1).equalsIgnoreCase("big-5") ? "Big5" : declaration.group(1);
    return Charset.isSupported(name) ? Charset.forName(name) : null;
  }
}
