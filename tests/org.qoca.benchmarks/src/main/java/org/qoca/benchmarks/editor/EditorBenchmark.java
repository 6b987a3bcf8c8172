package org.qoca.benchmarks.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Times opening and dragging on the real canvas, painting included. Arguments: numbers of shapes.
 */
public final class EditorBenchmark {
  private static final int FRAMES = 120;
  private static final int WARM_UP_SIZE = 1000;
  private static final double RADIUS = 24;

  private enum Scenario {
    CROSS("row and column follow", false, false),
    ALL("all follow", true, false),
    OVERVIEW("row and column follow, whole page in view", false, true);

    private final String title;
    private final boolean rigid;
    private final boolean fitted;

    Scenario(String title, boolean rigid, boolean fitted) {
      this.title = title;
      this.rigid = rigid;
      this.fitted = fitted;
    }
  }

  private EditorBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    List<Integer> sizes =
        arguments.length == 0
            ? List.of(200, 2000, 20_000)
            : Stream.of(arguments).map(Integer::valueOf).toList();
    Display display = new Display();
    measure(display, Scenario.ALL, WARM_UP_SIZE);
    System.out.println(
        "| Shapes | Drag | Moved | Open | First frame | Median frame | 95th percentile | Mean CPU | Drop |");
    System.out.println("|--:|---|--:|--:|--:|--:|--:|--:|--:|");
    for (Scenario scenario : Scenario.values()) {
      for (int size : sizes) {
        System.out.println(measure(display, scenario, size));
      }
    }
    display.dispose();
  }

  private static String measure(Display display, Scenario scenario, int size) throws IOException {
    Lattice lattice = new Lattice(size, scenario.rigid);
    Path file = Files.createTempFile("lattice", ".qoca");
    try (Window window = new Window(display)) {
      DocumentFormat.write(lattice.document(), file);
      DiagramCanvas canvas = window.canvas();
      double open = window.untilPainted(() -> open(canvas, file, scenario));
      LivePage live = canvas.viewer().live();
      Shape shape = (Shape) live.element(lattice.handle());
      Camera camera = canvas.viewer().camera();
      Vec start = camera.toScreen(Box.of(shape).center());
      double radius = Math.max(5, RADIUS * camera.zoom());
      canvas.select(List.of(shape));
      window.untilPainted(() -> window.mouse(SWT.MouseDown, start, 0));
      double[] frames = new double[FRAMES + 1];
      Vec at = start;
      long cpu = 0;
      for (int i = 0; i < frames.length; i++) {
        Vec next = start.plus(new Vec(radius, 0)).rotated(45 + i * 21, start);
        frames[i] = window.untilPainted(() -> window.mouse(SWT.MouseMove, next, SWT.BUTTON1));
        at = next;
        cpu = i == 0 ? cpuTime() : cpu;
      }
      double meanCpu = (cpuTime() - cpu) / 1e6 / FRAMES;
      long moved =
          live.page().getShapes().stream()
              .filter(each -> !live.box(each).equals(Box.of(each)))
              .count();
      if (camera.toScreen(live.box(shape).center()).distance(at) > 10 || moved < Math.sqrt(size)) {
        throw new IllegalStateException("the shapes did not follow the pointer");
      }
      Vec end = at;
      double drop = window.untilPainted(() -> window.mouse(SWT.MouseUp, end, SWT.BUTTON1));
      Arrays.sort(frames, 1, frames.length);
      return String.format(
          Locale.ROOT,
          "| %,d | %s | %,d | %,.0f | %.1f | %.1f | %.1f | %.1f | %.0f |",
          size,
          scenario.title,
          moved,
          open,
          frames[0],
          frames[FRAMES / 2],
          frames[FRAMES * 95 / 100],
          meanCpu,
          drop);
    } finally {
      Files.delete(file);
    }
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static void open(DiagramCanvas canvas, Path file, Scenario scenario) {
    try {
      canvas.show(LivePage.of(DocumentFormat.read(file).getPages().get(0)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Camera camera = canvas.viewer().camera();
    canvas.viewer().setCamera(new Camera(new Vec(-40, -40), 1, camera.width(), camera.height()));
    if (scenario.fitted) {
      canvas.zoomToFit();
    }
  }
}
