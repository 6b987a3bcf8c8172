package org.qoca.diagram.internal.solving;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.relations.Containers;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** The relations and the nesting of a page, as far as solving needs them. */
public interface PageStructure {
  /** Returns the relations that have the element as a member. Not to be changed or kept. */
  List<Relation> relationsOf(Element member);

  /** Returns the stack that the element is the container of. */
  default @Nullable Relation ownStack(Element element) {
    return Containers.ownStack(element, relationsOf(element));
  }

  /** Returns the stack that lays the element out. */
  default @Nullable Relation enclosingStack(Element element) {
    return Containers.enclosingStack(element, relationsOf(element));
  }

  /** Returns a new list of the shapes whose box in the model touches the area. */
  List<Shape> shapesIn(Box area);

  /** Returns the shapes whose parent this is. Not to be changed or kept. */
  List<Shape> childrenOf(Shape shape);
}
