package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Proposes a layered drawing and changes nothing. A container with children is sized round them and
 * may span ranks; any other shape keeps its size and carries its children along.
 *
 * <p>ELK's layered algorithm orders the ranks, and its network simplex ranks and places the nodes.
 * ELK is given a flat graph, because its own nesting keeps a container within one rank and knows
 * nothing of shapes that must share a rank. Where ELK would take more than about a second, sweeps
 * of near-linear cost stand in for it.
 */
public final class LayeredLayout {
  /**
   * What a connector asks of the layout.
   *
   * @param minRanks how many ranks it spans at least; negative if it has no say in the ranking
   * @param weight how much it counts that it is short and straight
   * @param label the room to keep for its label; zero for none
   */
  public record Wish(int minRanks, double weight, Vec label) {
    /** One rank or more, and no label. */
    public static final Wish PLAIN = new Wish(1, 1, Vec.ZERO);
  }

  /**
   * A drawing whose top left corner is at the origin.
   *
   * @param boxes of every shape, nested ones too, in page coordinates
   * @param bends of every connector with both ends on the shapes; empty where it runs straight
   * @param labels the centres of the labels that room was kept for
   * @param coarse whether the graph was too large for ELK to order
   */
  public record Proposal(
      Map<Shape, Box> boxes,
      Map<Connector, List<Vec>> bends,
      Map<Connector, Vec> labels,
      boolean coarse) {}

  private final Collection<Shape> shapes;
  private final Collection<Connector> connectors;
  private final List<List<Shape>> sameRanks = new ArrayList<>();
  private final List<Shape> first = new ArrayList<>();
  private final List<Shape> last = new ArrayList<>();
  private Direction direction = Direction.SOUTH;
  private Spacing spacing = new Spacing(30, 50, 14);
  private Function<Connector, Wish> wishes = connector -> Wish.PLAIN;
  private Function<Shape, Vec> leastSizes = container -> Vec.ZERO;

  /** Connectors with an end that is not on one of the shapes are left out. */
  public LayeredLayout(Collection<Shape> shapes, Collection<Connector> connectors) {
    this.shapes = shapes;
    this.connectors = connectors;
  }

  /** Where connectors point; south unless set. */
  public LayeredLayout direction(Direction flow) {
    direction = flow;
    return this;
  }

  /** The gaps between neighbours in a rank, between ranks, and inside containers. */
  public LayeredLayout spacing(double betweenNodes, double betweenRanks, double padding) {
    spacing = new Spacing(betweenNodes, betweenRanks, padding);
    return this;
  }

  /** What each connector asks for. */
  public LayeredLayout wishes(Function<Connector, Wish> ofConnector) {
    wishes = ofConnector;
    return this;
  }

  /** The least size of each container, as for its title. */
  public LayeredLayout leastSizes(Function<Shape, Vec> ofContainer) {
    leastSizes = ofContainer;
    return this;
  }

  /** Puts the centres of these shapes on one line across the flow. */
  public LayeredLayout sameRank(List<Shape> members) {
    sameRanks.add(members);
    return this;
  }

  /** Puts these shapes in the first rank. */
  public LayeredLayout firstRank(List<Shape> members) {
    first.addAll(members);
    return this;
  }

  /** Puts these shapes in the last rank. */
  public LayeredLayout lastRank(List<Shape> members) {
    last.addAll(members);
    return this;
  }

  /** Lays out. The same input gives the same proposal. */
  public Proposal propose(Progress progress) {
    String stage = "Laying out";
    progress.report(stage, 0);
    Graph graph = new Graph(new Flow(direction), spacing, shapes, leastSizes);
    connectors.forEach(connector -> graph.connect(connector, wishes.apply(connector)));
    new Ranking(graph).rank(sameRanks, first, last);
    progress.report(stage, 0.2);
    Grid grid = new Grid(graph);
    boolean byElk = ElkOrdering.order(grid);
    progress.report(stage, 0.5);
    new Sweeps(grid).order(byElk, progress);
    new Placement(grid).place();
    progress.report(stage, 0.9);
    return new Assembly(graph, grid).proposal(!byElk);
  }
}
