package org.qoca.diagram.internal.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.model.Align;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;

/** Lets go of the members of light alignments that have been moved off their line. */
public final class LightAlignments {
  private LightAlignments() {}

  /** Members that have left a line together stay aligned with each other. */
  public static void prune(LivePage live, Set<Element> moved) {
    Set<Align> lines = new LinkedHashSet<>();
    for (Element element : moved) {
      for (Relation relation : live.relationsOf(element)) {
        if (relation instanceof Align align && align.isLight() && align.isEnabled()) {
          lines.add(align);
        }
      }
    }
    lines.stream()
        .filter(align -> !RelationCompiler.holds(align))
        .forEach(align -> split(live.page(), align, moved));
  }

  private static void split(Page page, Align align, Set<Element> moved) {
    Measure anchor = Measure.of(align.getAnchor());
    List<List<Element>> runs = new ArrayList<>();
    List<Element> members = new ArrayList<>(align.getMembers());
    // The relation stays with the members that have not moved.
    members.sort(Comparator.comparing(moved::contains));
    for (Element member : members) {
      runs.stream()
          .filter(
              run ->
                  Math.abs(anchor.inModel(run.get(0)) - anchor.inModel(member))
                      <= Condition.TOLERANCE / 2)
          .findFirst()
          .ifPresentOrElse(
              run -> run.add(member), () -> runs.add(new ArrayList<>(List.of(member))));
    }
    runs.removeIf(run -> run.size() < 2);
    if (runs.isEmpty()) {
      page.getRelations().remove(align);
      return;
    }
    align.getMembers().retainAll(new HashSet<>(runs.remove(0)));
    for (List<Element> run : runs) {
      Align parted = QocaFactory.eINSTANCE.createAlign();
      parted.setAnchor(align.getAnchor());
      parted.setLight(true);
      parted.getMembers().addAll(run);
      page.getRelations().add(parted);
    }
  }
}
