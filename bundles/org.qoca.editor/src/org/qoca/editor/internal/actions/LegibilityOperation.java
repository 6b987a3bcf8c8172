package org.qoca.editor.internal.actions;

import java.util.List;
import java.util.stream.Stream;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Legibility;
import org.qoca.diagram.Legibility.Flaw;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.model.Graphic;

/** Steps through what makes the page hard to read, selecting the two elements of each flaw. */
final class LegibilityOperation {
  private LegibilityOperation() {}

  static Operation create() {
    return Operation.always("legibility", LegibilityOperation::showNext);
  }

  private static void showNext(OpenDiagram diagram) {
    List<Flaw> flaws = Legibility.flaws(diagram.page());
    if (flaws.isEmpty()) {
      diagram.status("No shapes overlap, no line runs through one, and no label is covered.");
      return;
    }
    List<List<Graphic>> pairs =
        flaws.stream()
            .map(flaw -> Stream.of(flaw.first(), flaw.second()).distinct().toList())
            .toList();
    int next = (pairs.lastIndexOf(diagram.selected(Graphic.class)) + 1) % flaws.size();
    diagram.canvas().select(pairs.get(next));
    diagram.canvas().reveal(pairs.get(next));
    diagram.status(
        next + 1 + " of " + flaws.size() + ": " + flaws.get(next).describe(Descriptions::of) + ".");
  }
}
