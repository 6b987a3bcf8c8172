package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Notes;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Limits;

/** The cells of a sheet, linked to their parents, with ids that are present and unique. */
final class CellTree {
  /** The root and a layer lie above the outermost shapes. */
  private static final int DEEPEST = Limits.NESTING + 2;

  private final Map<String, Cell> byId = new HashMap<>();
  private final List<Cell> backToFront = new ArrayList<>();

  CellTree(List<Cell> cells, Notes notes) throws FormatException {
    Ids ids = new Ids(List.of());
    cells.forEach(cell -> ids.claim(cell.id));
    for (Cell cell : cells) {
      if (byId.containsKey(cell.id)) {
        notes.add(Notes.Kind.NEW_ID, cell.id);
        cell.id = ids.next(cell.id + "_");
      } else if (cell.id.isEmpty()) {
        cell.id = ids.next("cell");
      }
      byId.put(cell.id, cell);
    }
    List<Cell> roots = new ArrayList<>();
    for (Cell cell : cells) {
      Cell parent = byId.get(cell.parentId);
      if (parent == null) {
        roots.add(cell);
      } else {
        parent.adopt(cell);
      }
    }
    for (Cell root : roots) {
      visit(root, 0);
    }
    if (backToFront.size() < cells.size()) {
      Set<Cell> reached = new HashSet<>(backToFront);
      Cell lost = cells.stream().filter(cell -> !reached.contains(cell)).findFirst().orElseThrow();
      throw new FormatException("the parents of cell '" + lost.id + "' form a cycle");
    }
  }

  /** Every cell after its parent, in the order of drawing. */
  List<Cell> backToFront() {
    return backToFront;
  }

  @Nullable
  Cell find(String id) {
    return byId.get(id);
  }

  private void visit(Cell cell, int depth) throws FormatException {
    if (depth > DEEPEST) {
      throw new FormatException("nested deeper than the limit of " + Limits.NESTING + " levels");
    }
    backToFront.add(cell);
    for (Cell child : cell.children) {
      visit(child, depth + 1);
    }
  }
}
