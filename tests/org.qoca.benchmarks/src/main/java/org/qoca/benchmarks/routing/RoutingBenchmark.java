package org.qoca.benchmarks.routing;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.qoca.cli.Main;
import org.qoca.diagram.Drag;
import org.qoca.diagram.LivePage;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * Routes seeded pages beside libavoid-js, and counts what is hard to read in both. Arguments: the
 * first seed, and how many pages of 30 shapes to route.
 */
public final class RoutingBenchmark {
  private static final String LIBAVOID = "libavoid-js@0.4.5";
  private static final String PYTHON = System.getProperty("qoca.python", "/usr/bin/python3");

  /** libavoid takes more than a minute at this size, and is not tried beyond it. */
  private static final int LARGEST_FOR_LIBAVOID = 300;

  /** A page is routed again until so many milliseconds have passed, as libavoid's is. */
  private static final double SAMPLING = 1000;

  private static final int DRAG_SHAPES = 2000;
  private static final int DRAGS = 20;
  private static final int FRAMES = 120;

  /** Pixels. A drag goes round a circle that takes the shape across its neighbours' connectors. */
  private static final double DRAG_RADIUS = 150;

  private final Path home = Path.of(System.getProperty("qoca.benchmarks", ".")).toAbsolutePath();
  private final Path folder = Files.createDirectories(home.resolve("target/routing"));

  private RoutingBenchmark() throws IOException {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int seed = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1;
    int pages = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 6;
    RoutingBenchmark benchmark = new RoutingBenchmark();
    route(read(benchmark.scene(DRAG_SHAPES, seed)));
    System.out.println(
        "| Shapes | Connectors | Router | Pairs on one line | Crossings | Bends | Through shapes | Labels struck or covered | ms a page |");
    System.out.println("|--:|--:|---|--:|--:|--:|--:|--:|--:|");
    benchmark.compare(30, seed, pages);
    benchmark.compare(300, seed, 1);
    benchmark.compare(3000, seed, 1);
    System.out.println();
    drag(read(benchmark.scene(DRAG_SHAPES, seed)));
  }

  private void compare(int shapes, int firstSeed, int pages)
      throws IOException, InterruptedException {
    Tally ours = new Tally();
    Tally theirs = new Tally();
    int connectors = 0;
    int worse = 0;
    for (int seed = firstSeed; seed < firstSeed + pages; seed++) {
      Path file = scene(shapes, seed);
      Page page = read(file);
      connectors += page.getConnectors().size();
      Path json = inspect(file);
      int[] own = ours.add(score(json), route(page));
      if (shapes <= LARGEST_FOR_LIBAVOID) {
        Path routed = folder.resolve("libavoid.json");
        double time =
            Double.parseDouble(run("node", tool("libavoid_route.mjs"), libavoid(), json, routed));
        int[] peer = theirs.add(score(routed), time);
        worse +=
            own[Tally.CROSSINGS] > peer[Tally.CROSSINGS] || own[Tally.BENDS] > peer[Tally.BENDS]
                ? 1
                : 0;
      }
    }
    String start =
        String.format(
            Locale.ROOT, "| %,d%s | %,d | ", shapes, pages > 1 ? " × " + pages : "", connectors);
    System.out.println(start + "QOCA" + ours.cells(pages, true));
    if (shapes <= LARGEST_FOR_LIBAVOID) {
      System.out.println(start + "libavoid-js" + theirs.cells(pages, false));
    }
    if (worse > 0) {
      System.out.println(worse + " of those pages had more crossings or bends than libavoid's");
    }
  }

  /** Sums of what score_routes.py counts, and of times. */
  private static final class Tally {
    static final int CROSSINGS = 1;
    static final int BENDS = 2;
    private static final int LABELS = 4;

    private final int[] sums = new int[LABELS + 1];
    private double milliseconds;

    int[] add(int[] counts, double time) {
      Arrays.setAll(sums, i -> sums[i] + counts[i]);
      milliseconds += time;
      return counts;
    }

    String cells(int pages, boolean placesLabels) {
      StringJoiner cells = new StringJoiner(" | ", " | ", " |");
      for (int i = 0; i < sums.length; i++) {
        cells.add(
            i == LABELS && !placesLabels
                ? "places none"
                : String.format(Locale.ROOT, "%,d", sums[i]));
      }
      return cells.add(String.format(Locale.ROOT, "%,.0f", milliseconds / pages)).toString();
    }
  }

  /** The least time for routing a page and placing its labels, in milliseconds. */
  private static double route(Page page) {
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int run = 0; run < 2 || total < SAMPLING; run++) {
      long start = System.nanoTime();
      new Scene(page, Theme.LIGHT).routeAll();
      double time = (System.nanoTime() - start) / 1e6;
      least = Math.min(least, time);
      total += time;
    }
    return least;
  }

  /** Drags shapes as the editor does, with all but the painting, in thread CPU time. */
  private static void drag(Page page) {
    LivePage live = LivePage.of(page);
    Scene scene = new Scene(page, Theme.LIGHT, live);
    scene.storeRoutes();
    live.addListener(
        new LivePage.Listener() {
          @Override
          public void moved(Collection<Element> elements) {
            scene.moved(elements).forEach(scene::draw);
          }

          @Override
          public void finishing() {
            scene.storeRoutes();
          }

          @Override
          public void changed(Set<Element> elements) {
            scene.refresh().forEach(scene::draw);
          }
        });
    double[] frames = new double[DRAGS * FRAMES];
    double[] drops = new double[DRAGS];
    for (int i = 0; i < DRAGS; i++) {
      Connector connector = page.getConnectors().get(i * page.getConnectors().size() / DRAGS);
      Drag drag = live.beginMove(List.of(connector.getSource()));
      for (int frame = 0; frame < FRAMES; frame++) {
        Vec at = Vec.ZERO.rotated(350.0 * (frame + 1) / FRAMES, new Vec(DRAG_RADIUS, 0));
        frames[i * FRAMES + frame] =
            cpuMilliseconds(() -> drag.moveBy(Math.rint(at.x()), Math.rint(at.y())));
      }
      drops[i] = cpuMilliseconds(drag::commit);
    }
    Arrays.sort(frames);
    Arrays.sort(drops);
    System.out.printf(
        Locale.ROOT,
        "Drags among %,d shapes: median frame %.1f ms, 99th percentile %.1f ms, median drop %.0f ms%n",
        DRAG_SHAPES,
        frames[frames.length / 2],
        frames[frames.length * 99 / 100],
        drops[DRAGS / 2]);
  }

  private static double cpuMilliseconds(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
  }

  private static Page read(Path file) throws IOException {
    return DocumentFormat.read(file).getPages().get(0);
  }

  private Path scene(int shapes, int seed) throws IOException, InterruptedException {
    return Files.writeString(
        folder.resolve("scene.qoca"), run(PYTHON, "-B", tool("scenes.py"), shapes, seed));
  }

  private Path inspect(Path file) throws IOException {
    Path json = folder.resolve("qoca.json");
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(json))) {
      if (Main.run(out, new PrintWriter(System.err), "inspect", file.toString()) != 0) {
        throw new IllegalStateException("inspect failed on " + file);
      }
    }
    return json;
  }

  private int[] score(Path json) throws IOException, InterruptedException {
    return Stream.of(run(PYTHON, "-B", tool("score_routes.py"), json).split(" "))
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  /** The first call fetches libavoid-js into the build's output folder. */
  private Path libavoid() throws IOException, InterruptedException {
    Path module = folder.resolve("node_modules/libavoid-js");
    if (!Files.exists(module)) {
      run(
          "npm",
          "install",
          "--ignore-scripts",
          "--no-audit",
          "--no-fund",
          "--prefix",
          folder,
          LIBAVOID);
    }
    return module;
  }

  private Path tool(String name) {
    return home.resolve("tools").resolve(name);
  }

  private static String run(Object... words) throws IOException, InterruptedException {
    List<String> command = Stream.of(words).map(Object::toString).toList();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("this failed: " + String.join(" ", command));
    }
    return output.strip();
  }
}
