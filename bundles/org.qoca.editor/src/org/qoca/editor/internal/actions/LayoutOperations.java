package org.qoca.editor.internal.actions;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.widgets.ModalProgress;
import org.qoca.editor.internal.widgets.NoticeBar;
import org.qoca.layout.Arrangement;
import org.qoca.layout.LayoutOptions;
import org.qoca.layout.LayoutStyle;
import org.qoca.layout.Layouts;
import org.qoca.model.Direction;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.model.support.SafeFiles;
import org.qoca.scene.Box;

/** Tidy and the layouts, which are worked out in the background and then made in one step. */
final class LayoutOperations {
  private interface ArrangementTask {
    Arrangement arrange(Page page, List<Shape> shapes, Progress progress);
  }

  private LayoutOperations() {}

  static List<Operation> all() {
    LayoutOptions tree = LayoutOptions.of(LayoutStyle.TREE);
    LayoutOptions layered = LayoutOptions.of(LayoutStyle.LAYERED);
    LayoutOptions separate = LayoutOptions.of(LayoutStyle.SEPARATE);
    return List.of(
        arranging("tidy", false, Layouts::tidy),
        RerouteOperation.create(),
        LegibilityOperation.create(),
        layout("layout-tree", tree),
        layout("layout-tree-down", tree.withDirection(Direction.SOUTH)),
        layout("layout-tree-right", tree.withDirection(Direction.EAST)),
        layout("layout-layered", layered),
        layout("layout-layered-down", layered.withDirection(Direction.SOUTH)),
        layout("layout-layered-right", layered.withDirection(Direction.EAST)),
        layout("layout-stress", LayoutOptions.of(LayoutStyle.STRESS)),
        layout("layout-separate", separate),
        layout("layout-pack", separate.withMinimumArea(true)));
  }

  private static Operation layout(String name, LayoutOptions options) {
    return arranging(
        name,
        options.style() != LayoutStyle.SEPARATE,
        (page, shapes, progress) -> Layouts.layOut(page, shapes, options, progress));
  }

  private static Operation arranging(String name, boolean fitsView, ArrangementTask arranger) {
    return Operation.when(
        name,
        diagram -> !diagram.page().getShapes().isEmpty(),
        diagram -> arrange(diagram, WorkbenchCommands.title(name), fitsView, arranger));
  }

  private static void arrange(
      OpenDiagram diagram, String title, boolean fitsView, ArrangementTask arranger) {
    List<Shape> selected = diagram.selected(Shape.class);
    LivePage live = diagram.live();
    // One shape with no graph in it is more likely left over from the last click.
    List<Shape> shapes =
        selected.size() > 1
                || live.page().getConnectors().stream()
                    .anyMatch(
                        line ->
                            liesIn(line.getSource(), selected)
                                && liesIn(line.getTarget(), selected))
            ? selected
            : List.of();

    try {
      Optional<Arrangement> found =
          ModalProgress.run(
              diagram.shell(), title, progress -> arranger.arrange(live.page(), shapes, progress));
      if (found.isPresent() && diagram.run(() -> found.get().apply(live))) {
        if (fitsView && shapes.isEmpty() && !isInView(diagram)) {
          diagram.canvas().zoomToFit();
        } else {
          diagram.canvas().reveal(shapes.isEmpty() ? live.page().getShapes() : shapes);
        }
        diagram.status(found.get().summary());
      }
    } catch (IOException failure) {
      String text = title + " failed: " + SafeFiles.describe(failure) + ".";
      diagram.host().notices().show(NoticeBar.Topic.FAILED, text);
    }
  }

  private static boolean liesIn(@Nullable Shape shape, List<Shape> containers) {
    return shape != null && shape.getParent() != null && containers.contains(shape.getParent());
  }

  private static boolean isInView(OpenDiagram diagram) {
    Box view = diagram.canvas().visibleArea();
    return diagram.page().getShapes().stream()
        .allMatch(shape -> shape.isHidden() || view.contains(Box.of(shape)));
  }
}
