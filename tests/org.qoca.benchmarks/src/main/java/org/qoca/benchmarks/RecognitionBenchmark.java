package org.qoca.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.qoca.diagram.Change;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.languages.GrammarException;
import org.qoca.languages.Language;
import org.qoca.languages.Recogniser;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Times one edit that is recognised, corrected and solved, in drawings of different sizes, in CPU
 * time of the one thread. Arguments: numbers of shapes.
 */
public final class RecognitionBenchmark {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
  private static final int EDITS = 100;
  private static final double PITCH = 160;

  /** A language, a connected drawing in it, and a shape that is new to it. */
  private enum Case {
    /** A grid of named states, each with arrows to two neighbours; a second circle is added. */
    FINAL_STATE("state-machine"),
    /** A binary tree; a leaf is added with a loose edge. */
    LEAF("tree"),
    /** Equations of five terms each; a superscript is added. */
    SCRIPT("equation");

    private final String language;

    Case(String language) {
      this.language = language;
    }
  }

  private final Document document = DocumentFormat.newDocument();
  private final Page page = document.getPages().get(0);
  private final List<Shape> sites = new ArrayList<>();
  private final Case kind;

  private RecognitionBenchmark(Case kind, int size) {
    this.kind = kind;
    switch (kind) {
      case FINAL_STATE -> drawStates(size / 2);
      case LEAF -> drawTree(size, 0, 0, null);
      case SCRIPT -> drawEquations(size / 5);
    }
  }

  /** Prints a table of milliseconds. */
  public static void main(String[] arguments) throws GrammarException {
    List<Integer> sizes = Stream.of(arguments).map(Integer::valueOf).toList();
    System.out.println("| Language | Shapes | One new shape | Recognise all | Beautify |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (Case kind : Case.values()) {
      for (int round = 0; round < 3; round++) {
        new RecognitionBenchmark(kind, 200).measure();
      }
      for (int size : sizes.isEmpty() ? List.of(200, 2000) : sizes) {
        String times = new RecognitionBenchmark(kind, size).measure();
        System.out.println("| " + kind.language + " | " + size + " | " + times + " |");
      }
    }
  }

  private String measure() throws GrammarException {
    Language language =
        Language.installed().stream()
            .filter(each -> each.id().equals(kind.language))
            .findAny()
            .orElseThrow();
    LivePage live = LivePage.of(page);
    Recogniser recogniser = new Recogniser(live.document(), List.of(language));
    long start = CLOCK.getCurrentThreadCpuTime();
    recogniser.chooseLanguage(live, language).orThrow();
    double whole = (CLOCK.getCurrentThreadCpuTime() - start) / 1e6;
    Random random = new Random(1);
    double[] times = new double[EDITS];
    for (int i = 0; i < EDITS; i++) {
      Box site = Box.of(sites.get(random.nextInt(sites.size())));
      start = CLOCK.getCurrentThreadCpuTime();
      Change change = live.edit("Add", tx -> add(site)).orThrow();
      times[i] = (CLOCK.getCurrentThreadCpuTime() - start) / 1e6;
      if (live.relationsOf(page.getShapes().get(page.getShapes().size() - 1)).isEmpty()) {
        throw new IllegalStateException("the new shape was not recognised");
      }
      change.undo();
    }
    Arrays.sort(times);
    start = CLOCK.getCurrentThreadCpuTime();
    recogniser.beautify(live, language, false, Progress.NONE).orThrow();
    double beautify = (CLOCK.getCurrentThreadCpuTime() - start) / 1e6;
    return String.format(Locale.ROOT, "%.1f | %.0f | %.0f", times[EDITS / 2], whole, beautify);
  }

  private void add(Box site) {
    switch (kind) {
      case FINAL_STATE -> shape(ShapeKind.ELLIPSE, site.center().plus(new Vec(4, -3)), 60, "");
      case SCRIPT -> shape(ShapeKind.TEXT, site.center().plus(new Vec(12, -9)), 20, "2");
      case LEAF -> {
        shape(ShapeKind.ELLIPSE, site.center().plus(new Vec(3, 80)), 30, "");
        Connector edge = connect(null, null);
        edge.setSourcePoint(Edits.point(site.center().plus(new Vec(2, 20))));
        edge.setTargetPoint(Edits.point(site.center().plus(new Vec(0, 60))));
      }
    }
  }

  private void drawStates(int count) {
    int across = (int) Math.sqrt(count);
    for (int i = 0; i < count; i++) {
      Vec center = new Vec(i % across, i / across).times(PITCH);
      Shape state = shape(ShapeKind.ELLIPSE, center, 80, "");
      shape(ShapeKind.TEXT, center, 40, "s" + i);
      if (i % across > 0) {
        connect(sites.get(i - 1), state);
      }
      if (i >= across) {
        connect(sites.get(i - across), state);
      }
      sites.add(state);
    }
  }

  /** Each node has a column of its own, in the order of a search tree. */
  private void drawTree(int count, int firstColumn, int depth, Shape parent) {
    if (count > 0) {
      Shape node =
          shape(ShapeKind.ELLIPSE, new Vec(40 * (firstColumn + count / 2), 80 * depth), 30, "");
      if (parent != null) {
        connect(parent, node);
      }
      if (count == 1) {
        sites.add(node);
      }
      drawTree(count / 2, firstColumn, depth + 1, node);
      drawTree((count - 1) / 2, firstColumn + count / 2 + 1, depth + 1, node);
    }
  }

  private void drawEquations(int count) {
    for (int i = 0; i < count; i++) {
      List<String> terms = List.of("a", "+", "b", "=", "c");
      for (int k = 0; k < terms.size(); k++) {
        Shape term =
            shape(
                ShapeKind.TEXT,
                new Vec(i % 10 * 2 * PITCH + 24 * k, i / 10 * 80),
                20,
                terms.get(k));
        term.setFontSize(20);
      }
      sites.add(page.getShapes().get(page.getShapes().size() - 1));
    }
  }

  private Shape shape(ShapeKind outline, Vec center, double size, String label) {
    Shape shape = QocaFactory.eINSTANCE.createShape();
    shape.setId("s" + page.getShapes().size());
    shape.setKind(outline);
    shape.setLabel(label);
    shape.setX(center.x() - size / 2);
    shape.setY(center.y() - size / 2);
    shape.setWidth(size);
    shape.setHeight(size);
    page.getShapes().add(shape);
    return shape;
  }

  private Connector connect(Shape source, Shape target) {
    Connector connector = QocaFactory.eINSTANCE.createConnector();
    connector.setId("e" + page.getConnectors().size());
    connector.setSource(source);
    connector.setTarget(target);
    page.getConnectors().add(connector);
    return connector;
  }
}
