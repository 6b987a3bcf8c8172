package org.qoca.editor.tests.harness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.files.PathInput;
import org.qoca.editor.internal.part.DiagramEditor;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;
import org.qoca.scene.Drawing;
import org.qoca.scene.Vec;

/**
 * Works an editor as a user does, with mouse and key events sent to its controls. Positions are in
 * page coordinates. A page opens at full size, with its origin at the top left.
 */
public final class Driver {
  private static final int DRAG_STEPS = 3;

  private final Path file;
  private DiagramEditor editor;
  private int held;
  private Vec mouse = Vec.ZERO;
  private boolean pauses = true;

  private Driver(Path file) {
    this.file = file;
    openEditor();
  }

  public static Driver open(Path file) {
    return new Driver(file);
  }

  /** Saves the document in the folder and opens it from there. */
  public static Driver open(Document document, Path folder) {
    Path file = folder.resolve("sample.qoca");
    try {
      DocumentFormat.write(document, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return open(file);
  }

  public static IWorkbenchPage workbenchPage() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Runs the event loop until it is idle. */
  public static void settle() {
    while (Display.getCurrent().readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  /** Runs the event loop until the condition holds, and fails if that takes half a minute. */
  public static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + 30_000_000_000L;
    for (settle(); !condition.getAsBoolean(); settle()) {
      assertTrue(System.nanoTime() < deadline, "waited in vain");
      LockSupport.parkNanos(2_000_000);
    }
  }

  public Path file() {
    return file;
  }

  public DiagramEditor editor() {
    return editor;
  }

  public DiagramCanvas canvas() {
    return editor.canvas();
  }

  public DiagramViewer viewer() {
    return canvas().viewer();
  }

  public Page page() {
    return viewer().live().page();
  }

  public Element element(String id) {
    return Objects.requireNonNull(viewer().live().element(id), id);
  }

  public Shape shape(String id) {
    return (Shape) element(id);
  }

  public Connector connector(String id) {
    return (Connector) element(id);
  }

  public GraphicFigure figure(String id) {
    return viewer().pageFigure().figureOf(element(id));
  }

  /** The bounds of a shape's figure, which during a drag are not those of the model. */
  public Box box(String id) {
    return figure(id).box();
  }

  /** The corners of the route that a connector's figure shows. */
  public List<Vec> route(String id) {
    return viewer().pageFigure().scene().route((Connector) figure(id).shown()).points();
  }

  /** What every figure paints, by the id of its shape or connector. */
  public Map<String, Drawing> picture() {
    Map<String, Drawing> picture = new LinkedHashMap<>();
    Stream.<Graphic>concat(page().getShapes().stream(), page().getConnectors().stream())
        .forEach(graphic -> picture.put(graphic.getId(), figure(graphic.getId()).drawing()));
    return picture;
  }

  public List<String> selectedIds() {
    return canvas().selection().stream().map(Element::getId).toList();
  }

  /** Selects by id, as a view would. */
  public Driver select(String... ids) {
    canvas().select(Stream.of(ids).map(this::element).toList());
    settle();
    return this;
  }

  /**
   * From now on, sends events as a quick hand does: with no time for deferred work between them.
   */
  public Driver withoutPause() {
    settle();
    pauses = false;
    return this;
  }

  /** Holds these modifier keys, and no others, from now on. */
  public Driver holding(int modifiers) {
    held = held & SWT.BUTTON_MASK | modifiers;
    return this;
  }

  /** Clicks on the palette entry of that name. */
  public Driver tool(String name) {
    Vec cell = canvas().palette().cellOf(name).center();
    send(canvas().palette(), SWT.MouseDown, mouseEvent(cell, 1));
    send(canvas().palette(), SWT.MouseUp, mouseEvent(cell, 1));
    return this;
  }

  /** Moves the mouse in one step, with whatever button is down. */
  public Driver moveTo(double x, double y) {
    mouse = viewer().camera().toScreen(new Vec(x, y));
    return send(SWT.MouseMove, mouseEvent(mouse, 0));
  }

  public Driver press(double x, double y) {
    return press(x, y, 1);
  }

  public Driver press(double x, double y, int button) {
    held &= ~SWT.BUTTON_MASK;
    moveTo(x, y).send(SWT.MouseDown, mouseEvent(mouse, button));
    held |= SWT.BUTTON1 << button - 1;
    return this;
  }

  /** Moves the mouse there in a few steps. */
  public Driver dragTo(double x, double y) {
    Vec from = mouse;
    Vec to = viewer().camera().toScreen(new Vec(x, y));
    for (int step = 1; step <= DRAG_STEPS; step++) {
      mouse = from.towards(to, (double) step / DRAG_STEPS);
      send(SWT.MouseMove, mouseEvent(mouse, 0));
    }
    return this;
  }

  public Driver release() {
    int button = Integer.numberOfTrailingZeros((held & SWT.BUTTON_MASK) / SWT.BUTTON1) + 1;
    send(SWT.MouseUp, mouseEvent(mouse, button));
    held &= ~SWT.BUTTON_MASK;
    return this;
  }

  public Driver click(double x, double y) {
    return press(x, y).release();
  }

  public Driver doubleClick(double x, double y) {
    return click(x, y).press(x, y).send(SWT.MouseDoubleClick, mouseEvent(mouse, 1)).release();
  }

  /** Turns the wheel where the mouse is; up is positive. */
  public Driver wheel(int lines) {
    Event event = mouseEvent(mouse, 0);
    event.count = lines;
    return send(SWT.MouseVerticalWheel, event);
  }

  /** Presses and releases a key: an SWT key code or a character. */
  public Driver key(int code) {
    return keyDown(code).send(SWT.KeyUp, keyEvent(code));
  }

  public Driver keyDown(int code) {
    send(
        labelField().map(Control.class::cast).orElse(viewer().canvas()),
        SWT.KeyDown,
        keyEvent(code));
    return this;
  }

  /** Types on the canvas, or into the label that is being edited. */
  public Driver type(String text) {
    for (char character : text.toCharArray()) {
      labelField()
          .ifPresentOrElse(field -> field.insert(String.valueOf(character)), () -> key(character));
    }
    return this;
  }

  /** The field in which a label is being edited. */
  public Optional<Text> labelField() {
    return Stream.of(viewer().canvas().getChildren())
        .filter(Control::getVisible)
        .map(Text.class::cast)
        .findFirst();
  }

  /** Edits the page as a view or a menu would. */
  public Driver edit(String label, Consumer<Transaction> body) {
    editor.diagram().orElseThrow().edit(label, body);
    return this;
  }

  public Driver undo() {
    assertTrue(editor.commandStack().canUndo(), "nothing to undo");
    editor.commandStack().undo();
    settle();
    return this;
  }

  public Driver redo() {
    editor.commandStack().redo();
    settle();
    return this;
  }

  public Driver saveAndReopen() {
    workbenchPage().saveEditor(editor, false);
    assertFalse(editor.isDirty(), "the save failed");
    workbenchPage().closeEditor(editor, false);
    openEditor();
    return this;
  }

  private void openEditor() {
    try {
      editor = (DiagramEditor) workbenchPage().openEditor(new PathInput(file), DiagramEditor.ID);
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
    await(() -> !editor.isLoading());
    if (editor.diagram().isPresent()) {
      await(() -> viewer().camera().width() > 0);
      viewer().setCamera(Camera.plain(viewer().camera().width(), viewer().camera().height()));
    }
    held = 0;
  }

  private Event mouseEvent(Vec screen, int button) {
    Event event = new Event();
    event.x = (int) Math.round(screen.x());
    event.y = (int) Math.round(screen.y());
    event.button = button;
    event.stateMask = held;
    return event;
  }

  private Event keyEvent(int code) {
    Event event = new Event();
    event.keyCode = code;
    event.character = code <= Character.MAX_VALUE ? (char) code : 0;
    event.stateMask = held;
    return event;
  }

  private Driver send(int type, Event event) {
    send(viewer().canvas(), type, event);
    return this;
  }

  private void send(Control control, int type, Event event) {
    control.notifyListeners(type, event);
    if (pauses) {
      settle();
    }
  }
}
