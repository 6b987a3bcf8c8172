package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Limits;

/** The cells of a diagram, linked to their parents, with ids that are present and unique. */
final class CellTree {
  /** The root and a layer are two more levels above the outermost shapes. */
  private static final int MAX_DEPTH = Limits.NESTING + 2;

  private final Map<String, MxCell> byId = new HashMap<>();
  private final List<MxCell> backToFront = new ArrayList<>();

  CellTree(List<MxCell> cells, ImportReport report) throws FormatException {
    Ids ids = new Ids(List.of());
    cells.forEach(cell -> ids.claim(cell.id));
    for (MxCell cell : cells) {
      if (byId.containsKey(cell.id)) {
        report.add(ImportReport.Simplification.NEW_ID, cell.id);
        cell.id = ids.next(cell.id + "_");
      } else if (cell.id.isEmpty()) {
        cell.id = ids.next("cell");
      }
      byId.put(cell.id, cell);
    }
    List<MxCell> roots = new ArrayList<>();
    for (MxCell cell : cells) {
      MxCell parent = byId.get(cell.parentId);
      if (parent == null) {
        roots.add(cell);
      } else {
        parent.addChild(cell);
      }
    }
    for (MxCell root : roots) {
      visit(root, 0);
    }
    if (backToFront.size() < cells.size()) {
      Set<MxCell> reached = new HashSet<>(backToFront);
      MxCell unreachable =
          cells.stream().filter(cell -> !reached.contains(cell)).findFirst().orElseThrow();
      throw new FormatException("the parents of cell '" + unreachable.id + "' form a cycle");
    }
  }

  /** Every cell after its parent, in the order of drawing. */
  List<MxCell> backToFront() {
    return backToFront;
  }

  @Nullable
  MxCell find(String id) {
    return byId.get(id);
  }

  private void visit(MxCell cell, int depth) throws FormatException {
    if (depth > MAX_DEPTH) {
      throw new FormatException("nested deeper than the limit of " + Limits.NESTING + " levels");
    }
    backToFront.add(cell);
    for (MxCell child : cell.children) {
      visit(child, depth + 1);
    }
  }
}
