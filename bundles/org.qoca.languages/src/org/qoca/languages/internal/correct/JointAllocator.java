package org.qoca.languages.internal.correct;

import java.util.LinkedHashSet;
import java.util.Set;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Relations hold between shapes, so an end of a connector gets an invisible shape, a joint, for as
 * long as a relation needs it.
 */
public final class JointAllocator {

  /** In pixels. Relations refer only to a joint's centre, so it need only be small. */
  private static final double SIZE = 4;

  private final Transaction tx;
  private final Set<Shape> created = new LinkedHashSet<>();

  /** Works within one edit. */
  public JointAllocator(Transaction tx) {
    this.tx = tx;
  }

  Shape jointFor(EndReferent end, Vec place) {
    Shape present = end.joint();
    if (present != null) {
      return present;
    }
    Shape joint = QocaFactory.eINSTANCE.createShape();
    joint.setKind(ShapeKind.JOINT);
    Edits.setBox(tx, joint, Box.centered(place, SIZE, SIZE));
    tx.page().getShapes().add(joint);
    end.moveTo(joint, place);
    created.add(joint);
    return joint;
  }

  /** Deletes the joints that this edit has left without relations. Their ends come loose. */
  public void release() {
    Set<Shape> unused = new LinkedHashSet<>(created);
    for (Element element : tx.touched()) {
      if (element instanceof Relation deleted
          && deleted.eContainer() == null
          && deleted.getOrigin() != null) {
        deleted.getMembers().stream()
            .filter(Shape.class::isInstance)
            .map(Shape.class::cast)
            .forEach(unused::add);
      }
    }
    LivePage live = tx.live();
    unused.removeIf(
        shape ->
            shape.getKind() != ShapeKind.JOINT
                || shape.eContainer() == null
                || !live.relationsOf(shape).isEmpty()
                || live.connectorsOf(shape).size() > 1);
    for (Shape joint : unused) {
      live.connectorsOf(joint).stream()
          .flatMap(connector -> EndReferent.of(connector).stream())
          .filter(end -> end.joint() == joint)
          .forEach(end -> end.moveTo(null, end.aimPoint()));
    }
    Edits.delete(tx, unused);
    created.clear();
  }
}
