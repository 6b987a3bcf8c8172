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
 * Computes a layered drawing by Sugiyama's method, and changes nothing. A container with children
 * is sized round them and may span ranks; any other shape keeps its size and carries its children
 * along.
 *
 * <p>The phases are {@link RankAssignment}, {@link ProperLayering}, {@link ElkOrdering} with {@link
 * BarycentreOrdering}, {@link CoordinateAssignment} and {@link PolylineRouter}. On small graphs
 * ranking and coordinates use ELK's network simplex, and ELK suggests an order; each phase has a
 * size beyond which a heuristic of near-linear cost takes over. ELK is given a flat graph, because
 * its own nesting keeps a container within one rank and knows nothing of shapes that must share a
 * rank.
 */
public final class LayeredLayout {
  /**
   * The layout options of one connector.
   *
   * @param minRanks how many ranks it spans at least; negative if it does not affect the ranking
   * @param weight how much it counts that it is short and straight
   * @param label the room to keep for its label; zero for none
   */
  public record EdgeOptions(int minRanks, double weight, Vec label) {
    /** One rank or more, and no label. */
    public static final EdgeOptions DEFAULT = new EdgeOptions(1, 1, Vec.ZERO);
  }

  /**
   * A drawing whose top left corner is at the origin.
   *
   * @param boxes of every shape, nested ones too, in page coordinates
   * @param bends of every connector with both ends on the shapes; empty where it runs straight
   * @param labels the centres of the labels that room was kept for
   * @param coarse whether the graph was too large for ELK to order
   */
  public record LayeredDrawing(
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
  private LayerSpacing spacing = new LayerSpacing(30, 50, 14);
  private Function<Connector, EdgeOptions> edgeOptions = connector -> EdgeOptions.DEFAULT;
  private Function<Shape, Vec> minSizes = container -> Vec.ZERO;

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
    spacing = new LayerSpacing(betweenNodes, betweenRanks, padding);
    return this;
  }

  /** Sets the options of each connector. */
  public LayeredLayout edgeOptions(Function<Connector, EdgeOptions> ofConnector) {
    edgeOptions = ofConnector;
    return this;
  }

  /** Sets the minimum size of each container, as for its title. */
  public LayeredLayout minSizes(Function<Shape, Vec> ofContainer) {
    minSizes = ofContainer;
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

  /** Computes the drawing. The same input gives the same result. */
  public LayeredDrawing layOut(Progress progress) {
    String stage = "Laying out";
    progress.report(stage, 0);
    ClusteredGraph graph =
        new ClusteredGraph(new FlowTransform(direction), spacing, shapes, minSizes);
    connectors.forEach(connector -> graph.connect(connector, edgeOptions.apply(connector)));
    new RankAssignment(graph).rank(sameRanks, first, last);
    progress.report(stage, 0.2);
    ProperLayering layering = new ProperLayering(graph);
    boolean byElk = ElkOrdering.order(layering);
    progress.report(stage, 0.5);
    new BarycentreOrdering(layering).order(byElk, progress);
    new CoordinateAssignment(layering).assign();
    progress.report(stage, 0.9);
    return new DrawingBuilder(graph, layering).build(!byElk);
  }
}
