package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.edits.Row;
import org.qoca.diagram.internal.edits.RowEdit;
import org.qoca.diagram.internal.relations.Containers;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.diagram.internal.structure.Footprint;
import org.qoca.diagram.internal.structure.FreePlace;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Decimals;
import org.qoca.model.support.Ids;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Copy and paste. What is copied is the content of a {@code .qoca} file with one page. */
public final class CopyPaste {
  private CopyPaste() {}

  /**
   * Copies shapes with their descendants, guidelines and connectors, along with the connectors,
   * relations and recognitions that lie within them. An end that leads outside comes loose.
   */
  public static byte[] copy(LivePage live, Collection<? extends Element> selection)
      throws FormatException {
    return DocumentFormat.toBytes(SelectionCopier.copyOf(live, selection));
  }

  /**
   * Adds the first page of a file's content under fresh ids, displaced by the offset.
   *
   * @return the outermost shapes, the connectors and the guidelines that were added
   */
  public static List<Element> paste(Transaction tx, byte[] content, Vec offset)
      throws FormatException {
    return paste(tx, DocumentFormat.read(content), offset);
  }

  /**
   * Copies and pastes in one go. The copy of a member of a row or stack takes the place after it,
   * and any other the nearest free place.
   *
   * @param offset for a copy of nothing but connectors and guidelines
   */
  public static List<Element> duplicate(
      Transaction tx, Collection<? extends Element> selection, Vec offset) {
    LivePage live = tx.live();
    Document content = SelectionCopier.copyOf(live, selection);
    List<Shape> roots = Elements.roots(selection);
    Relation stack =
        roots.size() == 1
            ? Containers.enclosingStack(roots.get(0), live.relationsOf(roots.get(0)))
            : null;
    List<Row> rows = roots.size() == 1 ? Row.containing(live, roots.get(0)) : List.of();
    if (roots.isEmpty()) {
      return paste(tx, content, offset);
    }
    Shape parent = roots.get(0).getParent();
    Shape growing =
        parent != null
                && parent.getKind() == ShapeKind.CONTAINER
                && roots.stream().allMatch(each -> each.getParent() == parent)
            ? parent
            : null;
    List<Element> pasted =
        add(tx, content, stack == null ? clearOffset(live, content, Vec.ZERO, growing) : Vec.ZERO);
    if (stack == null && rows.isEmpty()) {
      nest(tx, pasted, growing);
      return pasted;
    }
    Shape copy = (Shape) pasted.get(0);
    boolean placed =
        stack != null
            ? tx.attempt(
                inner ->
                    Reparenting.insertIntoStack(
                        tx, stack, List.of(copy), stack.getMembers().indexOf(roots.get(0))),
                () -> true)
            : RowEdit.insert(
                tx, rows.get(0), copy, rows.get(0).members().indexOf(roots.get(0)) + 1);
    if (!placed) {
      tx.note("Relations keep the others from making room for the copy.");
    }
    return pasted;
  }

  /**
   * Returns the offset nearest to the one given at which the shapes of the first page would cover
   * none. They may lie on a shape that is a frame round all of them.
   */
  public static Vec clearOffset(LivePage live, Document content, Vec offset) {
    return clearOffset(live, content, offset, null);
  }

  private static Vec clearOffset(
      LivePage live, Document content, Vec offset, @Nullable Shape growing) {
    List<Shape> shapes = content.getPages().get(0).getShapes();
    Optional<Box> covered =
        shapes.stream()
            .map(each -> Footprint.of(each, Box.of(each)).extent())
            .reduce(Box::union)
            .map(box -> box.moved(offset.x(), offset.y()));
    if (covered.isEmpty()) {
      return offset;
    }
    Box box = covered.get();
    Set<Shape> frames = new HashSet<>(live.shapesIn(box));
    frames.removeIf(
        each ->
            !Adjacency.holds(Box.of(each), box)
                || Adjacency.area(each) < 2 * box.width() * box.height());
    if (growing != null) {
      frames.add(growing);
      frames.addAll(Elements.ancestors(growing));
    }
    Vec shift = FreePlace.shift(live, box, each -> !frames.contains(each), frames);
    Box placed = box.moved(shift.x(), shift.y());
    // A frame that is full, and does not grow, is in the way like any other shape.
    if (growing == null && frames.removeIf(each -> !Adjacency.holds(Box.of(each), placed))) {
      shift = FreePlace.shift(live, box, each -> !frames.contains(each), frames);
    }
    return offset.plus(shift);
  }

  /** Returns the box round the shapes and points on the first page, for choosing an offset. */
  public static Box bounds(Document content) {
    Page page = content.getPages().get(0);
    return Stream.concat(
            page.getShapes().stream().map(Box::of),
            page.getConnectors().stream()
                .flatMap(connector -> Elements.storedPoints(connector).stream())
                .map(point -> Box.centered(Vec.of(point), 0, 0)))
        .reduce(Box::union)
        .orElse(Box.EMPTY);
  }

  /** Pastes content that has been read already, and takes the elements out of it. */
  public static List<Element> paste(Transaction tx, Document content, Vec offset) {
    List<Element> pasted = add(tx, content, offset);
    nest(tx, pasted, null);
    return pasted;
  }

  /** Puts pasted shapes into the container given, or else into the one that they lie in. */
  private static void nest(Transaction tx, List<Element> pasted, @Nullable Shape given) {
    List<Shape> roots = Elements.ofType(Shape.class, pasted);
    Shape container = given != null ? given : commonTarget(tx.live(), roots);
    if (container != null) {
      tx.live().edit("Nest", inner -> Reparenting.reparent(inner, roots, container));
    }
  }

  private static List<Element> add(Transaction tx, Document content, Vec offset) {
    Page from = content.getPages().get(0);
    renew(tx.live(), from, offset);
    displace(from, offset);
    List<Shape> roots = Elements.roots(from.getShapes());
    List<Element> pasted = new ArrayList<>(roots);
    pasted.addAll(from.getConnectors());
    pasted.addAll(from.getGuidelines());
    tx.hold(from.getShapes());
    Page to = tx.page();
    transfer(from.getShapes(), to.getShapes()::add);
    transfer(from.getConnectors(), to.getConnectors()::add);
    transfer(from.getGuidelines(), to.getGuidelines()::add);
    transfer(from.getRecognitions(), to.getRecognitions()::add);
    transfer(from.getRelations(), tx::tryAdd);
    return pasted;
  }

  private static <T> void transfer(List<T> from, Consumer<T> to) {
    List<T> items = List.copyOf(from);
    from.clear();
    items.forEach(to);
  }

  private static @Nullable Shape commonTarget(LivePage live, List<Shape> shapes) {
    Set<Shape> pasted = Elements.withDescendants(live, shapes);
    Shape first = shapes.isEmpty() ? null : Reparenting.dropTarget(live, shapes.get(0), pasted);
    for (Shape shape : shapes) {
      if (first == null || Reparenting.dropTarget(live, shape, pasted) != first) {
        return null;
      }
    }
    return first;
  }

  /** Gives every element a fresh id, and has each relation adapt to those and to the offset. */
  private static void renew(LivePage live, Page page, Vec offset) {
    List<Runnable> updates = new ArrayList<>();
    for (Relation relation : List.copyOf(page.getRelations())) {
      RelationKinds.of(relation)
          .preparePaste(relation, offset)
          .ifPresentOrElse(updates::add, () -> page.getRelations().remove(relation));
    }
    Ids.elementsOf(page).forEach(element -> element.setId(live.freshId(element)));
    updates.forEach(Runnable::run);
  }

  private static void displace(Page page, Vec offset) {
    for (Shape shape : page.getShapes()) {
      shape.setX(Decimals.denoise(shape.getX() + offset.x()));
      shape.setY(Decimals.denoise(shape.getY() + offset.y()));
    }
    for (Connector connector : page.getConnectors()) {
      for (Point point : Elements.storedPoints(connector)) {
        point.setX(Decimals.denoise(point.getX() + offset.x()));
        point.setY(Decimals.denoise(point.getY() + offset.y()));
      }
    }
    for (Guideline line : page.getGuidelines()) {
      double distance = line.getAxis() == Axis.X ? offset.x() : offset.y();
      line.setPosition(Decimals.denoise(line.getPosition() + distance));
    }
  }
}
