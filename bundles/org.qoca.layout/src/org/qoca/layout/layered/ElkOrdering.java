package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.qoca.layout.layered.RankVertex.EdgeSegment;

/**
 * Has ELK's layered algorithm reduce crossings among the vertices of each rank. It knows nothing of
 * clusters, so its order is only a starting point for {@link BarycentreOrdering}.
 */
final class ElkOrdering {

  /**
   * In vertices and segments. ELK's time grows faster than linearly, so it is skipped beyond this.
   */
  private static final int MAX_SIZE = 6000;

  /** Up to this size, many tries at crossing reduction are affordable. */
  private static final int MAX_SIZE_FOR_THOROUGH = 1000;

  // ELK's thoroughness, which trades time for fewer crossings.
  private static final int HIGH_THOROUGHNESS = 20;
  private static final int LOW_THOROUGHNESS = 2;

  /** Our ranks reach ELK as x coordinates; any step wider than a node of width 1 will do. */
  private static final double RANK_STEP = 10;

  private record PortKey(RankVertex vertex, double offset, PortSide side) {}

  static {
    // Outside ELK's own launcher nothing else tells it how to copy its default values.
    LayoutMetaDataService.initElkReflect();
  }

  private final List<ElkNode> nodes = new ArrayList<>();
  private final Map<PortKey, ElkPort> ports = new HashMap<>();

  private ElkOrdering() {}

  /** Returns false, having done nothing, if the graph is too large. */
  static boolean order(ProperLayering layering) {
    int size = layering.vertices.stream().mapToInt(vertex -> 1 + vertex.out.size()).sum();
    if (size > MAX_SIZE) {
      return false;
    }
    new ElkOrdering().run(layering, size <= MAX_SIZE_FOR_THOROUGH);
    return true;
  }

  private void run(ProperLayering layering, boolean thorough) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.INTERACTIVE);
    root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, layering.graph.spacing.node());
    root.setProperty(LayeredOptions.THOROUGHNESS, thorough ? HIGH_THOROUGHNESS : LOW_THOROUGHNESS);
    for (RankVertex vertex : layering.vertices) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setLocation(vertex.rank * RANK_STEP, 0);
      node.setDimensions(1, Math.max(1, vertex.breadth));
      node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
      nodes.add(node);
    }
    for (RankVertex vertex : layering.vertices) {
      for (EdgeSegment segment : vertex.out) {
        ElkGraphUtil.createSimpleEdge(
            ports.computeIfAbsent(
                new PortKey(vertex, segment.fromOffset(), PortSide.EAST), this::create),
            ports.computeIfAbsent(
                new PortKey(segment.to(), segment.toOffset(), PortSide.WEST), this::create));
      }
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    for (RankVertex vertex : layering.vertices) {
      ElkNode node = nodes.get(vertex.index);
      vertex.across = node.getY() + node.getHeight() / 2;
    }
    layering.sortRanks();
  }

  private ElkPort create(PortKey key) {
    ElkNode node = nodes.get(key.vertex().index);
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setProperty(LayeredOptions.PORT_SIDE, key.side());
    port.setLocation(key.side() == PortSide.EAST ? 1 : 0, node.getHeight() / 2 + key.offset());
    return port;
  }
}
