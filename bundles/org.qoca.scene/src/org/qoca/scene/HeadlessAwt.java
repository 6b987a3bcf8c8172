package org.qoca.scene;

/** Keeps AWT, which measures text and paints exports, from opening the display. */
public final class HeadlessAwt {
  private HeadlessAwt() {}

  /** Call before any use of AWT. On macOS, AWT and SWT cannot both own the display. */
  public static void ensure() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }
}
