package org.qoca.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.graph.GraphLayout;
import org.qoca.layout.internal.separate.Separation;
import org.qoca.layout.internal.tidy.Tidy;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;

/**
 * Works out arrangements under a page's own relations. These methods only read the page, so they
 * may run on any thread while nothing else changes it. An empty selection means the whole page.
 */
public final class Layouts {
  private Layouts() {}

  /**
   * Makes exact what is nearly aligned, evenly spaced, the same size or straight, and keeps it as
   * relations.
   */
  public static Arrangement tidy(Page page, Collection<Shape> selection, Progress progress) {
    Draft draft = new Draft(page, selection);
    Tidy.run(draft, progress);
    List<String> deeds = new ArrayList<>();
    mention(deeds, "moved", draft.movedShapes(), "shape");
    mention(deeds, "resized", draft.resizedShapes(), "shape");
    mention(deeds, "adjusted", draft.movedShapes() > 0 ? 0 : draft.rewired(), "connector");
    mention(deeds, "added", draft.addedRelations(), "relation");
    String summary = deeds.isEmpty() ? "Nothing to tidy" : "Tidied: " + String.join(", ", deeds);
    return new Arrangement(draft, "Tidy", summary);
  }

  /** Lays out. What the layout would like gives way to pins and other relations. */
  public static Arrangement layOut(
      Page page, Collection<Shape> selection, LayoutOptions options, Progress progress) {
    Draft draft = new Draft(page, selection);
    int overlaps =
        switch (options.style()) {
          case TREE -> GraphLayout.tree(draft, options.direction(), options.gap(), progress);
          case LAYERED -> GraphLayout.layered(draft, options.direction(), options.gap(), progress);
          case SEPARATE -> Separation.run(draft, options.gap(), options.minimumArea(), progress);
        };
    int moved = draft.movedShapes();
    String summary = moved == 0 ? "No shape moved" : "Moved " + count(moved, "shape");
    if (overlaps > 0) {
      summary += "; relations keep " + count(overlaps, "pair") + " of shapes overlapping";
    }
    String label =
        switch (options.style()) {
          case TREE -> "Tree Layout";
          case LAYERED -> "Layered Layout";
          case SEPARATE -> "Remove Overlap";
        };
    return new Arrangement(draft, label, summary);
  }

  private static void mention(List<String> deeds, String verb, int number, String noun) {
    if (number > 0) {
      deeds.add(verb + " " + count(number, noun));
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
