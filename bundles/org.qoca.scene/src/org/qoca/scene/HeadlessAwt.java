package org.qoca.scene;

/** Keeps AWT, which measures text and paints exports, from competing with SWT for the display. */
public final class HeadlessAwt {
  private HeadlessAwt() {}

  /**
   * Call before any use of AWT. Only on macOS do both toolkits need the first thread. Elsewhere the
   * property is left alone, because it would deny windows to every plug-in that uses AWT or Swing.
   */
  public static void ensureOnMacOs() {
    if (System.getProperty("os.name", "").startsWith("Mac")) {
      System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
  }
}
