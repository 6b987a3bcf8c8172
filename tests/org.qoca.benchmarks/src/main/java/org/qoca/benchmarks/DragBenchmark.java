package org.qoca.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.Change;
import org.qoca.diagram.Drag;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.Relations;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Times opening, dragging and editing without a display, in CPU time of the one thread. Arguments:
 * a solver, then numbers of shapes.
 */
public final class DragBenchmark {
  private static final int FRAMES = 60;

  /** Ways to relate all the shapes of a page, which stand in a square grid. */
  private enum PageFamily {
    /** Rows and columns are aligned and a fixed gap apart: every shape follows. */
    RIGID,
    /** Aligned, with minimum gaps: a drag moves a row and a column, and pushes a few more. */
    LOOSE,
    /** Each row is spaced evenly, and the first column is pinned. */
    SPACED,
    /** No relations, but a dragged shape pushes others aside. */
    CROWD,
    /** Rigid, with one corner pinned: nothing can move, and each frame asks what blocks it. */
    BLOCKED,
    /** The same with a preferred pin, which gives way. */
    PREFERRED,
    /** Rigid, and at its right edge it pushes a column of unrelated boxes. */
    PUSHING
  }

  private DragBenchmark() {}

  /** Prints a table of milliseconds. */
  public static void main(String[] arguments) {
    SolverKind solver = arguments.length > 0 ? SolverKind.get(arguments[0]) : SolverKind.ACTIVE_SET;
    List<Integer> sizes = Stream.of(arguments).skip(1).map(Integer::valueOf).toList();
    System.out.println(
        "| Page | Shapes | Open | First press | Next press | Frame | Drop | Undo | Relate |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (PageFamily family : PageFamily.values()) {
      for (int round = 0; round < 5; round++) {
        measure(family, solver, 200);
      }
      for (int size : sizes.isEmpty() ? List.of(200, 2000, 20_000) : sizes) {
        String times =
            measure(family, solver, size).stream()
                .map(time -> String.format(Locale.ROOT, "%.2f", time))
                .collect(Collectors.joining(" | "));
        System.out.println(
            "| " + family.name().toLowerCase(Locale.ROOT) + " | " + size + " | " + times + " |");
      }
    }
  }

  private static List<Double> measure(PageFamily family, SolverKind solver, int size) {
    Page page = page(family, solver, size);
    Shape dragged = page.getShapes().get(size / 2 + 3);
    List<Double> times = new ArrayList<>();
    LivePage live = timed(times, 1, () -> LivePage.of(page));
    timed(times, 1, () -> press(live, dragged)).commit().undo();
    Drag drag = timed(times, 1, () -> press(live, dragged));
    timed(times, FRAMES, () -> sweep(drag, family == PageFamily.BLOCKED));
    Change change = timed(times, 1, drag::commit);
    if (!Relations.broken(page).isEmpty()) {
      throw new IllegalStateException("the drag broke a relation");
    }
    timed(
        times,
        1,
        () -> {
          change.undo();
          return change;
        });
    timed(
        times,
        1,
        () ->
            live.edit(
                    "Relate",
                    tx -> {
                      Shape added =
                          Edits.addShape(tx, ShapeKind.RECTANGLE, new Box(-300, -300, 40, 20));
                      Relations.add(
                          tx, Relations.command("align-top").make(List.of(dragged, added)).get(0));
                    })
                .orThrow());
    return times;
  }

  private static Drag press(LivePage live, Shape shape) {
    Drag drag = live.beginMove(List.of(shape), DragStyle.DROP, null);
    drag.moveBy(1, 1);
    return drag;
  }

  private static Drag sweep(Drag drag, boolean blocked) {
    for (int frame = 1; frame <= FRAMES; frame++) {
      drag.moveBy(3 * frame, 2 * frame);
      Vec expected = blocked ? Vec.ZERO : new Vec(3 * frame, 2 * frame);
      if (drag.offset().distance(expected) > 0.5 || drag.blockingRelations().isEmpty() == blocked) {
        throw new IllegalStateException("the shape is at " + drag.offset() + ", not " + expected);
      }
    }
    return drag;
  }

  private static <T> T timed(List<Double> times, int repeats, Supplier<T> work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    T result = work.get();
    times.add(
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6 / repeats);
    return result;
  }

  private static Page page(PageFamily family, SolverKind solver, int size) {
    Document document = DocumentFormat.newDocument();
    document.setSolver(solver);
    Page page = document.getPages().get(0);
    page.setNoOverlap(family == PageFamily.CROWD);
    int side = (int) Math.ceil(Math.sqrt(size));
    Map<Integer, List<Shape>> rows = new TreeMap<>();
    Map<Integer, List<Shape>> columns = new TreeMap<>();
    for (int i = 0; i < size; i++) {
      Shape shape = QocaFactory.eINSTANCE.createShape();
      shape.setId("s" + i);
      shape.setX(i % side * 100);
      shape.setY(i / side * 80);
      shape.setWidth(60);
      shape.setHeight(40);
      page.getShapes().add(shape);
      rows.computeIfAbsent(i / side, key -> new ArrayList<>()).add(shape);
      columns.computeIfAbsent(i % side, key -> new ArrayList<>()).add(shape);
    }
    if (family == PageFamily.SPACED) {
      relate(page, Relations.command("distribute-x"), rows.values());
      relate(page, Relations.command("align-left"), List.of(columns.get(0), columns.get(side - 1)));
      relate(page, Relations.command("pin"), List.of(List.of(page.getShapes().get(0))));
    } else if (family != PageFamily.CROWD) {
      boolean rigid = family != PageFamily.LOOSE;
      relate(page, Relations.command("align-top"), rows.values());
      relate(page, Relations.command("align-left"), columns.values());
      relate(
          page,
          rigid ? Relations.command("gap-x") : Relations.command("minimum-gap-x"),
          List.of(rows.get(0)));
      relate(
          page,
          rigid ? Relations.command("gap-y") : Relations.command("minimum-gap-y"),
          List.of(columns.get(0)));
    }
    for (int row = 0; family == PageFamily.PUSHING && row < rows.size(); row++) {
      Shape obstacle = EcoreUtil.copy(rows.get(row).get(0));
      obstacle.setId("o" + row);
      obstacle.setX(side * 100);
      page.getShapes().add(obstacle);
    }
    if (family == PageFamily.BLOCKED || family == PageFamily.PREFERRED) {
      relate(page, Relations.command("pin"), List.of(List.of(page.getShapes().get(0))));
      page.getRelations()
          .get(page.getRelations().size() - 1)
          .setPreferred(family == PageFamily.PREFERRED);
    }
    return page;
  }

  private static void relate(
      Page page, RelationCommand command, Collection<List<Shape>> selections) {
    for (List<Shape> selection : selections) {
      for (Relation relation : command.make(selection)) {
        relation.setId("r" + page.getRelations().size());
        page.getRelations().add(relation);
      }
    }
  }
}
