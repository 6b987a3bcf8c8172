package org.qoca.benchmarks.layout;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.qoca.diagram.LivePage;
import org.qoca.layout.Arrangement;
import org.qoca.layout.LayoutOptions;
import org.qoca.layout.LayoutStyle;
import org.qoca.layout.Layouts;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Pin;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/**
 * Times each arrangement on seeded pages of growing size, and checks that it leaves no overlap.
 * Arguments: a pattern for the cases, and then the sizes.
 */
public final class LayoutBenchmark {
  private static final LayoutOptions SEPARATE = LayoutOptions.of(LayoutStyle.SEPARATE);

  private record Case(
      String name, BiConsumer<Page, Integer> draw, Function<Page, Arrangement> arrange) {}

  private static final List<Case> CASES =
      List.of(
          new Case("separate-scatter", (page, n) -> scatter(page, n, 90), layout(SEPARATE)),
          new Case("separate-pinned", LayoutBenchmark::pinned, layout(SEPARATE)),
          new Case("separate-heap", (page, n) -> scatter(page, n, 10), layout(SEPARATE)),
          new Case("separate-grid", (page, n) -> grid(page, n, 0.9, 12), layout(SEPARATE)),
          new Case(
              "separate-min-area",
              (page, n) -> scatter(page, n, 200),
              layout(SEPARATE.withMinimumArea(true))),
          new Case("tree", LayoutBenchmark::tree, layout(LayoutOptions.of(LayoutStyle.TREE))),
          new Case("layered", LayoutBenchmark::tree, layout(LayoutOptions.of(LayoutStyle.LAYERED))),
          new Case(
              "tidy",
              (page, n) -> grid(page, n, 2, 3),
              page -> Layouts.tidy(page, List.of(), Progress.NONE)));

  private LayoutBenchmark() {}

  public static void main(String[] arguments) {
    String pattern = arguments.length > 0 ? arguments[0] : ".*";
    List<Integer> sizes =
        arguments.length > 1
            ? Arrays.stream(arguments).skip(1).map(Integer::valueOf).toList()
            : List.of(1000, 10_000);
    System.out.println("case                shapes  work out (s)  apply (s)  mean move (px)");
    for (Case test : CASES) {
      if (test.name.matches(pattern)) {
        measure(test, 300);
        sizes.forEach(size -> System.out.println(measure(test, size)));
      }
    }
  }

  private static String measure(Case test, int size) {
    Page page = DocumentFormat.newDocument().getPages().get(0);
    test.draw.accept(page, size);
    List<Box> before = page.getShapes().stream().map(Box::of).toList();
    double start = seconds();
    Arrangement arrangement = test.arrange.apply(page);
    double worked = seconds();
    arrangement.apply(LivePage.of(page)).orThrow();
    double applied = seconds();
    BoxIndex<Shape> seen = new BoxIndex<>();
    double moved = 0;
    for (Shape shape : page.getShapes()) {
      if (!seen.query(Box.of(shape).grown(-1e-4)).isEmpty()) {
        throw new IllegalStateException(test.name + " left " + shape.getId() + " overlapping");
      }
      moved += before.get(seen.size()).center().distance(Box.of(shape).center());
      seen.put(shape, Box.of(shape));
    }
    return String.format(
        Locale.ROOT,
        "%-18s %7d %13.2f %10.2f %15.1f",
        test.name,
        size,
        worked - start,
        applied - worked,
        moved / size);
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static Function<Page, Arrangement> layout(LayoutOptions options) {
    return page -> Layouts.layOut(page, List.of(), options, Progress.NONE);
  }

  /** Boxes of many sizes, with a square of the given side for each. */
  private static void scatter(Page page, int count, double side) {
    Random random = new Random(1);
    double extent = side * Math.sqrt(count);
    for (int i = 0; i < count; i++) {
      add(
          page,
          new Box(
              extent * random.nextDouble(),
              extent * random.nextDouble(),
              30 + random.nextInt(60),
              20 + random.nextInt(40)));
    }
  }

  /** Equal boxes, whose pitch is a multiple of their size, each out by up to the jitter. */
  private static void grid(Page page, int count, double pitch, double jitter) {
    Random random = new Random(1);
    int columns = (int) Math.ceil(Math.sqrt(count));
    for (int i = 0; i < count; i++) {
      Box box = new Box(i % columns * 60 * pitch, i / columns * 40 * pitch, 60, 40);
      add(page, box.moved(random.nextDouble(-jitter, jitter), random.nextDouble(-jitter, jitter)));
    }
  }

  /** A random tree whose root is pinned, so that the solver takes part. */
  private static void tree(Page page, int count) {
    pinned(page, count);
    Random random = new Random(2);
    for (int i = 1; i < count; i++) {
      Connector link = QocaFactory.eINSTANCE.createConnector();
      link.setId("e" + i);
      link.setSource(page.getShapes().get(random.nextInt(i)));
      link.setTarget(page.getShapes().get(i));
      page.getConnectors().add(link);
    }
  }

  /** A scatter whose first shape is pinned. */
  private static void pinned(Page page, int count) {
    scatter(page, count, 90);
    Shape root = page.getShapes().get(0);
    Pin pin = QocaFactory.eINSTANCE.createPin();
    pin.setId("pin");
    pin.getMembers().add(root);
    pin.setX(root.getX());
    pin.setY(root.getY());
    page.getRelations().add(pin);
  }

  private static void add(Page page, Box box) {
    Shape shape = QocaFactory.eINSTANCE.createShape();
    shape.setId("s" + page.getShapes().size());
    shape.setX(box.x());
    shape.setY(box.y());
    shape.setWidth(box.width());
    shape.setHeight(box.height());
    page.getShapes().add(shape);
  }
}
