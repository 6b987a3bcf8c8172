package org.qoca.scene.internal.route;

import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.FlattenedOutline;

/**
 * A part of a shape that connectors and their labels keep away from.
 *
 * @param outline of the whole shape
 */
public record Obstacle(Shape shape, FlattenedOutline outline, Box box, ObstacleKind kind) {
  /** What a line may do at an obstacle. */
  public enum ObstacleKind {
    /** It goes round. */
    BODY,
    /** It goes round the letters of a title, a free text or a label outside its shape. */
    TEXT,
    /** It may cross the edges of the box, but does not run along them. */
    BORDER
  }

  boolean isSolid() {
    return kind != ObstacleKind.BORDER;
  }

  Obstacle as(ObstacleKind other) {
    return new Obstacle(shape, outline, box, other);
  }

  /** Whether a segment comes within the clearance of the real outline, or of the letters. */
  boolean blocks(Vec from, Vec to, double clearance) {
    if (!isSolid() || !Polylines.enters(from, to, box.grown(clearance))) {
      return false;
    }
    Vec offset = to.minus(from).unit().normal().times(clearance);
    return kind == ObstacleKind.TEXT
        || outline.intersects(from, to)
        || outline.intersects(from.plus(offset), to.plus(offset))
        || outline.intersects(from.minus(offset), to.minus(offset));
  }
}
