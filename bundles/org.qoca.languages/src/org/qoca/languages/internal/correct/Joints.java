package org.qoca.languages.internal.correct;

import java.util.LinkedHashSet;
import java.util.Set;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Relations hold between shapes, so an end of a connector gets an invisible one, a joint, for as
 * long as a relation needs it.
 */
public final class Joints {
  private static final double SIZE = 4;

  private final Transaction tx;
  private final Set<Shape> made = new LinkedHashSet<>();

  /** Works within one edit. */
  public Joints(Transaction tx) {
    this.tx = tx;
  }

  Shape at(Tip tip, Vec place) {
    Shape present = tip.joint();
    if (present != null) {
      return present;
    }
    Shape joint = QocaFactory.eINSTANCE.createShape();
    joint.setKind(ShapeKind.JOINT);
    Edits.setBox(tx, joint, Box.centered(place, SIZE, SIZE));
    tx.page().getShapes().add(joint);
    tip.moveTo(joint, place);
    made.add(joint);
    return joint;
  }

  /** Deletes the joints that this edit has left without relations. Their ends come loose. */
  public void release() {
    Set<Shape> spare = new LinkedHashSet<>(made);
    for (Element element : tx.touched()) {
      if (element instanceof Relation gone
          && gone.eContainer() == null
          && gone.getOrigin() != null) {
        gone.getMembers().stream()
            .filter(Shape.class::isInstance)
            .map(Shape.class::cast)
            .forEach(spare::add);
      }
    }
    LivePage live = tx.live();
    spare.removeIf(
        shape ->
            shape.getKind() != ShapeKind.JOINT
                || shape.eContainer() == null
                || !live.relationsOf(shape).isEmpty()
                || live.connectorsOf(shape).size() > 1);
    for (Shape joint : spare) {
      live.connectorsOf(joint).stream()
          .flatMap(connector -> Tip.of(connector).stream())
          .filter(tip -> tip.joint() == joint)
          .forEach(tip -> tip.moveTo(null, tip.aim()));
    }
    Edits.delete(tx, spare);
    made.clear();
  }
}
