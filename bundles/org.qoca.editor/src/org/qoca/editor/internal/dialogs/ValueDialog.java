package org.qoca.editor.internal.dialogs;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.RelationSetting;
import org.qoca.diagram.Relations;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.NumberText;
import org.qoca.model.Relation;

/** Asks for the one number of a relation, such as the distance of a gap. */
public final class ValueDialog {

  private ValueDialog() {}

  /** Returns false, having done nothing, unless the relation has exactly one number. */
  public static boolean edit(OpenDiagram diagram, Relation relation) {
    List<RelationSetting> numbers =
        Relations.settings(relation.eClass()).stream()
            .filter(setting -> relation.eGet(setting.attribute()) instanceof Double)
            .toList();
    if (numbers.size() != 1) {
      return false;
    }
    RelationSetting setting = numbers.get(0);
    EAttribute number = setting.attribute();
    InputDialog dialog =
        new InputDialog(
            diagram.shell(),
            "Edit Relation",
            Controls.literal(Descriptions.of(relation)) + ".\nNew " + number.getName() + ":",
            NumberText.format((Double) relation.eGet(number)),
            typed -> NumberText.validate(typed, setting.least(), setting.most()));
    if (dialog.open() == Window.OK) {
      double value = NumberText.parse(dialog.getValue()).orElseThrow();
      diagram.edit("Edit Relation", step -> relation.eSet(number, value));
    }
    return true;
  }
}
