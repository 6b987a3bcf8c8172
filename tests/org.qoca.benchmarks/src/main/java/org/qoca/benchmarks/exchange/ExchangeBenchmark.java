package org.qoca.benchmarks.exchange;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.qoca.exchange.DiagramFiles;
import org.qoca.exchange.ExportOptions;
import org.qoca.exchange.FileFormat;
import org.qoca.model.Document;
import org.qoca.model.support.Progress;

/**
 * Times import and export at 500, 5,000 and 50,000 shapes with about as many connectors, and prints
 * a Markdown table. An argument picks the rows whose name contains it.
 */
public final class ExchangeBenchmark {
  private static final int[] SIZES = {500, 5_000, 50_000};
  private static final int[] RUNS = {3, 3, 1};
  private static final int SHAPES_PER_CONTAINER = 25;

  private interface Work {
    void run() throws IOException;
  }

  private interface Row {
    Work prepare(int shapes) throws IOException;
  }

  private ExchangeBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println("| Work | 500 | 5,000 | 50,000 | 50,000 / 5,000 |\n|---|--:|--:|--:|--:|");
    for (Map.Entry<String, Row> row : rows().entrySet()) {
      if (arguments.length == 0 || row.getKey().contains(arguments[0])) {
        double[] times = new double[SIZES.length];
        // The smallest goes last, so that it is not timed before the JIT has run.
        for (int i : new int[] {1, 2, 0}) {
          times[i] = bestMillis(row.getValue().prepare(SIZES[i]), RUNS[i]);
        }
        System.out.printf(
            Locale.ROOT,
            "| %s | %,.0f | %,.0f | %,.0f | %.1f |%n",
            row.getKey(),
            times[0],
            times[1],
            times[2],
            times[2] / times[1]);
      }
    }
  }

  private static Map<String, Row> rows() {
    Map<String, Row> rows = new LinkedHashMap<>();
    rows.put("Read draw.io", reading(ExchangeBenchmark::drawio));
    rows.put("Read DOT, a chain", reading(n -> dot(n, i -> i - 1, false)));
    rows.put("Read DOT, a tree", reading(n -> dot(n, i -> (i - 1) / 3, false)));
    rows.put("Read DOT, a star", reading(n -> dot(n, i -> 0, false)));
    rows.put("Read DOT, clusters, labels and cycles", reading(ExchangeBenchmark::clusteredGraph));
    Map<Integer, Document> documents = new HashMap<>();
    for (FileFormat format : FileFormat.writable()) {
      rows.put(
          "Write " + format.title(),
          shapes -> {
            if (!documents.containsKey(shapes)) {
              documents.put(shapes, read(drawio(shapes)));
            }
            return writing(documents.get(shapes), format);
          });
    }
    return rows;
  }

  private static Row reading(IntFunction<String> file) {
    return shapes -> {
      String text = file.apply(shapes);
      return () -> read(text);
    };
  }

  private static Work writing(Document document, FileFormat format) {
    ExportOptions options = ExportOptions.DEFAULT.withScale(0.25);
    return () -> DiagramFiles.toBytes(document, format, options, Progress.NONE);
  }

  private static Document read(String text) throws IOException {
    return DiagramFiles.read(text.getBytes(StandardCharsets.UTF_8), Path.of("in"), Progress.NONE)
        .document();
  }

  private static double bestMillis(Work work, int runs) throws IOException {
    double least = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return least / 1e6;
  }

  /** Swimlanes in a square, each with a row of HTML-labelled boxes joined by labelled edges. */
  private static String drawio(int shapes) {
    StringBuilder xml = new StringBuilder("<mxGraphModel><root><mxCell id='0'/>");
    xml.append("<mxCell id='1' parent='0'/>\n");
    int columns = (int) Math.ceil(Math.sqrt(shapes / SHAPES_PER_CONTAINER / 30.0));
    for (int i = 0; i < shapes; i++) {
      int lane = i / SHAPES_PER_CONTAINER;
      if (i % SHAPES_PER_CONTAINER == 0) {
        xml.append(
            String.format(
                Locale.ROOT,
                "<mxCell id='s%d' value='Lane %1$d' style='swimlane' vertex='1' parent='1'>"
                    + "<mxGeometry x='%d' y='%d' width='3520' height='100' as='geometry'/></mxCell>\n",
                i,
                lane % columns * 3560,
                lane / columns * 120));
        continue;
      }
      xml.append(
          String.format(
              Locale.ROOT,
              "<mxCell id='s%d' value='&lt;b&gt;Step&lt;/b&gt;&lt;br&gt;%1$d' vertex='1' parent='s%d'"
                  + " style='rounded=1;whiteSpace=wrap;html=1;fillColor=#dae8fc'>"
                  + "<mxGeometry x='%d' y='40' width='80' height='40' as='geometry'/></mxCell>\n"
                  + "<mxCell id='e%1$d' value='next' edge='1' parent='1' source='s%d' target='s%1$d'"
                  + " style='edgeStyle=orthogonalEdgeStyle;html=1'>"
                  + "<mxGeometry y='10' relative='1' as='geometry'/></mxCell>\n",
              i,
              lane * SHAPES_PER_CONTAINER,
              i % SHAPES_PER_CONTAINER * 140,
              i - 1));
    }
    return xml.append("</root></mxGraphModel>").toString();
  }

  private static String dot(int nodes, IntUnaryOperator parent, boolean labels) {
    StringBuilder text = new StringBuilder("digraph {\n");
    for (int i = 1; i < nodes; i++) {
      text.append('n').append(parent.applyAsInt(i)).append(" -> n").append(i);
      text.append(labels && i % 4 == 0 ? " [label=uses]\n" : "\n");
    }
    return text.append('}').toString();
  }

  private static String clusteredGraph(int nodes) {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(dot(nodes, i -> i - 1 - random.nextInt(Math.min(i, 12)), true));
    text.setLength(text.length() - 1);
    for (int first = 0; first + SHAPES_PER_CONTAINER <= nodes; first += SHAPES_PER_CONTAINER) {
      text.append("subgraph cluster").append(first).append(" { label=Part;");
      for (int i = first; i < first + SHAPES_PER_CONTAINER; i++) {
        text.append(" n").append(i);
      }
      text.append(" }\nn")
          .append(first + SHAPES_PER_CONTAINER - 1)
          .append(" -> n")
          .append(first)
          .append('\n');
    }
    return text.append('}').toString();
  }
}
