package org.qoca.editor.internal.policies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Snap;
import org.qoca.diagram.Snaps;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.handles.QuickCreateHandle;
import org.qoca.editor.internal.requests.ConnectRequest;
import org.qoca.editor.internal.requests.QuickCreateRequest;
import org.qoca.editor.internal.requests.ShapeDefaults;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.HandleProvider;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.editor.internal.viewer.SelectionFrame;
import org.qoca.model.Anchor;
import org.qoca.model.Connector;
import org.qoca.model.QocaPackage;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Puts arrows beside a shape under the pointer. A click on one connects the shape to the next one
 * that way, or adds one in line with it.
 */
public final class QuickCreateEditPolicy extends DiagramEditPolicy implements HandleProvider {
  private static final List<Vec> DIRECTIONS =
      List.of(new Vec(0, -1), new Vec(1, 0), new Vec(0, 1), new Vec(-1, 0));

  /** The gap to a new shape, which leaves room for a short label on the connector. */
  private static final double GAP = 60;

  /** A shape this near is connected instead: it lies where a new one of the default size would. */
  private static final double NEIGHBOUR_DISTANCE = 180;

  /** An arrow is left out where it would cover another shape. */
  @Override
  public List<OverlayHandle> hoverHandles() {
    DiagramViewer viewer = viewer();
    Box frame = SelectionFrame.hoverFrame(viewer.pageFigure(), shape());
    List<OverlayHandle> handles = new ArrayList<>();
    for (Vec direction : DIRECTIONS) {
      Vec at = frame.at((direction.x() + 1) / 2, (direction.y() + 1) / 2);
      Shape under = viewer.hitTester().shapeAt(at);
      if (under == null || viewer.live().box(under).contains(viewer.live().box(shape()))) {
        handles.add(new QuickCreateHandle(viewer, at, getHost(), direction));
      }
    }
    return handles;
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    if (!(request instanceof QuickCreateRequest quick)) {
      return null;
    }
    Shape from = shape();
    return neighbour(viewer().live(), from, quick.direction())
        .map(to -> create("Add Connector", tx -> connectOnce(tx, from, to)))
        .orElseGet(() -> create("Add Shape", tx -> List.of(addNext(tx, from, quick.direction()))));
  }

  private Shape shape() {
    return (Shape) getHost().getModel();
  }

  private static List<Connector> connectOnce(Transaction tx, Shape from, Shape to) {
    List<Connector> present =
        tx.live().connectorsOf(from).stream()
            .filter(each -> each.getSource() == from && each.getTarget() == to)
            .toList();
    return present.isEmpty() ? List.of(connect(tx, from, to)) : present;
  }

  private static Connector connect(Transaction tx, Shape from, Shape to) {
    Routing routing = ConnectRequest.defaultRouting(tx.page());
    Connector connector = Edits.addConnector(tx, from, to);
    connector.setRouting(routing);
    return connector;
  }

  private Shape addNext(Transaction tx, Shape from, Vec direction) {
    Shape shape = successor(tx, from, direction);
    connect(tx, from, shape);
    Anchor anchor = direction.x() == 0 ? Anchor.CENTER_X : Anchor.CENTER_Y;
    double position = Measure.of(anchor).of(Box.of(from));
    Snaps.keep(
        tx,
        List.of(new Snap(shape, anchor, from, anchor, position)),
        viewer().host().snapStrength());
    return shape;
  }

  /** A shape like the first, except that a decision is followed by a plain step. */
  private static Shape successor(Transaction tx, Shape from, Vec direction) {
    boolean decision = from.getKind() == ShapeKind.DIAMOND;
    Vec size =
        decision
            ? ShapeDefaults.size(ShapeKind.RECTANGLE)
            : new Vec(from.getWidth(), from.getHeight());
    Vec step =
        new Vec(
            direction.x() * ((from.getWidth() + size.x()) / 2 + GAP),
            direction.y() * ((from.getHeight() + size.y()) / 2 + GAP));
    Box box = Box.centered(Box.of(from).center().plus(step), size.x(), size.y());
    Shape shape = Edits.addShape(tx, decision ? ShapeKind.RECTANGLE : from.getKind(), box);
    shape.setSizing(from.getSizing() == Sizing.HUG ? Sizing.HUG : Sizing.GROW);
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

  private static Optional<Shape> neighbour(LivePage live, Shape from, Vec direction) {
    Box box = Box.of(from);
    Vec reach = direction.times(NEIGHBOUR_DISTANCE);
    // Shrunk, so that a shape which merely abuts the strip does not count.
    Box ahead = box.union(box.moved(reach.x(), reach.y())).grown(-1);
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
