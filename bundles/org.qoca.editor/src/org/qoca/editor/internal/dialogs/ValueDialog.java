package org.qoca.editor.internal.dialogs;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.qoca.diagram.Descriptions;
import org.qoca.editor.internal.part.OpenDiagram;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.support.Limits;

/** Asks for the one number of a relation, such as the distance of a gap. */
public final class ValueDialog {
  private static final double LARGEST_RATIO = 1000;

  private ValueDialog() {}

  /** The least value of a relation's number that the user may enter. */
  public static double least(EAttribute attribute) {
    if (attribute == Literals.ASPECT_RATIO__RATIO) {
      return 1 / LARGEST_RATIO;
    }
    return attribute == Literals.CONTAIN__PADDING ? 0 : -Limits.MAGNITUDE;
  }

  /** The greatest value of a relation's number that the user may enter. */
  public static double most(EAttribute attribute) {
    return attribute == Literals.ASPECT_RATIO__RATIO ? LARGEST_RATIO : Limits.MAGNITUDE;
  }

  /** Returns false, having done nothing, unless the relation has exactly one number. */
  public static boolean edit(OpenDiagram diagram, Relation relation) {
    List<EAttribute> numbers =
        relation.eClass().getEAttributes().stream()
            .filter(attribute -> relation.eGet(attribute) instanceof Double)
            .toList();
    if (numbers.size() != 1) {
      return false;
    }
    EAttribute number = numbers.get(0);
    InputDialog dialog =
        new InputDialog(
            diagram.shell(),
            "Edit Relation",
            Controls.literal(Descriptions.of(relation)) + ".\nNew " + number.getName() + ":",
            Numbers.format((Double) relation.eGet(number)),
            typed -> Numbers.fault(typed, least(number), most(number)));
    if (dialog.open() == Window.OK) {
      double value = Numbers.parse(dialog.getValue()).orElseThrow();
      diagram.edit("Edit Relation", step -> relation.eSet(number, value));
    }
    return true;
  }
}
