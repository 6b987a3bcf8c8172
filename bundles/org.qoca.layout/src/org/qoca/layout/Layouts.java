package org.qoca.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.qoca.layout.internal.core.ArrangementGuard;
import org.qoca.layout.internal.core.ArrangementGuard.Remedy;
import org.qoca.layout.internal.core.Restraints;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.layout.internal.graph.ConnectorReading;
import org.qoca.layout.internal.graph.GraphLayout;
import org.qoca.layout.internal.graph.NestedFlows;
import org.qoca.layout.internal.separate.OverlapRemoval;
import org.qoca.layout.internal.tidy.Tidy;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;

/**
 * Computes arrangements under a page's own relations. These methods only read the page, so they may
 * run on any thread while nothing else changes it. An empty selection means the whole page. They
 * throw {@link org.qoca.diagram.UnsolvedException} if the solver gives up.
 */
public final class Layouts {
  private Layouts() {}

  /**
   * Makes exact what is nearly aligned, evenly spaced, the same size or straight, and keeps it as
   * relations.
   */
  public static Arrangement tidy(Page page, Collection<Shape> selection, Progress progress) {
    WorkingCopy workingCopy = Tidy.guarded(page, selection, progress);
    List<String> changes = new ArrayList<>();
    addChange(changes, "moved", workingCopy.movedShapes(), "shape");
    addChange(changes, "resized", workingCopy.resizedShapes(), "shape");
    addChange(
        changes,
        "adjusted",
        workingCopy.movedShapes() > 0 ? 0 : workingCopy.changedConnectors(),
        "connector");
    addChange(changes, "added", workingCopy.addedRelations(), "relation");
    String summary =
        changes.isEmpty() ? "Nothing to tidy" : "Tidied: " + String.join(", ", changes);
    return new Arrangement(workingCopy, "Tidy", summary);
  }

  /** Lays out the selection. Pins and other relations win over the layout. */
  public static Arrangement layOut(
      Page page, Collection<Shape> selection, LayoutOptions options, Progress progress) {
    Remedy remedy =
        options.style() == LayoutStyle.SEPARATE ? Remedy.REROUTE_OR_FREEZE : Remedy.WIDEN_OR_JOIN;
    WorkingCopy workingCopy =
        ArrangementGuard.run(
            page,
            selection,
            remedy,
            (copy, widening) ->
                copy.setOverlaps(layOut(copy, options, widening * options.gap(), progress)));
    int overlaps = workingCopy.overlaps();
    int moved = workingCopy.movedShapes();
    String summary = moved == 0 ? "No shape moved" : "Moved " + count(moved, "shape");
    if (overlaps > 0) {
      summary += "; relations keep " + count(overlaps, "pair") + " of shapes overlapping";
    }
    String label =
        switch (options.style()) {
          case TREE -> "Tree Layout";
          case LAYERED -> "Layered Layout";
          case STRESS -> "Stress Layout";
          case SEPARATE -> "Remove Overlap";
        };
    return new Arrangement(workingCopy, label, summary);
  }

  /** Returns how many pairs are left overlapping. */
  private static int layOut(
      WorkingCopy copy, LayoutOptions options, double gap, Progress progress) {
    if (options.style() != LayoutStyle.SEPARATE) {
      ConnectorReading.prepare(copy);
    }
    return switch (options.style()) {
      case TREE -> GraphLayout.tree(copy, options.direction(), gap, progress);
      case LAYERED ->
          NestedFlows.layOut(
              copy, options.direction(), options.containerDirections(), gap, progress);
      case STRESS -> GraphLayout.stress(copy, gap, progress);
      case SEPARATE -> OverlapRemoval.run(copy, gap, options.minimumArea(), progress);
    };
  }

  /** Returns a stress layout of shapes that are in no page yet, and changes none of them. */
  public static Map<Shape, Box> stressBoxes(
      List<Shape> shapes, List<Connector> connectors, Progress progress) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    Page page = QocaFactory.eINSTANCE.createPage();
    ((InternalEList<Shape>) page.getShapes()).addAllUnique(copier.copyAll(shapes));
    ((InternalEList<Connector>) page.getConnectors()).addAllUnique(copier.copyAll(connectors));
    copier.copyReferences();
    WorkingCopy workingCopy = new WorkingCopy(page, List.of(), new Restraints(), false);
    GraphLayout.stress(workingCopy, LayoutStyle.STRESS.defaultGap(), progress);
    Map<Shape, Box> boxes = new LinkedHashMap<>();
    for (int i = 0; i < shapes.size(); i++) {
      boxes.put(shapes.get(i), Box.of(workingCopy.page().getShapes().get(i)));
    }
    return boxes;
  }

  private static void addChange(List<String> changes, String verb, int number, String noun) {
    if (number > 0) {
      changes.add(verb + " " + count(number, noun));
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
