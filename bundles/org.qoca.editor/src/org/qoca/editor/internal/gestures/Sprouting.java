package org.qoca.editor.internal.gestures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Snap;
import org.qoca.diagram.Snaps;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.model.Anchor;
import org.qoca.model.Connector;
import org.qoca.model.QocaPackage;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** What a click on the arrow beside a shape does: it joins the next shape that way, or adds one. */
public final class Sprouting {
  private static final double GAP = 60;
  private static final double LOOK_AHEAD = 180;

  private Sprouting() {}

  public static void grow(DiagramViewer viewer, Shape from, Vec way) {
    Routing routing = ConnectGesture.usualRouting(viewer.live().page());
    Optional<Shape> neighbour = neighbour(viewer.live(), from, way);
    if (neighbour.isPresent()) {
      List<Connector> known =
          viewer.live().connectorsOf(from).stream()
              .filter(each -> each.getSource() == from && each.getTarget() == neighbour.get())
              .toList();
      if (known.isEmpty()) {
        viewer.create("Add Connector", tx -> join(tx, from, neighbour.get(), routing));
      } else {
        viewer.selectElements(known);
      }
      return;
    }
    viewer.create(
        "Add Shape",
        tx -> {
          Shape shape = successor(tx, from, way);
          join(tx, from, shape, routing);
          Anchor anchor = way.x() == 0 ? Anchor.CENTER_X : Anchor.CENTER_Y;
          double position = Measure.of(anchor).of(Box.of(from));
          Snaps.keep(tx, List.of(new Snap(shape, anchor, from, anchor, position)));
          return shape;
        });
    viewer.revealElements(viewer.selection());
  }

  private static Connector join(Transaction tx, Shape from, Shape to, Routing routing) {
    Connector connector = Edits.addConnector(tx, from, to);
    connector.setRouting(routing);
    return connector;
  }

  /** A shape like the first, except that a decision is followed by a plain step. */
  private static Shape successor(Transaction tx, Shape from, Vec way) {
    boolean decision = from.getKind() == ShapeKind.DIAMOND;
    Vec size =
        decision
            ? ShapeGesture.usualSize(ShapeKind.RECTANGLE)
            : new Vec(from.getWidth(), from.getHeight());
    Vec step =
        new Vec(
            way.x() * ((from.getWidth() + size.x()) / 2 + GAP),
            way.y() * ((from.getHeight() + size.y()) / 2 + GAP));
    Box box = Box.centered(Box.of(from).center().plus(step), size.x(), size.y());
    Shape shape = Edits.addShape(tx, decision ? ShapeKind.RECTANGLE : from.getKind(), box);
    if (!decision) {
      for (var feature : QocaPackage.Literals.GRAPHIC.getEAttributes()) {
        if (feature != QocaPackage.Literals.GRAPHIC__LABEL) {
          shape.eSet(feature, from.eGet(feature));
        }
      }
      shape.setLabelPlacement(from.getLabelPlacement());
    }
    return shape;
  }

  private static Optional<Shape> neighbour(LivePage live, Shape from, Vec way) {
    Box box = Box.of(from);
    Box ahead = box.union(box.moved(way.x() * LOOK_AHEAD, way.y() * LOOK_AHEAD)).grown(-1);
    return live.shapesIn(ahead).stream()
        .filter(
            shape ->
                !shape.isHidden()
                    && shape.getKind() != ShapeKind.TEXT
                    && shape.getKind() != ShapeKind.GROUP
                    && !Box.of(shape).intersects(box))
        .min(Comparator.comparingDouble(shape -> Box.of(shape).center().distance(box.center())));
  }
}
