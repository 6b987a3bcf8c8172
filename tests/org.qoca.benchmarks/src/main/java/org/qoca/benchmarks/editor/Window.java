package org.qoca.benchmarks.editor;

import org.eclipse.gef.EditDomain;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.qoca.diagram.SnapStrength;
import org.qoca.diagram.UnsolvedException;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.commands.DiagramCommandStack;
import org.qoca.editor.internal.viewer.CanvasHost;
import org.qoca.model.Relation;
import org.qoca.scene.Vec;

/** A real window with the editor's canvas in it, worked by mouse events. */
final class Window implements CanvasHost, AutoCloseable {
  private final Display display;
  private final Shell shell;
  private final EditDomain domain = new EditDomain();
  private final DiagramCanvas canvas;
  private final Control drawing;
  private boolean painted;

  Window(Display display) {
    this.display = display;
    shell = new Shell(display, SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    domain.setCommandStack(new DiagramCommandStack());
    canvas = new DiagramCanvas(shell, domain, this);
    drawing = canvas.viewer().getControl();
    drawing.addListener(SWT.Paint, event -> painted = true);
    shell.setBounds(0, 0, 1280, 800);
    untilPainted(shell::open);
  }

  DiagramCanvas canvas() {
    return canvas;
  }

  void mouse(int type, Vec screen, int buttons) {
    Event event = new Event();
    event.x = (int) Math.round(screen.x());
    event.y = (int) Math.round(screen.y());
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = buttons;
    drawing.notifyListeners(type, event);
  }

  /**
   * Runs the action and all that follows from it until the result is on the screen.
   *
   * @return the milliseconds of work, without the idle wait for the window system's next frame
   */
  double untilPainted(Runnable action) {
    painted = false;
    long start = System.nanoTime();
    long idle = 0;
    action.run();
    // An action that changes nothing on the screen must not wait for ever.
    drawing.redraw(0, 0, 1, 1, false);
    while (true) {
      if (!display.readAndDispatch()) {
        if (painted) {
          break;
        }
        long asleep = System.nanoTime();
        display.sleep();
        idle += System.nanoTime() - asleep;
      }
    }
    // A round trip, so that the display server has finished its share of the painting.
    display.getCursorLocation();
    return (System.nanoTime() - start - idle) / 1e6;
  }

  @Override
  public void status(String text) {
    shell.setData(text);
  }

  @Override
  public void showFailure(UnsolvedException failure) {
    throw failure;
  }

  @Override
  public void open(Relation relation) {
    throw new IllegalStateException("the benchmark makes no double click");
  }

  @Override
  public void close() {
    shell.dispose();
  }

  @Override
  public SnapStrength snapStrength() {
    return SnapStrength.LIGHT;
  }
}
