package org.qoca.editor.internal.tools;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.qoca.diagram.DragStyle;
import org.qoca.editor.internal.directedit.LabelEditor;
import org.qoca.editor.internal.requests.BoundsRequest;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.scene.Vec;

/**
 * The default tool. A press goes to the drag tracker of the handle or the edit part under the
 * pointer, and keys nudge or label the selection.
 */
public final class SelectTool extends CanvasTool {
  /** How far Shift and an arrow key nudge on a page without a grid. */
  private static final double LONG_NUDGE = 10;

  /** How many screen pixels an arrow key scrolls. */
  private static final double SCROLL_STEP = 40;

  private final LabelEditor labels;

  public SelectTool(DiagramViewer viewer, LabelEditor labels) {
    super(viewer);
    this.labels = labels;
  }

  /** Opens the label of the shape or connector that was selected last, if any. */
  public void editLabel() {
    viewer
        .editPartsOf(lastGraphic().stream().toList())
        .forEach(part -> part.performRequest(new DirectEditRequest()));
  }

  @Override
  protected DragTracker createDragTracker(Pointer pointer) {
    labels.commit();
    showToolTip(null);
    org.eclipse.gef.Handle handle = viewer.findHandleAt(pointer.location());
    return handle != null
        ? handle.getDragTracker()
        : viewer.findObjectAt(pointer.location()).getDragTracker(pointer.request(REQ_SELECTION));
  }

  @Override
  protected int hover(Pointer pointer) {
    if (labels.isOpen()) {
      return SWT.CURSOR_ARROW;
    }
    viewer.overlay().hover(pointer.screen());
    OverlayHandle handle = viewer.overlay().handleAt(pointer.screen());
    if (handle != null) {
      showToolTip(handle.toolTip());
      return handle.cursor();
    }
    if (viewer.findObjectAt(pointer.location()) instanceof HoverTarget target) {
      showToolTip(target.toolTip());
      return target.cursorAt(pointer.screen());
    }
    showToolTip(null);
    return SWT.CURSOR_ARROW;
  }

  @Override
  protected void eraseHoverFeedback() {
    viewer.overlay().hover(null);
    showToolTip(null);
  }

  @Override
  protected void finished(Pointer pointer) {
    // This is the tool to which the others hand back.
  }

  @Override
  protected void doubleClick(Pointer pointer) {
    cancelDrag();
    OverlayHandle handle = viewer.overlay().handleAt(pointer.screen());
    if ((handle == null || !handle.doubleClick()) && !pointer.extendsSelection()) {
      viewer.findObjectAt(pointer.location()).performRequest(pointer.request(REQ_OPEN));
    }
  }

  @Override
  protected void contextClick(Pointer pointer) {
    EditPart hit = viewer.findObjectAt(pointer.location());
    if (hit == viewer.getContents()) {
      viewer.selectElements(List.of());
      return;
    }
    ClickSelection pressed = new ClickSelection(viewer, (Element) hit.getModel());
    if (!pressed.wasSelected()) {
      viewer.selectElements(List.of(pressed.element()));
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
    int commandKeys = keys & ~SWT.SHIFT;
    boolean typed =
        !Character.isISOControl(character)
            && (commandKeys == 0 || commandKeys == (SWT.CTRL | SWT.ALT));
    if (typed) {
      lastGraphic().ifPresent(graphic -> labels.open(graphic, String.valueOf(character)));
    }
    return typed;
  }

  /** With nothing selected, the arrow keys scroll. */
  private void nudge(Vec direction, int keys) {
    List<Element> movable = MoveTracker.movable(viewer);
    if (movable.isEmpty()) {
      viewer.setCamera(viewer.camera().scrolled(direction.times(SCROLL_STEP)));
      return;
    }
    Page page = viewer.live().page();
    double step = (keys & SWT.SHIFT) == 0 ? 1 : page.isGrid() ? page.getGridSize() : LONG_NUDGE;
    List<EditPart> parts = viewer.editPartsOf(movable);
    Request request =
        new BoundsRequest(parts, direction.times(step), null, 0, false).as(DragStyle.SLIDE, null);
    viewer.execute(parts.get(0).getCommand(request));
    viewer.revealElements(movable.subList(0, 1));
  }

  private Optional<Graphic> lastGraphic() {
    return viewer.selection().stream()
        .filter(Graphic.class::isInstance)
        .map(Graphic.class::cast)
        .reduce((first, second) -> second);
  }

  private void showToolTip(@Nullable String text) {
    // A lone ampersand would be taken for a mnemonic.
    String tip = text == null ? null : text.replace("&", "&&");
    if (!Objects.equals(tip, viewer.canvas().getToolTipText())) {
      viewer.canvas().setToolTipText(tip);
    }
  }
}
