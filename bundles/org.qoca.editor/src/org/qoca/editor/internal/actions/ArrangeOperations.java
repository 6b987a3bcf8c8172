package org.qoca.editor.internal.actions;

import java.util.List;
import org.qoca.diagram.Nesting;
import org.qoca.diagram.ZOrder;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Order and groups. */
final class ArrangeOperations {

  private ArrangeOperations() {}

  static List<Operation> all() {
    return List.of(
        order("front", ZOrder.TO_FRONT),
        order("forward", ZOrder.FORWARD),
        order("backward", ZOrder.BACKWARD),
        order("back", ZOrder.TO_BACK),
        Operation.when("group", d -> d.selected(Shape.class).size() > 1, ArrangeOperations::group),
        Operation.when("ungroup", ArrangeOperations::hasGroup, ArrangeOperations::ungroup));
  }

  private static Operation order(String name, ZOrder order) {
    return Operation.onSelected(
        name,
        Graphic.class,
        diagram -> {
          List<Element> selection = diagram.canvas().selection();
          diagram.edit(WorkbenchCommands.title(name), step -> order.apply(step, selection));
        });
  }

  private static void group(OpenDiagram diagram) {
    List<Element> selection = diagram.canvas().selection();
    EditOperations.addAndSelect(diagram, "Group", step -> List.of(Nesting.group(step, selection)));
  }

  private static boolean hasGroup(OpenDiagram diagram) {
    return diagram.selected(Shape.class).stream()
        .anyMatch(shape -> shape.getKind() == ShapeKind.GROUP);
  }

  private static void ungroup(OpenDiagram diagram) {
    List<Element> selection = diagram.canvas().selection();
    EditOperations.addAndSelect(diagram, "Ungroup", step -> Nesting.ungroup(step, selection));
  }
}
