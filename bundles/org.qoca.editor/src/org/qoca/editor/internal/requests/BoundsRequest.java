package org.qoca.editor.internal.requests;

import java.util.List;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.ResizeDirection;
import org.qoca.model.Axis;
import org.qoca.scene.Vec;

/**
 * Asks to move or resize edit parts. The first of them leads: it is the one that snaps, and its
 * edit policy answers for them all.
 */
public final class BoundsRequest extends ChangeBoundsRequest {
  private final Vec offset;
  private final @Nullable ResizeDirection direction;
  private final double snapRange;
  private final boolean free;
  private DragStyle style = DragStyle.DROP;
  private @Nullable Vec grab;

  /**
   * @param offset how far the parts, or their handle, should go on the page
   * @param direction by which they are resized; null for a move
   * @param snapRange from how far away on the page a snap line attracts
   * @param free whether the parts break free of their relations
   */
  public BoundsRequest(
      List<?> parts,
      Vec offset,
      @Nullable ResizeDirection direction,
      double snapRange,
      boolean free) {
    super(direction == null ? RequestConstants.REQ_MOVE : RequestConstants.REQ_RESIZE);
    setEditParts(parts);
    this.offset = offset;
    this.direction = direction;
    this.snapRange = snapRange;
    this.free = free;
  }

  /** Converts a request of GEF's own, such as an add-on sends, from screen pixels. */
  public static BoundsRequest of(ChangeBoundsRequest request, List<?> parts, double zoom) {
    if (request instanceof BoundsRequest own) {
      return own;
    }
    int direction = request.getResizeDirection();
    int across = side(direction, PositionConstants.WEST, PositionConstants.EAST);
    int down = side(direction, PositionConstants.NORTH, PositionConstants.SOUTH);
    ResizeDirection handle = null;
    for (ResizeDirection each : ResizeDirection.values()) {
      if (each.side(Axis.X) == across && each.side(Axis.Y) == down) {
        handle = each;
      }
    }
    // GEF moves the left and top edges by the move delta, and the other two by the size delta.
    Vec offset =
        new Vec(
            across > 0 ? request.getSizeDelta().width : request.getMoveDelta().x,
            down > 0 ? request.getSizeDelta().height : request.getMoveDelta().y);
    return new BoundsRequest(parts, offset.times(1 / zoom), handle, 0, false);
  }

  private static int side(int direction, int start, int end) {
    return (direction & start) != 0 ? -1 : (direction & end) != 0 ? 1 : 0;
  }

  /** Says what sort of move this is, and where on the page it began, and returns the request. */
  public BoundsRequest as(DragStyle newStyle, @Nullable Vec pressed) {
    style = newStyle;
    grab = pressed;
    return this;
  }

  public DragStyle style() {
    return style;
  }

  /** Null if no pointer makes the move. */
  public @Nullable Vec grab() {
    return grab;
  }

  public Vec offset() {
    return offset;
  }

  public @Nullable ResizeDirection direction() {
    return direction;
  }

  public double snapRange() {
    return snapRange;
  }

  public boolean isFree() {
    return free;
  }
}
