package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.reading.CompanionFinder;
import org.qoca.diagram.internal.reading.HolderTree;
import org.qoca.diagram.internal.reading.MessageFinder;
import org.qoca.diagram.internal.reading.ShapeRoles;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/**
 * What belongs together on a page, whether or not its file groups it: frames and what they hold,
 * cards with their icons, the cells of tables and pools, and captions. It is read once, and does
 * not follow later changes.
 */
public final class DrawingStructure {

  /**
   * Two shapes that touch at a side, with one or both of its ends flush.
   *
   * @param along the axis that the side runs along
   */
  public record AdjoiningCells(Shape one, Shape other, Axis along, List<CommonEdge> edges) {
    /** Returns whether they have the whole side in common, as two lanes do. */
    public boolean shareWholeSide() {
      return edges.size() == CommonEdge.WHOLE_SIDE;
    }
  }

  private final ShapeRoles roles;
  private final HolderTree holders;
  private final List<List<Shape>> companions;
  private final List<AdjoiningCells> cells = new ArrayList<>();
  private final List<Connector> messages;
  private final Set<Shape> withConnectedContents = new HashSet<>();
  private final Set<Shape> withInnerConnector = new HashSet<>();

  private DrawingStructure(Page page) {
    roles = new ShapeRoles(page);
    holders = new HolderTree(page, roles);
    messages = MessageFinder.find(page);
    companions = CompanionFinder.find(page, roles, holders);
    page.getShapes().stream().filter(Adjacency::isDrawn).forEach(this::findCells);
    dropChanceContacts();
    for (Connector edge : roles.edges()) {
      Set<Shape> aroundSource = new HashSet<>(holdersOf(edge.getSource()));
      withConnectedContents.addAll(aroundSource);
      withConnectedContents.addAll(holdersOf(edge.getTarget()));
      holdersOf(edge.getTarget()).stream()
          .filter(aroundSource::contains)
          .forEach(withInnerConnector::add);
    }
  }

  /** Reads a page. */
  public static DrawingStructure of(Page page) {
    return new DrawingStructure(page);
  }

  private void findCells(Shape shape) {
    for (Shape other : roles.drawnAtBorder(body(shape), CommonEdge.TOLERANCE)) {
      for (Axis along : roles.isBehind(other, shape) ? Axis.VALUES : List.<Axis>of()) {
        List<CommonEdge> edges = CommonEdge.between(body(other), body(shape), along);
        if (edges.size() == CommonEdge.WHOLE_SIDE
            || !edges.isEmpty() && Adjacency.mayBeCell(shape) && Adjacency.mayBeCell(other)) {
          cells.add(new AdjoiningCells(other, shape, along, edges));
        }
      }
    }
  }

  /**
   * Plain boxes also touch by chance: where both lie on others by accident, or where they have only
   * part of a side in common and neither is in a table.
   */
  private void dropChanceContacts() {
    cells.removeIf(pair -> isInHeap(pair.one) && isInHeap(pair.other));
    Set<Shape> inTables = new HashSet<>();
    cells.stream()
        .filter(AdjoiningCells::shareWholeSide)
        .forEach(pair -> Collections.addAll(inTables, pair.one, pair.other));
    cells.removeIf(
        pair ->
            Stream.of(pair.one, pair.other)
                .noneMatch(each -> inTables.contains(each) || looksLikeFrame(each)));
  }

  private boolean isInHeap(Shape shape) {
    return !looksLikeFrame(shape)
        && roles.drawnIn(body(shape)).stream()
            .anyMatch(
                other ->
                    other != shape
                        && other.getKind() != ShapeKind.TEXT
                        && Adjacency.separation(body(shape), body(other)) < -CommonEdge.TOLERANCE
                        && roles.coversByAccident(other, shape));
  }

  /** Returns whether the connector is drawn, between two different shapes. */
  public static boolean joinsTwoShapes(Connector connector) {
    return ShapeRoles.joinsTwoShapes(connector);
  }

  /** Returns whether it is a container, has its label at an edge, or is a dashed boundary. */
  public static boolean looksLikeFrame(Shape shape) {
    return ShapeRoles.looksLikeFrame(shape);
  }

  /** Returns the box that the shape had, or that of its letters if it is a free text. */
  public Box body(Shape shape) {
    return roles.body(shape);
  }

  /** Returns the drawn shapes that reached into a small area, from back to front. */
  public List<Shape> drawnIn(Box area) {
    return roles.drawnIn(area);
  }

  /** Returns the smallest shape that holds it. */
  public @Nullable Shape holderOf(Shape shape) {
    return holders.holderOf(shape);
  }

  /** Returns its holder, the holder of that, and so on. */
  public List<Shape> holdersOf(Shape shape) {
    List<Shape> found = new ArrayList<>();
    for (Shape up = holderOf(shape); up != null; up = holderOf(up)) {
      found.add(up);
    }
    return found;
  }

  /** Returns what it holds directly. */
  public List<Shape> contentsOf(Shape shape) {
    return holders.contentsOf(shape);
  }

  /** Returns whether the shape is made to hold a drawing of its own, and is not merely a card. */
  public boolean isFrame(Shape shape) {
    return roles.isFrame(shape);
  }

  /** Returns whether the shape is a part of its holder, such as an icon, and never moves in it. */
  public boolean isAttached(Shape shape) {
    return holders.isAttached(shape);
  }

  /** Returns whether a connector joins the shape to another. */
  public boolean isConnected(Shape shape) {
    return roles.isConnected(shape);
  }

  /** Returns whether a connector ends on a shape inside it. */
  public boolean hasConnectedContents(Shape shape) {
    return withConnectedContents.contains(shape);
  }

  /** Returns whether a connector joins two shapes inside it. */
  public boolean hasInnerConnector(Shape shape) {
    return withInnerConnector.contains(shape);
  }

  /** Returns whether a shape lies on a larger one only because nobody has moved it yet. */
  public boolean coversByAccident(Shape smaller, Shape larger) {
    return !holders.isWithin(smaller, larger) && roles.coversByAccident(smaller, larger);
  }

  /** Returns pairs that keep their offset: parts of one figure, or a shape and its caption. */
  public List<List<Shape>> companions() {
    return companions;
  }

  /** Returns the neighbouring cells of tables and lanes of pools. */
  public List<AdjoiningCells> adjoiningCells() {
    return cells;
  }

  /** Returns the messages of a sequence diagram, whose order from the top carries meaning. */
  public List<Connector> messages() {
    return messages;
  }
}
