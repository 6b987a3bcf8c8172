package org.qoca.editor.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.qoca.diagram.Descriptions;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.editparts.Grip;
import org.qoca.editor.internal.editparts.Picker;
import org.qoca.editor.internal.gestures.BendGesture;
import org.qoca.editor.internal.gestures.Berth;
import org.qoca.editor.internal.gestures.ConnectGesture;
import org.qoca.editor.internal.gestures.Gesture;
import org.qoca.editor.internal.gestures.LabelEditor;
import org.qoca.editor.internal.gestures.LabelGesture;
import org.qoca.editor.internal.gestures.MarqueeGesture;
import org.qoca.editor.internal.gestures.MoveGesture;
import org.qoca.editor.internal.gestures.Pointer;
import org.qoca.editor.internal.gestures.ReconnectGesture;
import org.qoca.editor.internal.gestures.ResizeGesture;
import org.qoca.editor.internal.gestures.ShapeGesture;
import org.qoca.editor.internal.gestures.Sprouting;
import org.qoca.model.Align;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Vec;

/** The default tool: selects, moves, resizes, connects, bends and labels. */
public final class SelectTool extends CanvasTool {
  private static final double LONG_STEP = 10;

  private final LabelEditor labels;
  private final Picker picker;

  public SelectTool(DiagramViewer viewer, LabelEditor labels) {
    super(viewer);
    this.labels = labels;
    picker = new Picker(viewer);
  }

  /** Opens the label of the shape or connector that was selected last, if any. */
  public void editLabel() {
    lastGraphic().ifPresent(labels::open);
  }

  @Override
  protected Gesture press(Pointer pointer) {
    labels.commit();
    Grip grip = viewer.overlay().gripAt(pointer.screen());
    if (grip != null) {
      return gestureOf(grip, pointer);
    }
    Element hit = picker.elementAt(pointer.screen());
    if (hit == null) {
      return new MarqueeGesture(viewer, pointer);
    }
    Element element = outermost(hit);
    boolean selected = viewer.overlay().isSelected(element);
    if (!selected && hit instanceof Shape shape && picker.isBackdrop(shape, pointer.screen())) {
      return new MarqueeGesture(viewer, pointer).onClick(() -> choose(element, pointer));
    }
    if (!selected) {
      choose(element, pointer);
    }
    return dragOf(element, pointer)
        .onClick(
            () -> {
              if (selected) {
                choose(
                    pointer.adds() || viewer.selection().size() > 1
                        ? element
                        : inside(element, hit),
                    pointer);
              }
            });
  }

  @Override
  protected int hover(Pointer pointer) {
    if (labels.isOpen()) {
      return SWT.CURSOR_ARROW;
    }
    viewer.overlay().hover(pointer.screen());
    Grip grip = viewer.overlay().gripAt(pointer.screen());
    Element element = grip == null ? picker.elementAt(pointer.screen()) : null;
    showTip(grip, element);
    if (grip instanceof Grip.Resize resize) {
      return Cursors.of(resize);
    }
    if (grip != null || element instanceof Relation) {
      return grip instanceof Grip.Sprout ? SWT.CURSOR_CROSS : SWT.CURSOR_HAND;
    }
    if (element instanceof Guideline line) {
      return line.getAxis() == Axis.X ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS;
    }
    return element instanceof Shape shape && !picker.isBackdrop(shape, pointer.screen())
        ? SWT.CURSOR_SIZEALL
        : SWT.CURSOR_ARROW;
  }

  @Override
  protected void leave() {
    viewer.overlay().hover(null);
    showTip(null, null);
  }

  @Override
  protected void finished(Pointer pointer) {
    // This is the tool to which the others hand back.
  }

  @Override
  protected void doubleClick(Pointer pointer) {
    cancel();
    Grip grip = viewer.overlay().gripAt(pointer.screen());
    Element element = picker.elementAt(pointer.screen());
    if (grip instanceof Grip.Bend bend) {
      BendGesture.remove(viewer, bend.connector(), bend.index());
    } else if (grip instanceof Grip.Sprout || pointer.adds()) {
      return;
    } else if (element instanceof Relation relation) {
      viewer.host().open(relation);
    } else if (element instanceof Graphic graphic) {
      Graphic label =
          graphic instanceof Connector connector
              ? picker.labelAt(connector, pointer.screen())
              : null;
      viewer.selectElements(List.of(graphic));
      labels.open(label == null ? graphic : label);
    } else if (element == null) {
      // No snap line has been shown, so none may be kept.
      Pointer free = new Pointer(pointer.screen(), pointer.page(), SWT.ALT);
      new ShapeGesture(viewer, labels, ShapeKind.TEXT, free).click(free);
    }
  }

  @Override
  protected void contextClick(Pointer pointer) {
    Element hit = picker.elementAt(pointer.screen());
    if (hit == null) {
      viewer.selectElements(List.of());
    } else if (!viewer.overlay().isSelected(outermost(hit))) {
      viewer.selectElements(List.of(outermost(hit)));
    }
  }

  @Override
  protected boolean key(KeyEvent event) {
    int keys = event.stateMask & SWT.MODIFIER_MASK;
    switch (event.keyCode) {
      case SWT.ESC -> viewer.selectElements(List.of());
      case SWT.F2, SWT.CR, SWT.KEYPAD_CR -> editLabel();
      case SWT.ARROW_LEFT -> nudge(new Vec(-1, 0), keys);
      case SWT.ARROW_RIGHT -> nudge(new Vec(1, 0), keys);
      case SWT.ARROW_UP -> nudge(new Vec(0, -1), keys);
      case SWT.ARROW_DOWN -> nudge(new Vec(0, 1), keys);
      default -> {
        return type(event.character, keys);
      }
    }
    return true;
  }

  /** AltGr, which some platforms report as Ctrl+Alt, types characters too. */
  private boolean type(char character, int keys) {
    int commanding = keys & ~SWT.SHIFT;
    boolean typed =
        !Character.isISOControl(character)
            && (commanding == 0 || commanding == (SWT.CTRL | SWT.ALT));
    if (typed) {
      lastGraphic().ifPresent(graphic -> labels.open(graphic, String.valueOf(character)));
    }
    return typed;
  }

  /** With nothing selected, the arrow keys scroll. */
  private void nudge(Vec way, int keys) {
    Page page = viewer.live().page();
    double step = (keys & SWT.SHIFT) == 0 ? 1 : page.isGrid() ? page.getGridSize() : LONG_STEP;
    if (!MoveGesture.nudge(viewer, way.times(step))) {
      viewer.setCamera(viewer.camera().scrolled(way.times(40)));
    }
  }

  private Gesture gestureOf(Grip grip, Pointer pointer) {
    if (grip instanceof Grip.Resize resize) {
      return new ResizeGesture(viewer, pointer, resize.shape(), resize.handle());
    }
    if (grip instanceof Grip.Sprout sprout) {
      Berth from = new Berth(sprout.shape(), null, pointer.page());
      return new ConnectGesture(
              viewer, ConnectGesture.usualRouting(viewer.live().page()), from, sprout.way())
          .onClick(() -> Sprouting.grow(viewer, sprout.shape(), sprout.way()));
    }
    if (grip instanceof Grip.Tip tip) {
      return new ReconnectGesture(viewer, tip.connector(), tip.end());
    }
    if (grip instanceof Grip.Bend bend) {
      return BendGesture.moving(viewer, bend.connector(), bend.index());
    }
    return BendGesture.pulling(viewer, ((Grip.Stretch) grip).connector(), pointer);
  }

  private Gesture dragOf(Element element, Pointer pointer) {
    if (element instanceof Connector connector && viewer.selection().size() == 1) {
      Graphic label = picker.labelAt(connector, pointer.screen());
      if (label != null) {
        return new LabelGesture(viewer, connector, label, pointer);
      }
      // An end on a joint is as good as loose: the joint comes along.
      if (Stream.of(connector.getSource(), connector.getTarget())
          .anyMatch(end -> end != null && end.getKind() != ShapeKind.JOINT)) {
        return BendGesture.pulling(viewer, connector, pointer);
      }
    }
    if (element instanceof Align align) {
      return new MoveGesture(viewer, pointer, align);
    }
    return element instanceof Relation ? ignored -> {} : new MoveGesture(viewer, pointer, element);
  }

  private void choose(Element element, Pointer pointer) {
    List<Element> next = new ArrayList<>(pointer.adds() ? viewer.selection() : List.of());
    if (!next.remove(element)) {
      next.add(element);
    }
    viewer.selectElements(next);
  }

  /**
   * A press takes the outermost group round a shape, unless something within is selected already.
   */
  private Element outermost(Element hit) {
    Element chosen = hit;
    while (!viewer.overlay().isSelected(chosen)
        && chosen instanceof Shape shape
        && shape.getParent() != null
        && shape.getParent().getKind() == ShapeKind.GROUP
        && viewer.live().childrenOf(shape.getParent()).stream()
            .noneMatch(sibling -> sibling != shape && viewer.overlay().isSelected(sibling))) {
      chosen = shape.getParent();
    }
    return chosen;
  }

  /** A click on a selected group goes one level in. */
  private static Element inside(Element group, Element hit) {
    Element inner = hit;
    while (inner != group && inner instanceof Shape shape && shape.getParent() != group) {
      inner = shape.getParent();
    }
    return inner;
  }

  private Optional<Graphic> lastGraphic() {
    return viewer.selection().stream()
        .filter(Graphic.class::isInstance)
        .map(Graphic.class::cast)
        .reduce((first, second) -> second);
  }

  private void showTip(@Nullable Grip grip, @Nullable Element element) {
    String tip = null;
    if (grip instanceof Grip.Sprout) {
      tip = "Drag to connect, or click to add the next shape";
    } else if (grip instanceof Grip.Bend) {
      tip = "Drag to move, double-click to remove";
    } else if (element instanceof Relation relation) {
      // A lone ampersand would be taken for a mnemonic.
      tip =
          Descriptions.of(relation).replace("&", "&&")
              + (!relation.isEnabled()
                  ? " (switched off)"
                  : relation.isPreferred() ? " (preferred)" : "");
    }
    if (!Objects.equals(tip, viewer.canvas().getToolTipText())) {
      viewer.canvas().setToolTipText(tip);
    }
  }
}
