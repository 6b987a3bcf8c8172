package org.qoca.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A spatial index of boxes: a hierarchical hash grid. An update takes constant time, and a query
 * takes time in proportion to the items near its area. Results come in no particular order, but the
 * same on every run.
 *
 * <p>Each item is stored once, in the cell that holds its centre, at the finest level whose cells
 * are at least as large as the item.
 */
public final class BoxIndex<T> {

  /** In pixels: about the size of a typical shape, so that a cell holds only a few. */
  private static final double FINEST_CELL = 128;

  /** Bounds the search for a level when a box is infinite. Its cells are 2^47 pixels wide. */
  private static final int COARSEST_LEVEL = 40;

  private record IndexedItem<T>(T item, Box box, int level, long cell) {}

  private final Map<T, IndexedItem<T>> entries = new HashMap<>();
  private final List<Map<Long, List<IndexedItem<T>>>> levels = new ArrayList<>();

  /** Adds the item, or moves it. */
  public void put(T item, Box box) {
    double extent = Math.max(box.width(), box.height());
    int level = 0;
    while (level < COARSEST_LEVEL && cellSize(level) < extent) {
      level++;
    }
    double size = cellSize(level);
    IndexedItem<T> entry =
        new IndexedItem<>(
            item, box, level, key(cell(box.centerX(), size), cell(box.centerY(), size)));
    removeFromCell(entries.put(item, entry));
    while (levels.size() <= level) {
      levels.add(new LinkedHashMap<>());
    }
    levels.get(level).computeIfAbsent(entry.cell(), cell -> new ArrayList<>(4)).add(entry);
  }

  /** Does nothing if the item is absent. */
  public void remove(T item) {
    removeFromCell(entries.remove(item));
  }

  /** The box last put for the item, or null. */
  public @Nullable Box box(T item) {
    IndexedItem<T> entry = entries.get(item);
    return entry == null ? null : entry.box();
  }

  public int size() {
    return entries.size();
  }

  public void clear() {
    entries.clear();
    levels.clear();
  }

  /** The items whose boxes overlap or touch the area. */
  public List<T> query(Box area) {
    List<T> found = new ArrayList<>();
    visit(area, found::add);
    return found;
  }

  /**
   * Offers those items to the visitor, which must not change the index, until it answers false.
   *
   * @return whether all were visited
   */
  public boolean visit(Box area, Predicate<T> visitor) {
    for (int level = 0; level < levels.size(); level++) {
      if (!levels.get(level).isEmpty() && !visitLevel(level, area, visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean visitLevel(int level, Box area, Predicate<T> visitor) {
    Map<Long, List<IndexedItem<T>>> cells = levels.get(level);
    double size = cellSize(level);
    long left = cell(area.x() - size / 2, size);
    long right = cell(area.right() + size / 2, size);
    long top = cell(area.y() - size / 2, size);
    long bottom = cell(area.bottom() + size / 2, size);
    if ((right - left + 1.0) * (bottom - top + 1.0) > cells.size()) {
      for (List<IndexedItem<T>> cell : cells.values()) {
        if (!visitCell(cell, area, visitor)) {
          return false;
        }
      }
      return true;
    }
    for (long row = top; row <= bottom; row++) {
      for (long column = left; column <= right; column++) {
        List<IndexedItem<T>> cell = cells.get(key(column, row));
        if (cell != null && !visitCell(cell, area, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean visitCell(List<IndexedItem<T>> cell, Box area, Predicate<T> visitor) {
    for (IndexedItem<T> entry : cell) {
      if (entry.box().intersects(area) && !visitor.test(entry.item())) {
        return false;
      }
    }
    return true;
  }

  private void removeFromCell(@Nullable IndexedItem<T> entry) {
    if (entry == null) {
      return;
    }
    Map<Long, List<IndexedItem<T>>> cells = levels.get(entry.level());
    List<IndexedItem<T>> cell = cells.get(entry.cell());
    cell.removeIf(other -> other == entry);
    if (cell.isEmpty()) {
      cells.remove(entry.cell());
    }
  }

  private static double cellSize(int level) {
    return FINEST_CELL * (1L << level);
  }

  private static long cell(double coordinate, double size) {
    return (int) Math.floor(coordinate / size);
  }

  /**
   * Packs a cell's coordinates, one to one. The odd factor keeps the cells of a diagonal from
   * sharing a hash code.
   */
  private static long key(long column, long row) {
    return (column << 32 | row & 0xffffffffL) * 0x9E3779B97F4A7C15L;
  }
}
