package org.qoca.diagram.internal.drag;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Snap;
import org.qoca.diagram.SnapStrength;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.relations.Containers;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** Turns the snap lines on which a shape was dropped into lasting alignments. */
public final class SnapAlignments {
  private SnapAlignments() {}

  /** Keeps each line as an alignment, which joins those that its two members are in already. */
  public static void keep(Transaction tx, List<Snap> snaps, SnapStrength strength) {
    for (Snap snap : strength == SnapStrength.NONE ? List.<Snap>of() : snaps) {
      boolean isStacked =
          Containers.enclosingStack(snap.shape(), tx.live().relationsOf(snap.shape())) != null;
      if (!isStacked
          && areKin(tx.live(), snap)
          && (tx.page().getLanguage() == null || !isLeftToLanguage(snap))) {
        tx.live().edit("Align", inner -> keep(inner, snap, strength == SnapStrength.LIGHT));
      }
    }
  }

  /** Shapes in different containers are level by chance, unless a connector joins them. */
  private static boolean areKin(LivePage live, Snap snap) {
    return !(snap.target() instanceof Shape other)
        || other.getParent() == snap.shape().getParent()
        || live.connectorsOf(other).stream()
            .anyMatch(each -> each.getSource() == snap.shape() || each.getTarget() == snap.shape());
  }

  /**
   * A visual language places texts, joints and nested shapes. A chance snap must not overrule it.
   */
  private static boolean isLeftToLanguage(Snap snap) {
    return hasNoOutline(snap.shape())
        || snap.target() instanceof Shape other
            && (hasNoOutline(other) || Box.of(other).intersects(Box.of(snap.shape())));
  }

  private static boolean hasNoOutline(Shape shape) {
    return shape.getKind() == ShapeKind.TEXT || shape.getKind() == ShapeKind.JOINT;
  }

  private static void keep(Transaction tx, Snap snap, boolean light) {
    Align firm = alignment(tx.live(), snap.target(), snap.anchor(), false);
    if (firm != null && firm.getMembers().contains(snap.shape())) {
      return;
    }
    Align ofTarget = alignment(tx.live(), snap.target(), snap.anchor(), light);
    Align ofShape = alignment(tx.live(), snap.shape(), snap.anchor(), light);
    Align merged = ofTarget != null ? ofTarget : ofShape;
    if (merged == null) {
      merged = QocaFactory.eINSTANCE.createAlign();
      merged.setAnchor(snap.anchor());
      merged.setLight(light);
      tx.page().getRelations().add(merged);
    }
    merged.getMembers().addAll(List.of(snap.target(), snap.shape()));
    if (ofShape != null && ofShape != merged) {
      merged.getMembers().addAll(ofShape.getMembers());
      Removal.delete(tx, List.of(ofShape));
    }
    tx.keep(snap.target());
  }

  private static @Nullable Align alignment(
      LivePage live, Element member, Anchor anchor, boolean light) {
    for (Relation relation : live.relationsOf(member)) {
      if (relation instanceof Align align
          && align.getAnchor() == anchor
          && align.isEnabled()
          && align.isLight() == light
          && !align.isPreferred()
          && align.getOrigin() == null) {
        return align;
      }
    }
    return null;
  }
}
