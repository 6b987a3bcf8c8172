package org.qoca.editor.internal.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.ui.IPageLayout;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Level;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.Relations;
import org.qoca.diagram.SnapStrength;
import org.qoca.editor.internal.dialogs.FormulaDialog;
import org.qoca.editor.internal.dialogs.ValueDialog;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.document.WorkbenchIds;
import org.qoca.editor.internal.files.SnapPreference;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.model.Align;
import org.qoca.model.Formula;
import org.qoca.model.Guideline;
import org.qoca.model.QocaPackage;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** The Relate menu. */
final class RelationOperations {

  /** Commands are enabled by this many selected elements, so that selecting all stays quick. */
  private static final int MAX_EXAMINED = 200;

  private RelationOperations() {}

  static List<Operation> all() {
    List<Operation> all = new ArrayList<>();
    for (RelationCommand command : Relations.commands()) {
      all.add(
          Operation.when(command.id(), d -> acceptsSelection(d, command), d -> relate(d, command)));
    }
    all.add(Operation.always("formula", diagram -> new FormulaDialog(diagram, null).open()));
    all.add(
        Operation.toggle(
            "preferred", OpenDiagram::prefersNewRelations, OpenDiagram::setPrefersNewRelations));
    all.add(Operation.when("release", d -> ofSelection(d).findAny().isPresent(), d -> release(d)));
    all.add(Operation.when("firm", d -> !lightOnes(d).isEmpty(), RelationOperations::makeFirm));
    for (SnapStrength strength : SnapStrength.values()) {
      all.add(
          Operation.toggle(
              "snap-" + strength.name().toLowerCase(Locale.ROOT),
              diagram -> SnapPreference.get() == strength,
              (diagram, on) -> {
                SnapPreference.set(strength);
                diagram.host().stateChanged();
              }));
    }
    all.add(Operation.onSelected("guideline", Align.class, RelationOperations::addGuidelines));
    all.add(flag("relation-on", QocaPackage.Literals.RELATION__ENABLED, "Switch Relation"));
    all.add(
        flag("relation-preferred", QocaPackage.Literals.RELATION__PREFERRED, "Change Relation"));
    all.add(Operation.onSelected("relation-edit", Relation.class, RelationOperations::edit));
    all.add(
        Operation.always(
            "relations", diagram -> diagram.host().showView(WorkbenchIds.RELATIONS_VIEW)));
    return all;
  }

  private static boolean acceptsSelection(OpenDiagram diagram, RelationCommand command) {
    return command.accepts(
        diagram.canvas().selection().stream()
            .filter(element -> element instanceof Shape || element instanceof Guideline)
            .limit(MAX_EXAMINED)
            .toList());
  }

  private static void relate(OpenDiagram diagram, RelationCommand command) {
    List<Relation> made = command.make(diagram.canvas().selection());
    made.forEach(relation -> relation.setPreferred(diagram.prefersNewRelations()));
    boolean added =
        diagram.edit(command.title(), step -> made.forEach(each -> Relations.add(step, each)));
    if (added && !made.isEmpty()) {
      diagram.status("From now on: " + Descriptions.of(made.get(0)) + ".");
    }
  }

  private static Stream<Relation> ofSelection(OpenDiagram diagram) {
    return diagram.canvas().selection().stream()
        .flatMap(element -> diagram.live().relationsOf(element).stream());
  }

  /** Returns the light alignments that are selected, or that selected shapes are in. */
  private static List<Align> lightOnes(OpenDiagram diagram) {
    return Stream.concat(diagram.selected(Relation.class).stream(), ofSelection(diagram))
        .filter(each -> Level.of(each) == Level.LIGHT)
        .map(Align.class::cast)
        .distinct()
        .toList();
  }

  private static void makeFirm(OpenDiagram diagram) {
    List<Align> light = lightOnes(diagram);
    diagram.edit("Make Firm", step -> light.forEach(align -> align.setLight(false)));
  }

  private static void release(OpenDiagram diagram) {
    List<Relation> relations = ofSelection(diagram).distinct().toList();
    diagram.edit("Remove Relations", step -> Edits.delete(step, relations));
    diagram.status("Removed " + Controls.count(relations.size(), "relation") + ".");
  }

  private static void addGuidelines(OpenDiagram diagram) {
    List<Align> alignments = diagram.selected(Align.class);
    EditOperations.addAndSelect(
        diagram,
        "Add Guideline",
        step -> alignments.stream().map(align -> Relations.addGuideline(step, align)).toList());
  }

  private static void edit(OpenDiagram diagram) {
    Relation relation = diagram.selected(Relation.class).get(0);
    diagram.canvas().select(List.of(relation));
    if (relation instanceof Formula formula) {
      new FormulaDialog(diagram, formula).open();
    } else if (!ValueDialog.edit(diagram, relation)) {
      diagram.host().showView(IPageLayout.ID_PROP_SHEET);
    }
  }

  private static Operation flag(String name, EAttribute flag, String label) {
    Predicate<OpenDiagram> any = diagram -> !diagram.selected(Relation.class).isEmpty();
    Predicate<OpenDiagram> set =
        any.and(d -> d.selected(Relation.class).stream().allMatch(r -> (Boolean) r.eGet(flag)));
    Consumer<OpenDiagram> flip =
        diagram -> {
          List<Relation> relations = diagram.selected(Relation.class);
          boolean value = !set.test(diagram);
          diagram.edit(label, step -> Edits.set(step, relations, flag, value));
        };
    return new Operation(name, any, flip, set);
  }
}
