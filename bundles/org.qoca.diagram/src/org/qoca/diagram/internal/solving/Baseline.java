package org.qoca.diagram.internal.solving;

import java.util.Map;
import java.util.Set;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * The drawing as it was before an edit, for judging whether the edit does harm.
 *
 * @param boxes those of the shapes that the edit has placed itself
 * @param hand the shapes that may come to overlap others, because the user is putting them there
 */
public record Baseline(Map<Shape, Box> boxes, Set<Shape> hand) {
  Box boxOf(Shape shape) {
    return boxes.getOrDefault(shape, Box.of(shape));
  }
}
