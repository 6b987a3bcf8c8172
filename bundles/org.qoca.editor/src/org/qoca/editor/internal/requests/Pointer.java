package org.qoca.editor.internal.requests;

import org.eclipse.gef.Request;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.scene.Vec;

/** Where the mouse is, and which modifier keys are down. */
public record Pointer(Vec screen, Vec page, int keys) {
  public static Pointer at(Camera camera, Vec screen, int keys) {
    return new Pointer(screen, camera.toPage(screen), keys & SWT.MODIFIER_MASK);
  }

  public static Pointer of(Camera camera, MouseEvent event) {
    return at(camera, new Vec(event.x, event.y), event.stateMask);
  }

  /** The pointer of a press or a double click; the middle of the view if the request names none. */
  public static Pointer of(Camera camera, Request request) {
    if (request instanceof PressRequest press) {
      return press.pointer;
    }
    if (request instanceof LocationRequest located && located.getLocation() != null) {
      return at(camera, new Vec(located.getLocation().x, located.getLocation().y), 0);
    }
    return at(camera, camera.screen().center(), 0);
  }

  /** A request of the type, as GEF's selection tool sends for a press or a double click. */
  public SelectionRequest request(String type) {
    return new PressRequest(type, this);
  }

  /** The place on the screen, as GEF takes it. */
  public org.eclipse.draw2d.geometry.Point location() {
    return new org.eclipse.draw2d.geometry.Point((int) screen.x(), (int) screen.y());
  }

  public boolean shift() {
    return (keys & SWT.SHIFT) != 0;
  }

  public boolean alt() {
    return (keys & SWT.ALT) != 0;
  }

  /** Control, or Command on macOS. */
  public boolean primary() {
    return (keys & SWT.MOD1) != 0;
  }

  /** Whether a click or a marquee adds to the selection. */
  public boolean extendsSelection() {
    return shift() || primary();
  }

  /** GEF 3.2's own request cannot tell whether the Command key is down. */
  private static final class PressRequest extends SelectionRequest {
    private final Pointer pointer;

    PressRequest(String type, Pointer pointer) {
      this.pointer = pointer;
      setType(type);
      setLocation(pointer.location());
      setModifiers(pointer.keys());
      setLastButtonPressed(1);
    }
  }
}
