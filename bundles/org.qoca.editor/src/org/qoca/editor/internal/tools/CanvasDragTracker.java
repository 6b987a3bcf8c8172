package org.qoca.editor.internal.tools;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Cursor;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Element;
import org.qoca.scene.Vec;

/**
 * What all our drag trackers share. Each move of the mouse, change of a modifier key or step of
 * scrolling makes a new request, which goes to a source part, a target part or both for feedback.
 * The model changes only when the button goes up.
 */
public abstract class CanvasDragTracker extends SimpleDragTracker {
  /** The pixels that turn a click into a drag. GEF's own 5 would forbid small moves. */
  private static final double DRAG_THRESHOLD = 3;

  /** The pace of scrolling while the pointer is outside the view: 40 steps a second. */
  private static final int SCROLL_MILLIS = 25;

  /** A step grows with the pointer's distance outside, up to pixels that the eye can follow. */
  private static final double MAX_SCROLL_STEP = 40;

  /** Scrolling begins this far inside the view, whose edge may be that of the screen. */
  private static final double SCROLL_BORDER = 4;

  protected final DiagramViewer viewer;
  private final TargetFeedback targetFeedback = new TargetFeedback();
  private @Nullable ClickSelection selection;
  private Request request = new Request();
  private Pointer start = new Pointer(Vec.ZERO, Vec.ZERO, 0);
  private int keys;
  private boolean scrollPending;

  protected CanvasDragTracker(DiagramViewer viewer) {
    this.viewer = viewer;
  }

  /** Has this tracker select the pressed element too, and returns it. */
  public final CanvasDragTracker selecting(ClickSelection pressed) {
    selection = pressed;
    return this;
  }

  /** The request for a drag to this place. */
  protected abstract Request createRequest(Pointer pointer);

  /** The part that is being dragged, if it has to show that. */
  protected @Nullable EditPart sourcePart() {
    return null;
  }

  /** The part that the request would change, if not the source. It then gives the command. */
  protected @Nullable EditPart targetPart(Request current) {
    return null;
  }

  /** The button has gone up without a drag. */
  protected void handleClick(Pointer pointer) {
    ClickSelection pressed = selection;
    if (pressed != null) {
      pressed.click(pointer);
    }
  }

  /** A command has added these elements, which are now selected. */
  protected void handleCreated(List<Element> created) {}

  /** Whether the view follows the pointer past its edge. */
  protected boolean autoscrolls() {
    return true;
  }

  /** Where the button went down. */
  protected final Pointer start() {
    return start;
  }

  protected final Pointer pointer() {
    return Pointer.at(viewer.camera(), new Vec(getLocation().x, getLocation().y), keys);
  }

  /** Executes the command with which the part answers the request. */
  protected final void perform(EditPart part, Request asked) {
    execute(part.getCommand(asked));
  }

  @Override
  public void mouseDown(MouseEvent event, EditPartViewer source) {
    keys = event.stateMask;
    super.mouseDown(event, source);
  }

  @Override
  public void mouseDrag(MouseEvent event, EditPartViewer source) {
    keys = event.stateMask;
    super.mouseDrag(event, source);
  }

  /** The release can come at a place that no move has reported. */
  @Override
  public void mouseUp(MouseEvent event, EditPartViewer source) {
    if (!Pointer.of(viewer.camera(), event).equals(pointer())) {
      mouseDrag(event, source);
    }
    super.mouseUp(event, source);
  }

  @Override
  public void deactivate() {
    if (isInState(STATE_DRAG_IN_PROGRESS | STATE_INVALID)) {
      viewer.overlay().setHandlesHidden(false);
    }
    super.deactivate();
  }

  @Override
  protected boolean handleButtonDown(int button) {
    start = pointer();
    ClickSelection pressed = selection;
    if (pressed != null) {
      pressed.press(start);
    }
    return stateTransition(STATE_INITIAL, STATE_DRAG);
  }

  @Override
  protected boolean movedPastThreshold() {
    return isInState(STATE_DRAG_IN_PROGRESS)
        || pointer().screen().distance(start.screen()) >= DRAG_THRESHOLD;
  }

  @Override
  protected boolean handleDragStarted() {
    viewer.overlay().setHandlesHidden(true);
    return super.handleDragStarted();
  }

  @Override
  protected boolean handleDragInProgress() {
    if (!scrollPending && autoscrolls()) {
      scrollPending = true;
      viewer.canvas().getDisplay().timerExec(SCROLL_MILLIS, this::autoscroll);
    }
    return super.handleDragInProgress();
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
      handleClick(pointer());
    } else if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      viewer.overlay().setHandlesHidden(false);
      commitDrag();
    }
    return true;
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    return handleModifier(event, keys | event.keyCode);
  }

  @Override
  protected boolean handleKeyUp(KeyEvent event) {
    return handleModifier(event, keys & ~event.keyCode);
  }

  @Override
  protected void updateSourceRequest() {
    request = createRequest(pointer());
  }

  @Override
  protected Request getSourceRequest() {
    return request;
  }

  @Override
  protected List<EditPart> createOperationSet() {
    EditPart source = sourcePart();
    return source == null ? List.of() : List.of(source);
  }

  @Override
  protected void showSourceFeedback() {
    super.showSourceFeedback();
    EditPart target = targetPart(request);
    if (target != null) {
      targetFeedback.show(target, request);
    }
  }

  @Override
  protected void eraseSourceFeedback() {
    targetFeedback.erase();
    super.eraseSourceFeedback();
  }

  @Override
  protected @Nullable Command getCommand() {
    EditPart target = targetPart(request);
    EditPart part = target == null ? sourcePart() : target;
    return part == null ? null : part.getCommand(request);
  }

  @Override
  protected void performDrag() {
    execute(getCurrentCommand());
  }

  @Override
  protected String getCommandName() {
    return String.valueOf(request.getType());
  }

  /** The cursor that the tool showed before the press stays. */
  @Override
  protected void setCursor(Cursor cursor) {}

  private void execute(@Nullable Command command) {
    List<Element> created = viewer.execute(command);
    if (!created.isEmpty()) {
      handleCreated(created);
    }
  }

  /** The state mask of a key event is that from before the key. */
  private boolean handleModifier(KeyEvent event, int modifiers) {
    boolean modifier = (event.keyCode & SWT.MODIFIER_MASK) != 0;
    if (modifier) {
      keys = modifiers;
      handleDragInProgress();
    }
    return modifier;
  }

  private void autoscroll() {
    scrollPending = false;
    if (!isInState(STATE_DRAG_IN_PROGRESS) || !viewer.isUsable()) {
      return;
    }
    Camera camera = viewer.camera();
    Vec at = pointer().screen();
    Vec step = new Vec(scrollStep(at.x(), camera.width()), scrollStep(at.y(), camera.height()));
    if (step.length() > 0) {
      viewer.setCamera(camera.scrolled(step));
      handleDragInProgress();
    }
  }

  private static double scrollStep(double at, double size) {
    double outside = at - Math.max(SCROLL_BORDER, Math.min(size - SCROLL_BORDER, at));
    return Math.max(-MAX_SCROLL_STEP, Math.min(MAX_SCROLL_STEP, outside));
  }
}
