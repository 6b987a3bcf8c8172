package org.qoca.editor.internal.figures;

import java.util.List;
import org.qoca.scene.Mark;

/** A layer of handles or feedback, in screen coordinates. It repaints only marks that change. */
public final class MarksFigure extends ScreenFigure {
  private List<Mark> marks = List.of();

  public List<Mark> marks() {
    return marks;
  }

  public void show(List<Mark> next) {
    for (int i = 0; i < Math.max(marks.size(), next.size()); i++) {
      if (i >= marks.size() || i >= next.size() || !marks.get(i).equals(next.get(i))) {
        damage(marks, i);
        damage(next, i);
      }
    }
    marks = List.copyOf(next);
  }

  public void clear() {
    show(List.of());
  }

  @Override
  protected void paint(Painter painter) {
    painter.paint(marks);
  }

  private void damage(List<Mark> list, int index) {
    if (index < list.size()) {
      damage(list.get(index).bounds());
    }
  }
}
