package org.qoca.editor.internal.tools;

import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.FocusEvent;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.events.TraverseEvent;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;

/**
 * Hands each press of the mouse to a drag tracker, and the events that follow it too. Common to all
 * tools are panning and cancelling with Escape.
 */
public abstract class CanvasTool extends AbstractTool {
  /**
   * When the editor lags, GTK reports the buttons as they are now, so a few moves come without
   * theirs ahead of the release. Only a longer run means that the release went to another window.
   */
  private static final int MAX_MOVES_WITHOUT_BUTTON = 8;

  protected final DiagramViewer viewer;
  private final TargetFeedback hoverFeedback = new TargetFeedback();
  private Runnable activationListener = () -> {};
  private @Nullable DragTracker tracker;
  private int button;
  private int movesWithoutButton;
  private boolean spaceDown;

  protected CanvasTool(DiagramViewer viewer) {
    this.viewer = viewer;
  }

  /** The tracker for a press of the first button. */
  protected abstract DragTracker createDragTracker(Pointer pointer);

  /** Shows what a press here would do, and returns the SWT style of the cursor. */
  protected abstract int hover(Pointer pointer);

  /** Takes away what {@link #hover} has shown. */
  protected void eraseHoverFeedback() {
    hoverFeedback.erase();
  }

  /** Hands back to the default tool after a click or a drag, unless Shift is down. */
  protected void finished(Pointer pointer) {
    if (!pointer.shift()) {
      getDomain().loadDefaultTool();
    }
  }

  protected void doubleClick(Pointer pointer) {}

  protected void contextClick(Pointer pointer) {}

  /** Handles a key while no button is down, and returns whether it was used. */
  protected boolean key(KeyEvent event) {
    if (event.keyCode == SWT.ESC) {
      getDomain().loadDefaultTool();
    }
    return event.keyCode == SWT.ESC;
  }

  /** Has the part show what the request would do, until the next one or the end of the drag. */
  protected final void showHoverFeedback(EditPart target, Request request) {
    hoverFeedback.show(target, request);
  }

  public void onActivation(Runnable listener) {
    activationListener = listener;
  }

  @Override
  public void activate() {
    super.activate();
    activationListener.run();
  }

  @Override
  public void deactivate() {
    if (viewer.isUsable()) {
      cancelDrag();
      eraseHoverFeedback();
      viewer.setCursor(null);
    }
    spaceDown = false;
    super.deactivate();
  }

  @Override
  public void mouseDown(MouseEvent event, EditPartViewer source) {
    if (!viewer.isUsable()) {
      return;
    }
    if (tracker != null) {
      cancelDrag();
      return;
    }
    button = event.button;
    if (button == 2 || button == 1 && spaceDown) {
      beginDrag(new PanTracker(viewer), event);
    } else if (button == 1) {
      beginDrag(createDragTracker(pointer(event)), event);
    } else if (button == 3) {
      contextClick(pointer(event));
    }
  }

  @Override
  public void mouseDrag(MouseEvent event, EditPartViewer source) {
    DragTracker running = tracker;
    if (running != null) {
      running.mouseDrag(event, source);
    }
  }

  @Override
  public void mouseUp(MouseEvent event, EditPartViewer source) {
    DragTracker ending = tracker;
    if (ending == null || event.button != button) {
      return;
    }
    // The tracker's own command must not cancel it, as any other would.
    tracker = null;
    hoverFeedback.erase();
    try {
      ending.mouseUp(event, source);
    } finally {
      ending.deactivate();
    }
    if (!(ending instanceof PanTracker)) {
      finished(pointer(event));
    }
  }

  @Override
  public void mouseMove(MouseEvent event, EditPartViewer source) {
    if (viewer.isUsable() && (tracker == null || ++movesWithoutButton > MAX_MOVES_WITHOUT_BUTTON)) {
      cancelDrag();
      showCursor(spaceDown ? SWT.CURSOR_HAND : hover(pointer(event)));
    }
  }

  @Override
  public void mouseDoubleClick(MouseEvent event, EditPartViewer source) {
    if (viewer.isUsable() && event.button == 1 && !spaceDown) {
      doubleClick(pointer(event));
    }
  }

  @Override
  public void keyDown(KeyEvent event, EditPartViewer source) {
    if (!viewer.isUsable()) {
      return;
    }
    DragTracker running = tracker;
    if (running != null) {
      if (event.keyCode == SWT.ESC) {
        cancelDrag();
      } else {
        running.keyDown(event, source);
      }
      event.doit = false;
    } else if (event.keyCode == SWT.SPACE) {
      spaceDown = true;
      showCursor(SWT.CURSOR_HAND);
      event.doit = false;
    } else if (key(event)) {
      event.doit = false;
    }
  }

  @Override
  public void keyUp(KeyEvent event, EditPartViewer source) {
    DragTracker running = tracker;
    if (event.keyCode == SWT.SPACE) {
      spaceDown = false;
      showCursor(SWT.CURSOR_ARROW);
    } else if (running != null) {
      running.keyUp(event, source);
    }
  }

  @Override
  public void keyTraversed(TraverseEvent event, EditPartViewer source) {
    // Only Tab and the workbench's page keys move the focus; the rest are ours.
    event.doit =
        tracker == null
            && (event.detail
                    & (SWT.TRAVERSE_TAB_NEXT
                        | SWT.TRAVERSE_TAB_PREVIOUS
                        | SWT.TRAVERSE_PAGE_NEXT
                        | SWT.TRAVERSE_PAGE_PREVIOUS))
                != 0;
  }

  @Override
  public void focusLost(FocusEvent event, EditPartViewer source) {
    spaceDown = false;
    cancelDrag();
  }

  @Override
  public void viewerExited(MouseEvent event, EditPartViewer source) {
    if (tracker == null && viewer.isUsable()) {
      eraseHoverFeedback();
    }
  }

  @Override
  public void setViewer(EditPartViewer source) {
    // A tool belongs to one viewer, and sets the cursor by itself.
  }

  @Override
  protected boolean handleCommandStackChanged() {
    cancelDrag();
    return true;
  }

  @Override
  protected String getCommandName() {
    return getClass().getSimpleName();
  }

  /** Gives up the drag under way, if any. */
  protected final void cancelDrag() {
    DragTracker ending = tracker;
    if (ending != null) {
      tracker = null;
      ending.deactivate();
      hoverFeedback.erase();
    }
  }

  private void beginDrag(DragTracker next, MouseEvent event) {
    tracker = next;
    movesWithoutButton = 0;
    next.setEditDomain(getDomain());
    next.activate();
    next.mouseDown(event, viewer);
  }

  private Pointer pointer(MouseEvent event) {
    return Pointer.of(viewer.camera(), event);
  }

  private void showCursor(int style) {
    viewer.setCursor(viewer.canvas().getDisplay().getSystemCursor(style));
  }
}
