package org.qoca.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Marks from back to front, and a box that holds them all. */
public record Drawing(List<Mark> marks, Box bounds) {
  public static final Drawing EMPTY = new Drawing(List.of(), Box.EMPTY);

  public static Drawing of(List<Mark> marks) {
    if (marks.isEmpty()) {
      return EMPTY;
    }
    Box bounds = marks.get(0).bounds();
    for (int i = 1; i < marks.size(); i++) {
      bounds = bounds.union(marks.get(i).bounds());
    }
    return new Drawing(List.copyOf(marks), bounds);
  }

  public Drawing moved(double dx, double dy) {
    List<Mark> moved = new ArrayList<>(marks.size());
    for (Mark mark : marks) {
      moved.add(mark.moved(dx, dy));
    }
    return new Drawing(Collections.unmodifiableList(moved), bounds.moved(dx, dy));
  }
}
