package org.qoca.diagram.internal.drag;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/**
 * What letting go of a dragged selection would do besides moving it.
 *
 * @param parents the shapes that would change their parent, each with the new one or none
 * @param sequence the row or stack in which the shapes would take a place
 * @param index how many other members would come before them
 * @param releases whether they would leave the relations that tie them to other shapes
 */
record Drop(
    Map<Shape, Optional<Shape>> parents, @Nullable Relation sequence, int index, boolean releases) {
  /** Returns the container that the shapes would enter, if it is new to them. */
  Optional<Shape> entered() {
    return parents.values().stream().flatMap(Optional::stream).findFirst();
  }
}
