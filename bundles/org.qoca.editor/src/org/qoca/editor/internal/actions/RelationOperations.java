package org.qoca.editor.internal.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.qoca.diagram.Change;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Edits;
import org.qoca.diagram.RelationKind;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Result;
import org.qoca.editor.internal.dialogs.Controls;
import org.qoca.editor.internal.dialogs.FormulaDialog;
import org.qoca.editor.internal.part.OpenDiagram;
import org.qoca.editor.internal.views.RelationsView;
import org.qoca.model.Align;
import org.qoca.model.Guideline;
import org.qoca.model.QocaPackage;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** The Relate menu. */
final class RelationOperations {
  private static final int ENOUGH_TO_JUDGE = 200;

  private RelationOperations() {}

  static List<Operation> all() {
    List<Operation> all = new ArrayList<>();
    for (RelationKind kind : RelationKind.values()) {
      all.add(Operation.when(nameOf(kind), d -> suits(d, kind), d -> relate(d, kind)));
    }
    all.add(Operation.always("formula", diagram -> new FormulaDialog(diagram, null).open()));
    all.add(
        Operation.toggle(
            "preferred", OpenDiagram::prefersNewRelations, OpenDiagram::setPrefersNewRelations));
    all.add(Operation.when("release", d -> ofSelection(d).findAny().isPresent(), d -> release(d)));
    all.add(Operation.onSelected("guideline", Align.class, RelationOperations::addGuidelines));
    all.add(flag("relation-on", QocaPackage.Literals.RELATION__ENABLED, "Switch Relation"));
    all.add(
        flag("relation-preferred", QocaPackage.Literals.RELATION__PREFERRED, "Change Relation"));
    all.add(Operation.onSelected("relation-edit", Relation.class, RelationOperations::edit));
    all.add(Operation.always("relations", diagram -> diagram.editor().showView(RelationsView.ID)));
    return all;
  }

  private static String nameOf(RelationKind kind) {
    return switch (kind) {
      case ALIGN_CENTER -> "align-center-x";
      case ALIGN_MIDDLE -> "align-center-y";
      case MIN_GAP_X -> "minimum-gap-x";
      case MIN_GAP_Y -> "minimum-gap-y";
      default -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    };
  }

  private static boolean suits(OpenDiagram diagram, RelationKind kind) {
    return kind.accepts(
        diagram.canvas().selection().stream()
            .filter(element -> element instanceof Shape || element instanceof Guideline)
            .limit(ENOUGH_TO_JUDGE)
            .toList());
  }

  private static void relate(OpenDiagram diagram, RelationKind kind) {
    List<Relation> made = kind.make(diagram.canvas().selection());
    made.forEach(relation -> relation.setPreferred(diagram.prefersNewRelations()));
    Result result =
        diagram.edit(kind.title(), step -> made.forEach(each -> Relations.add(step, each)));
    if (result instanceof Change && !made.isEmpty()) {
      diagram.status("From now on: " + Descriptions.of(made.get(0)) + ".");
    }
  }

  private static Stream<Relation> ofSelection(OpenDiagram diagram) {
    return diagram.canvas().selection().stream()
        .flatMap(element -> diagram.live().relationsOf(element).stream());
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
    diagram.open(diagram.selected(Relation.class).get(0));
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
