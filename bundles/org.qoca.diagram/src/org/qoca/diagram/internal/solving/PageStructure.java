package org.qoca.diagram.internal.solving;

import java.util.List;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** The relations and the nesting of a page, as far as solving needs them. */
public interface PageStructure {
  /** Returns the relations that have the element as a member. Not to be changed or kept. */
  List<Relation> relationsOf(Element member);

  /** Returns the shapes whose parent this is. Not to be changed or kept. */
  List<Shape> childrenOf(Shape shape);
}
