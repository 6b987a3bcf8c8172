package org.qoca.layout;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Direction;

/**
 * How to lay out.
 *
 * @param direction where a tree grows or a layered graph flows; null for the way it is drawn
 * @param gap the room between neighbours, in pixels; levels are twice as far apart
 * @param minimumArea whether {@link LayoutStyle#SEPARATE} also packs the shapes together
 * @param containerDirections where the contents of containers flow in a layered layout, by their
 *     ids
 */
public record LayoutOptions(
    LayoutStyle style,
    @Nullable Direction direction,
    double gap,
    boolean minimumArea,
    Map<String, Direction> containerDirections) {

  /** In pixels. Keeps a mistyped gap from pushing coordinates beyond the model's limit. */
  private static final int MAX_GAP = 10_000;

  /** Throws {@link IllegalArgumentException} if the gap is out of range. */
  public LayoutOptions {
    if (!(gap >= 0 && gap <= MAX_GAP)) {
      throw new IllegalArgumentException("the gap must be from 0 to " + MAX_GAP + ", not " + gap);
    }
  }

  /** Returns the default options for the style: in the direction of the drawing, and not packed. */
  public static LayoutOptions of(LayoutStyle style) {
    return new LayoutOptions(style, null, style.defaultGap(), false, Map.of());
  }

  /** Returns these options with another direction. */
  public LayoutOptions withDirection(Direction flow) {
    return new LayoutOptions(style, flow, gap, minimumArea, containerDirections);
  }

  /** Returns these options with another gap. */
  public LayoutOptions withGap(double pixels) {
    return new LayoutOptions(style, direction, pixels, minimumArea, containerDirections);
  }

  /** Returns these options, packing or not. */
  public LayoutOptions withMinimumArea(boolean pack) {
    return new LayoutOptions(style, direction, gap, pack, containerDirections);
  }

  /** Returns these options with directions for containers. */
  public LayoutOptions withContainerDirections(Map<String, Direction> byId) {
    return new LayoutOptions(style, direction, gap, minimumArea, Map.copyOf(byId));
  }
}
