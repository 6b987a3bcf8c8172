package org.qoca.diagram;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/**
 * A page with its solver and its indexes. As a {@link GeometrySource} it tells where things are
 * now, which during a drag is not what the model says. No look-up scans the page, and each returns
 * a copy.
 */
public interface LivePage extends GeometrySource {
  /** Is told what has to be drawn again. */
  interface Listener {
    /**
     * These shapes, guidelines and connectors (their bend points or loose ends) have new live
     * geometry because a drag moved on, was cancelled or was committed.
     */
    default void moved(Collection<Element> elements) {}

    /**
     * These elements were added, removed or changed in the model; the page stands for its own
     * attributes. Called once after each edit, undo or redo, and at once for any other change.
     */
    default void changed(Set<Element> elements) {}

    /**
     * An edit of this page is about to end, with all shapes in their places. What the listener
     * changes now becomes part of it, and must move no shape.
     */
    default void finishing() {}
  }

  /** Returns the live view of a page, which must be in a document. */
  static LivePage of(Page page) {
    if (page.eContainer() instanceof Document document) {
      return LiveDocument.of(document).page(page);
    }
    throw new IllegalArgumentException("page '" + page.getId() + "' is in no document");
  }

  /** Returns the model. */
  Page page();

  /** Returns the document that the page is in. */
  LiveDocument document();

  /** Returns where the guideline is now. */
  double position(Guideline guideline);

  /** Returns the element of this page with that id. */
  @Nullable
  Element element(String id);

  /** Returns the relations that have the shape or guideline as a member, switched off or not. */
  List<Relation> relationsOf(Element member);

  /** Returns the relations that the recognition brought about. */
  List<Relation> relationsFrom(Recognition origin);

  /** Returns the recognitions that have the element as a part. */
  List<Recognition> recognitionsOf(Element part);

  /** Returns the connectors that start or end at the shape. */
  List<Connector> connectorsOf(Shape shape);

  /** Returns the shapes whose parent this is. */
  List<Shape> childrenOf(Shape shape);

  /** Returns the shapes whose box in the model touches the area, in no particular order. */
  List<Shape> shapesIn(Box area);

  /** Returns words for an element that tell it from the others, and are no id. */
  String nameOf(Element element);

  /** Returns an unused id that suits the kind of element. */
  String freshId(Element element);

  /** Returns the conflicts found on opening. The first relation of each was switched off. */
  List<Conflict> openingConflicts();

  /**
   * Runs code that changes the model in any way, and then moves shapes until the relations hold
   * again. If they cannot, or the code throws, the model is as it was. An edit within an edit is
   * taken back alone when refused, and otherwise is part of the outer step: its own change must
   * then not be undone.
   *
   * @throws IllegalArgumentException if a box is not within the limits, or a shape is inside itself
   * @throws UnsolvedException if the solver gives up, as beginning a drag also may
   */
  Result edit(String label, Consumer<Transaction> body);

  /**
   * As {@link #edit}, but shapes that were apart push each other instead of coming to overlap. A
   * new relation that could hold only with shapes on one another is refused.
   */
  Result guardedEdit(String label, Consumer<Transaction> body);

  /** Begins a {@link DragStyle#PLAIN plain} move. */
  default Drag beginMove(Collection<? extends Element> selection) {
    return beginMove(selection, DragStyle.PLAIN, null);
  }

  /**
   * Begins to move shapes, guidelines and connectors. Descendants come along.
   *
   * @param grab where the pointer is; null for the centre of the first shape
   */
  Drag beginMove(Collection<? extends Element> selection, DragStyle style, @Nullable Vec grab);

  /** Begins to resize shapes by the same handle of each. What follows pushes what is in its way. */
  Drag beginResize(Collection<Shape> shapes, ResizeDirection direction);

  /** Adds a listener. */
  void addListener(Listener listener);

  /** Removes a listener. */
  void removeListener(Listener listener);
}
