package org.qoca.editor.internal.actions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.model.Connector;
import org.qoca.model.Shape;

/** Routes afresh the selected connectors and those at the selected shapes, or else all. */
final class RerouteOperation {
  private RerouteOperation() {}

  static Operation create() {
    return Operation.when(
        "reroute", diagram -> !connectors(diagram).isEmpty(), RerouteOperation::reroute);
  }

  private static Collection<Connector> connectors(OpenDiagram diagram) {
    if (diagram.canvas().selection().isEmpty()) {
      return diagram.page().getConnectors();
    }
    Set<Connector> connectors = new LinkedHashSet<>(diagram.selected(Connector.class));
    diagram
        .selected(Shape.class)
        .forEach(shape -> connectors.addAll(diagram.live().connectorsOf(shape)));
    return connectors;
  }

  private static void reroute(OpenDiagram diagram) {
    List<Connector> connectors = List.copyOf(connectors(diagram));
    List<String> summary = new ArrayList<>();
    diagram.edit(
        "Reroute",
        tx -> summary.add(diagram.canvas().viewer().pageFigure().scene().reroute(connectors)));
    summary.forEach(diagram::status);
  }
}
