package org.qoca.editor.internal.tools;

import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.FocusEvent;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.events.TraverseEvent;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.gestures.Gesture;
import org.qoca.editor.internal.gestures.PanGesture;
import org.qoca.editor.internal.gestures.Pointer;
import org.qoca.scene.Vec;

/**
 * Runs one gesture for each press of the mouse. Common to all tools are panning, cancelling with
 * Escape, and scrolling when a drag leaves the view.
 */
public abstract class CanvasTool extends AbstractTool {
  /** The pointer must travel so many pixels before a click becomes a drag. */
  private static final double SLACK = 3;

  private static final int SCROLL_MILLIS = 25;
  private static final double FASTEST_SCROLL = 40;
  private static final int MOST_STRAY_MOVES = 8;

  protected final DiagramViewer viewer;
  private final Runnable scroller = this::scroll;
  private Runnable activationListener = () -> {};
  private @Nullable Gesture gesture;
  private int button;
  private Vec pressed = Vec.ZERO;
  private Vec position = Vec.ZERO;
  private int keys;
  private int strayMoves;
  private boolean dragging;
  private boolean scrolling;
  private boolean spaceDown;

  protected CanvasTool(DiagramViewer viewer) {
    this.viewer = viewer;
  }

  /** The gesture that a press of the first button starts. */
  protected abstract Gesture press(Pointer pointer);

  /** Shows what a press here would do, and returns the SWT style of the cursor. */
  protected abstract int hover(Pointer pointer);

  /** Hands back to the default tool after a gesture, unless Shift is down. */
  protected void finished(Pointer pointer) {
    if (!pointer.shift()) {
      getDomain().loadDefaultTool();
    }
  }

  protected void doubleClick(Pointer pointer) {}

  protected void contextClick(Pointer pointer) {}

  /** Handles a key while no gesture is under way, and returns whether it was used. */
  protected boolean key(KeyEvent event) {
    if (event.keyCode == SWT.ESC) {
      getDomain().loadDefaultTool();
    }
    return event.keyCode == SWT.ESC;
  }

  public void onActivation(Runnable listener) {
    activationListener = listener;
  }

  /** Does what a click at that point of the screen would do. */
  public void clickAt(Vec screen) {
    Pointer pointer = Pointer.at(viewer.camera(), screen, 0);
    press(pointer).click(pointer);
    finished(pointer);
  }

  @Override
  public void activate() {
    super.activate();
    activationListener.run();
  }

  @Override
  public void deactivate() {
    if (isUsable()) {
      cancel();
      leave();
      viewer.setCursor(null);
    }
    spaceDown = false;
    super.deactivate();
  }

  @Override
  public void mouseDown(MouseEvent event, EditPartViewer source) {
    if (!isUsable()) {
      return;
    }
    if (gesture != null) {
      cancel();
      return;
    }
    Pointer pointer = track(event);
    pressed = position;
    strayMoves = 0;
    button = event.button;
    if (button == 2 || button == 1 && spaceDown) {
      gesture = new PanGesture(viewer, pointer);
    } else if (button == 1) {
      gesture = press(pointer);
    } else if (button == 3) {
      contextClick(pointer);
    }
  }

  @Override
  public void mouseDrag(MouseEvent event, EditPartViewer source) {
    track(event);
    follow();
    if (dragging && !scrolling) {
      scrolling = true;
      viewer.canvas().getDisplay().timerExec(SCROLL_MILLIS, scroller);
    }
  }

  @Override
  public void mouseUp(MouseEvent event, EditPartViewer source) {
    Gesture ending = gesture;
    if (ending == null || event.button != button) {
      return;
    }
    Pointer last = pointer();
    Pointer pointer = track(event);
    if (!pointer.equals(last)) {
      follow();
    }
    boolean dragged = dragging;
    reset();
    if (dragged) {
      ending.drop(pointer);
    } else {
      ending.click(pointer);
    }
    if (!(ending instanceof PanGesture)) {
      finished(pointer);
    }
  }

  @Override
  public void mouseMove(MouseEvent event, EditPartViewer source) {
    // When the editor lags, GTK reports the buttons as they are now, ahead of the release. Only a
    // run of such moves means that the release went to another window.
    if (isUsable() && (gesture == null || ++strayMoves > MOST_STRAY_MOVES)) {
      cancel();
      Pointer pointer = track(event);
      showCursor(spaceDown ? SWT.CURSOR_HAND : hover(pointer));
    }
  }

  @Override
  public void mouseDoubleClick(MouseEvent event, EditPartViewer source) {
    if (isUsable() && event.button == 1 && !spaceDown) {
      doubleClick(track(event));
    }
  }

  @Override
  public void keyDown(KeyEvent event, EditPartViewer source) {
    if (!isUsable()) {
      return;
    }
    if (gesture != null) {
      if (event.keyCode == SWT.ESC) {
        cancel();
      } else if ((event.keyCode & SWT.MODIFIER_MASK) != 0) {
        keys |= event.keyCode;
        follow();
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
    if (event.keyCode == SWT.SPACE) {
      spaceDown = false;
      showCursor(SWT.CURSOR_ARROW);
    } else if ((event.keyCode & SWT.MODIFIER_MASK) != 0) {
      keys &= ~event.keyCode;
      follow();
    }
  }

  @Override
  public void keyTraversed(TraverseEvent event, EditPartViewer source) {
    // Only Tab and the workbench's page keys move the focus; the rest are ours.
    event.doit =
        gesture == null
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
    cancel();
  }

  @Override
  public void viewerExited(MouseEvent event, EditPartViewer source) {
    if (gesture == null && isUsable()) {
      leave();
    }
  }

  /** Takes away what {@link #hover} has shown. */
  protected void leave() {
    viewer.feedback().clear();
  }

  @Override
  public void setViewer(EditPartViewer source) {
    // A tool belongs to one viewer, and sets the cursor by itself.
  }

  @Override
  protected boolean handleCommandStackChanged() {
    cancel();
    return true;
  }

  @Override
  protected String getCommandName() {
    return getClass().getSimpleName();
  }

  /** Gives up the gesture under way, if any. */
  protected final void cancel() {
    Gesture ending = gesture;
    if (ending != null) {
      ending.cancel();
      reset();
    }
  }

  private void reset() {
    gesture = null;
    dragging = false;
    viewer.feedback().clear();
    viewer.overlay().setBusy(false);
  }

  private void follow() {
    Gesture running = gesture;
    if (running != null && (dragging || position.distance(pressed) >= SLACK)) {
      dragging = true;
      viewer.overlay().setBusy(true);
      running.drag(pointer());
    }
  }

  private void scroll() {
    Gesture running = gesture;
    scrolling = false;
    if (running == null || !dragging || !running.scrolls() || !isUsable()) {
      return;
    }
    Camera camera = viewer.camera();
    Vec beyond =
        new Vec(beyond(position.x(), camera.width()), beyond(position.y(), camera.height()));
    if (beyond.length() > 0) {
      viewer.setCamera(camera.scrolled(beyond));
      follow();
      scrolling = true;
      viewer.canvas().getDisplay().timerExec(SCROLL_MILLIS, scroller);
    }
  }

  private static double beyond(double at, double size) {
    double over = at - Math.max(4, Math.min(size - 4, at));
    return Math.max(-FASTEST_SCROLL, Math.min(FASTEST_SCROLL, over));
  }

  private Pointer track(MouseEvent event) {
    position = new Vec(event.x, event.y);
    keys = event.stateMask;
    return pointer();
  }

  private Pointer pointer() {
    return Pointer.at(viewer.camera(), position, keys);
  }

  private void showCursor(int style) {
    viewer.setCursor(viewer.canvas().getDisplay().getSystemCursor(style));
  }

  private boolean isUsable() {
    return viewer.hasPage() && viewer.getControl() != null && !viewer.getControl().isDisposed();
  }
}
