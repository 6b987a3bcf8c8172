package org.qoca.diagram.internal.solving;

import java.util.List;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** What solving needs to know about how a page hangs together. */
public interface Structure {
  /** Returns the relations that have the element as a member. Not to be changed or kept. */
  List<Relation> relationsOf(Element member);

  /** Returns the shapes whose parent this is. Not to be changed or kept. */
  List<Shape> childrenOf(Shape shape);
}
