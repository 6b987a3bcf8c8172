package org.qoca.editor.internal.document;

import java.util.List;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.commands.EditCommand;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.NoticeBar;
import org.qoca.model.Relation;

/** Tells the user what is wrong with the relations of a page that has just been opened. */
final class OpeningNotices {
  private final DiagramHost host;
  private final DiagramCanvas canvas;

  OpeningNotices(DiagramHost host, DiagramCanvas canvas) {
    this.host = host;
    this.canvas = canvas;
  }

  void hide() {
    host.notices().hide(NoticeBar.Topic.SWITCHED_OFF);
    host.notices().hide(NoticeBar.Topic.BROKEN);
  }

  void show(LivePage live) {
    reportSwitchedOff(live.openingConflicts());
    reportBroken(live);
  }

  /** Opening moves nothing, so a file edited by hand or merged may not meet its relations. */
  private void reportBroken(LivePage live) {
    int broken = Relations.broken(live.page()).size();
    if (broken > 0) {
      String text =
          "The shapes in this file do not meet " + Controls.count(broken, "relation") + ".";
      Runnable repair =
          () -> canvas.viewer().execute(new EditCommand(live, "Repair", OpeningNotices::repair));
      host.notices().show(NoticeBar.Topic.BROKEN, text, new NoticeBar.Choice("Repair", repair));
    }
  }

  /** An edit solves only for what it touches, so the broken relations are switched on anew. */
  private static void repair(Transaction step) {
    List<Relation> broken = Relations.broken(step.page());
    broken.forEach(relation -> relation.setEnabled(false));
    step.solve();
    broken.forEach(relation -> relation.setEnabled(true));
  }

  private void reportSwitchedOff(List<Conflict> found) {
    if (found.isEmpty()) {
      return;
    }
    List<Relation> off = found.stream().map(conflict -> conflict.relations().get(0)).toList();
    String text =
        off.size() == 1
            ? "A relation conflicts with others and was switched off: "
                + Descriptions.of(off.get(0))
            : off.size() + " relations conflict with others and were switched off";
    Runnable reveal =
        () -> {
          canvas.select(off);
          canvas.reveal(off.get(0).getMembers());
          host.showView(WorkbenchIds.RELATIONS_VIEW);
        };
    host.notices()
        .show(
            NoticeBar.Topic.SWITCHED_OFF,
            Controls.oneLine(text) + ".",
            new NoticeBar.Choice("Show", reveal));
  }
}
