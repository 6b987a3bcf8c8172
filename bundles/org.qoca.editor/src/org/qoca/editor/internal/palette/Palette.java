package org.qoca.editor.internal.palette;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.Painter;
import org.qoca.editor.internal.tools.SelectTool;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.scene.Box;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * A narrow strip of tool icons. A tool is chosen by a click or the arrow keys, or is dragged
 * straight onto the drawing.
 */
public final class Palette extends Canvas {
  private static final int CELL = 34;
  private static final int MARGIN = 5;
  private static final int GROUP_GAP = 9;
  private static final int COLUMNS = 2;

  private final DiagramViewer viewer;
  private final List<List<PaletteItem>> groups;
  private final Map<PaletteItem, Box> cells = new LinkedHashMap<>();
  private final List<Double> separators = new ArrayList<>();
  private Theme theme = Theme.LIGHT;
  private @Nullable PaletteItem hovered;
  private @Nullable PaletteItem pressed;

  public Palette(Composite parent, DiagramViewer viewer, SelectTool select) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.viewer = viewer;
    groups = new PaletteItems(viewer).groups(select);
    arrange(COLUMNS);
    cells.keySet().forEach(item -> item.tool().onActivation(this::toolChanged));
    addListener(SWT.Paint, event -> paint(new Painter(event.gc, viewer.textRenderer())));
    addListener(SWT.MouseMove, this::mouseMove);
    addListener(SWT.MouseExit, event -> setHovered(null));
    addListener(SWT.MouseDown, this::mouseDown);
    addListener(SWT.MouseUp, this::mouseUp);
    addListener(SWT.KeyDown, this::keyDown);
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Tools: " + activeName()));
  }

  public void setTheme(Theme newTheme) {
    theme = newTheme;
    redraw();
  }

  /** The name of the chosen tool. */
  public String activeName() {
    return cells.keySet().stream()
        .filter(this::isActive)
        .map(PaletteItem::name)
        .findFirst()
        .orElse("");
  }

  /** Where the tool of that name lies in this control. */
  public Box cellOf(String name) {
    return cells.entrySet().stream()
        .filter(cell -> cell.getKey().name().equals(name))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  /** Takes more columns where two would not fit the height, and returns the width. */
  public int fitTo(int height) {
    int columns = COLUMNS;
    while (arrange(columns) > height && columns < 2 * COLUMNS) {
      columns++;
    }
    redraw();
    return columns * CELL + 2 * MARGIN + 1;
  }

  private int arrange(int columns) {
    separators.clear();
    int top = MARGIN;
    for (List<PaletteItem> group : groups) {
      if (top > MARGIN) {
        separators.add(top - GROUP_GAP / 2.0);
      }
      for (int i = 0; i < group.size(); i++) {
        cells.put(
            group.get(i),
            new Box(MARGIN + i % columns * CELL, top + i / columns * CELL, CELL, CELL));
      }
      top += (group.size() + columns - 1) / columns * CELL + GROUP_GAP;
    }
    return top - GROUP_GAP;
  }

  private void paint(Painter painter) {
    AccentColors accents = AccentColors.on(theme.background());
    Rgba line = theme.stroke().withAlpha(45);
    int width = getSize().x;
    painter.fill(painter.clip(), theme.stroke().withAlpha(12).over(theme.background()));
    painter.fill(new Box(width - 1, 0, 1, getSize().y), line);
    separators.forEach(y -> painter.fill(new Box(2 * MARGIN, y - 1, width - 4 * MARGIN, 1), line));
    MarkBuilder marks = new MarkBuilder();
    cells.forEach(
        (item, cell) -> {
          boolean active = isActive(item);
          if (active || item == hovered) {
            Pen focus =
                active && isFocusControl() ? MarkBuilder.solid(accents.selection(), 1) : Pen.NONE;
            marks.rounded(
                cell.grown(-2),
                6,
                active ? accents.selection().withAlpha(40) : theme.stroke().withAlpha(28),
                focus);
          }
          item.icon()
              .draw(
                  marks,
                  MarkBuilder.pixelCenter(cell.center()),
                  active ? accents.selection() : theme.stroke());
        });
    painter.paint(marks.marks());
  }

  private void toolChanged() {
    if (!isDisposed()) {
      redraw();
    }
  }

  private boolean isActive(PaletteItem item) {
    return viewer.getEditDomain().getActiveTool() == item.tool();
  }

  private void mouseDown(Event event) {
    PaletteItem item = event.button == 1 ? itemAt(event) : null;
    pressed = item;
    if (item != null) {
      viewer.canvas().forceFocus();
      viewer.getEditDomain().setActiveTool(item.tool());
    }
  }

  private void mouseMove(Event event) {
    setHovered(itemAt(event));
    if (isDraggedOut(event)) {
      viewer.getEditDomain().mouseMove(onDrawing(event), viewer);
    }
  }

  private void mouseUp(Event event) {
    if (isDraggedOut(event)) {
      click(onDrawing(event));
    }
    pressed = null;
  }

  private void click(MouseEvent onDrawing) {
    viewer.getEditDomain().mouseDown(onDrawing, viewer);
    viewer.getEditDomain().mouseUp(onDrawing, viewer);
  }

  private boolean isDraggedOut(Event event) {
    PaletteItem item = pressed;
    MouseEvent there = onDrawing(event);
    return item != null
        && isActive(item)
        && viewer.camera().screen().contains(new Vec(there.x, there.y));
  }

  private MouseEvent onDrawing(Event event) {
    MouseEvent moved = new MouseEvent(event);
    var point = getDisplay().map(this, viewer.canvas(), event.x, event.y);
    moved.x = point.x;
    moved.y = point.y;
    return moved;
  }

  private void keyDown(Event event) {
    int step =
        switch (event.keyCode) {
          case SWT.ARROW_RIGHT, SWT.ARROW_DOWN -> 1;
          case SWT.ARROW_LEFT, SWT.ARROW_UP -> -1;
          default -> 0;
        };
    List<PaletteItem> all = List.copyOf(cells.keySet());
    if (step != 0) {
      int now = all.stream().map(PaletteItem::name).toList().indexOf(activeName());
      viewer.getEditDomain().setActiveTool(all.get(Math.floorMod(now + step, all.size())).tool());
    } else if (event.keyCode == SWT.CR) {
      viewer.canvas().forceFocus();
      MouseEvent middle = new MouseEvent(event);
      middle.x = (int) viewer.camera().screen().centerX();
      middle.y = (int) viewer.camera().screen().centerY();
      middle.button = 1;
      middle.stateMask = 0;
      click(middle);
    }
  }

  private @Nullable PaletteItem itemAt(Event event) {
    return cells.keySet().stream()
        .filter(item -> cells.get(item).contains(new Vec(event.x, event.y)))
        .findFirst()
        .orElse(null);
  }

  private void setHovered(@Nullable PaletteItem item) {
    if (item != hovered) {
      hovered = item;
      setToolTipText(item == null ? null : item.name());
      redraw();
    }
  }
}
