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
import org.qoca.layout.layered.Cell.Link;

/** Has ELK's layered algorithm order and place the cells of each rank, unaware of clusters. */
final class ElkOrdering {
  private static final int MOST_CELLS_AND_LINKS = 6000;
  private static final int MOST_FOR_THOROUGH = 1000;
  private static final double RANK_STEP = 10;

  private record Port(Cell cell, double offset, PortSide side) {}

  static {
    // Outside ELK's own launcher nothing else tells it how to copy its default values.
    LayoutMetaDataService.initElkReflect();
  }

  private final List<ElkNode> nodes = new ArrayList<>();
  private final Map<Port, ElkPort> ports = new HashMap<>();

  private ElkOrdering() {}

  /** Returns false, having done nothing, if the graph is too large. */
  static boolean order(Grid grid) {
    int size = grid.cells.stream().mapToInt(cell -> 1 + cell.out.size()).sum();
    if (size > MOST_CELLS_AND_LINKS) {
      return false;
    }
    new ElkOrdering().run(grid, size <= MOST_FOR_THOROUGH);
    return true;
  }

  private void run(Grid grid, boolean thorough) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.INTERACTIVE);
    root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, grid.graph.spacing.node());
    root.setProperty(LayeredOptions.THOROUGHNESS, thorough ? 20 : 2);
    for (Cell cell : grid.cells) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setLocation(cell.rank * RANK_STEP, 0);
      node.setDimensions(1, Math.max(1, cell.breadth));
      node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
      nodes.add(node);
    }
    for (Cell cell : grid.cells) {
      for (Link link : cell.out) {
        ElkGraphUtil.createSimpleEdge(
            ports.computeIfAbsent(new Port(cell, link.fromOffset(), PortSide.EAST), this::create),
            ports.computeIfAbsent(
                new Port(link.to(), link.toOffset(), PortSide.WEST), this::create));
      }
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    for (Cell cell : grid.cells) {
      ElkNode node = nodes.get(cell.index);
      cell.across = node.getY() + node.getHeight() / 2;
    }
    grid.sortRanks();
  }

  private ElkPort create(Port place) {
    ElkNode node = nodes.get(place.cell().index);
    ElkPort port = ElkGraphUtil.createPort(node);
    port.setProperty(LayeredOptions.PORT_SIDE, place.side());
    port.setLocation(place.side() == PortSide.EAST ? 1 : 0, node.getHeight() / 2 + place.offset());
    return port;
  }
}
