package org.qoca.layout.internal.separate;

import java.util.ArrayList;
import java.util.List;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/**
 * Overlap is removed between bounding boxes. Bodies whose boxes overlap while their shapes and
 * letters do not are therefore made one, or they would be pushed apart for nothing.
 */
final class InterlockingBodies {
  /** Joining two bodies enlarges their box, which may then reach a third. */
  private static final int MAX_ROUNDS = 4;

  private InterlockingBodies() {}

  /** Returns the bodies for removing overlap. */
  static BodyTree joined(WorkingCopy workingCopy) {
    BodyTree bodies = new BodyTree(workingCopy, BodyTree.GroupingMode.SEPARATE);
    for (int round = 0; round < MAX_ROUNDS && join(workingCopy, bodies); round++) {
      bodies = new BodyTree(workingCopy, BodyTree.GroupingMode.SEPARATE);
    }
    return bodies;
  }

  private static boolean join(WorkingCopy workingCopy, BodyTree bodies) {
    boolean any = false;
    for (List<RigidBody> siblings : bodies.siblings()) {
      BoxIndex<RigidBody> index = new BoxIndex<>();
      siblings.forEach(body -> index.put(body, body.bounds()));
      for (RigidBody body : siblings) {
        // A body that does cover another has to move anyway, and can make room as it does.
        if (index.visit(
            body.bounds(), other -> other == body || !covers(workingCopy, body, other))) {
          for (RigidBody other : index.query(body.bounds())) {
            if (other != body && AxisGeometry.overlap(body.bounds(), other.bounds())) {
              workingCopy.keepRigid(List.of(body.shape(), other.shape()));
              any = true;
            }
          }
        }
      }
    }
    return any;
  }

  private static boolean covers(WorkingCopy workingCopy, RigidBody one, RigidBody other) {
    List<Box> others = drawn(workingCopy, other);
    return drawn(workingCopy, one).stream()
        .anyMatch(box -> others.stream().anyMatch(each -> AxisGeometry.overlap(box, each)));
  }

  private static List<Box> drawn(WorkingCopy workingCopy, RigidBody body) {
    List<Box> boxes = new ArrayList<>();
    for (Shape shape : body.shapes()) {
      if (!shape.isHidden() && shape.getKind() != ShapeKind.GROUP) {
        boxes.add(
            shape.getKind() == ShapeKind.TEXT
                ? workingCopy.structure().body(shape)
                : AxisGeometry.boundingBox(shape));
      }
    }
    body.contents().forEach(inner -> boxes.addAll(drawn(workingCopy, inner)));
    return boxes;
  }
}
