package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.DrawingStructure;
import org.qoca.diagram.DrawingStructure.AdjoiningCells;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.UnionFind;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Lanes of one length that lie side by side, with connected shapes in them.
 *
 * @param lanes in their order
 * @param along the axis of their length
 * @param border the shape that they fill, if there is one
 */
record Pool(List<Shape> lanes, Axis along, Optional<Shape> border) {
  /**
   * Returns the pools among the selection, and notes the tables that are to be left as they are.
   */
  static List<Pool> find(WorkingCopy workingCopy, Predicate<Shape> isSelected) {
    DrawingStructure structure = workingCopy.structure();
    UnionFind<Shape> tables = new UnionFind<>();
    Map<Shape, List<AdjoiningCells>> sides = new HashMap<>();
    for (AdjoiningCells pair : structure.adjoiningCells()) {
      tables.union(pair.one(), pair.other());
      Stream.of(pair.one(), pair.other())
          .forEach(cell -> sides.computeIfAbsent(cell, key -> new ArrayList<>()).add(pair));
    }
    Set<Shape> holdingCells = new HashSet<>();
    sides.keySet().stream()
        .filter(structure::hasConnectedContents)
        .forEach(cell -> holdingCells.addAll(structure.holdersOf(cell)));
    List<Pool> pools = new ArrayList<>();
    for (List<Shape> cells : tables.sets()) {
      if (!cells.stream().allMatch(isSelected)
          || cells.stream().noneMatch(structure::hasConnectedContents)
          || cells.stream().anyMatch(workingCopy::isRigid)
          || structure.holdersOf(cells.get(0)).stream().anyMatch(sides::containsKey)) {
        continue;
      }
      Axis along = sides.get(cells.get(0)).get(0).along();
      boolean areLanes =
          cells.stream()
              .allMatch(
                  cell ->
                      !holdingCells.contains(cell)
                          && structure.holderOf(cell) == structure.holderOf(cells.get(0))
                          && sides.get(cell).stream()
                              .allMatch(pair -> pair.along() == along && pair.shareWholeSide()));
      if (areLanes) {
        pools.add(of(cells, along, structure));
      } else {
        workingCopy.noteLeft(
            "the table of " + Descriptions.ofSeveral(cells),
            "its rows and columns give the shapes their meaning");
      }
    }
    return pools;
  }

  private static Pool of(List<Shape> cells, Axis along, DrawingStructure structure) {
    List<Shape> lanes =
        cells.stream()
            .sorted(
                Comparator.comparingDouble(
                    Measure.center(AxisGeometry.perpendicular(along))::inModel))
            .toList();
    Shape holder = structure.holderOf(lanes.get(0));
    return new Pool(
        lanes,
        along,
        holder != null
                && structure.contentsOf(holder).stream()
                    .allMatch(each -> lanes.contains(each) || structure.isAttached(each))
            ? Optional.of(holder)
            : Optional.empty());
  }

  Box bounds() {
    return lanes.stream().map(Box::of).reduce(Box::union).orElseThrow();
  }
}
