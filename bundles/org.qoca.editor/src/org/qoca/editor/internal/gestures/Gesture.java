package org.qoca.editor.internal.gestures;

/**
 * What one press of a mouse button leads to: a click, or drags and then a drop. The model changes
 * only at the click or the drop.
 */
public interface Gesture {
  /** The pointer has moved with the button down, or a modifier key has changed. */
  void drag(Pointer pointer);

  /** The button has gone up after a drag to this very place. */
  default void drop(Pointer pointer) {}

  /** The button has gone up where it went down. */
  default void click(Pointer pointer) {}

  /** Puts back whatever the drag has shown. */
  default void cancel() {}

  /** Whether the view follows the pointer past its edge. */
  default boolean scrolls() {
    return true;
  }

  /** This gesture, but with another effect of a click. */
  default Gesture onClick(Runnable action) {
    Gesture dragging = this;
    return new Gesture() {
      @Override
      public void drag(Pointer pointer) {
        dragging.drag(pointer);
      }

      @Override
      public void drop(Pointer pointer) {
        dragging.drop(pointer);
      }

      @Override
      public void click(Pointer pointer) {
        action.run();
      }

      @Override
      public void cancel() {
        dragging.cancel();
      }
    };
  }
}
