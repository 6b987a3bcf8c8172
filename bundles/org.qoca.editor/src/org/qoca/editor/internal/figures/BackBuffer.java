package org.qoca.editor.internal.figures;

import java.util.BitSet;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Region;
import org.qoca.scene.Box;

/**
 * The page as last painted, with a note of the tiles that are out of date. Handles and feedback
 * come and go over it without any shape being painted again.
 */
public final class BackBuffer {
  /** In pixels. Smaller tiles repaint less, but make the clipping region slower to use. */
  private static final int TILE = 32;

  private final Device device;
  private final TextRenderer textRenderer;
  private final BitSet stale = new BitSet();
  private @Nullable Image image;
  private int columns;
  private int rows;

  public BackBuffer(Device device, TextRenderer textRenderer) {
    this.device = device;
    this.textRenderer = textRenderer;
  }

  /** An image to paint on, with as many pixels as the screen has for that size. */
  public static Image blankImage(Device device, int width, int height) {
    PaletteData palette = new PaletteData(0xff0000, 0xff00, 0xff);
    ImageDataProvider pixels =
        zoom -> new ImageData(width * zoom / 100, height * zoom / 100, 32, palette);
    return new Image(device, pixels);
  }

  public void dispose() {
    Image old = image;
    image = null;
    if (old != null) {
      old.dispose();
    }
  }

  void invalidateAll() {
    stale.set(0, columns * rows);
  }

  void invalidate(Box screen) {
    int from = first(screen.x());
    int to = beyond(screen.right(), columns);
    for (int row = first(screen.y()); from < to && row < beyond(screen.bottom(), rows); row++) {
      stale.set(row * columns + from, row * columns + to);
    }
  }

  boolean isStale(Box screen) {
    int from = first(screen.x());
    int to = beyond(screen.right(), columns);
    for (int row = first(screen.y()); row < beyond(screen.bottom(), rows); row++) {
      for (int column = from; column < to; column++) {
        if (stale.get(row * columns + column)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Has the stale tiles painted, and returns a picture that covers the camera's screen. */
  Image refreshed(Camera camera, Consumer<Painter> painting) {
    Image current = imageFor(camera);
    if (!stale.isEmpty()) {
      if (stale.cardinality() > columns * rows / 2) {
        // A clip of many rectangles slows every stroke, so it pays only if most tiles are valid.
        invalidateAll();
      }
      GC gc = new GC(current);
      Region region = staleRegion();
      try {
        gc.setClipping(region);
        painting.accept(new Painter(gc, textRenderer));
      } finally {
        gc.dispose();
        region.dispose();
      }
      stale.clear();
    }
    return current;
  }

  private Image imageFor(Camera camera) {
    int across = (int) camera.width() / TILE + 1;
    int down = (int) camera.height() / TILE + 1;
    Image current = image;
    if (current == null || across != columns || down != rows) {
      dispose();
      columns = across;
      rows = down;
      current = blankImage(device, columns * TILE, rows * TILE);
      image = current;
      stale.clear();
      invalidateAll();
    }
    return current;
  }

  private Region staleRegion() {
    Region region = new Region(device);
    int from = stale.nextSetBit(0);
    while (from >= 0) {
      int row = from / columns;
      int to = Math.min(stale.nextClearBit(from), (row + 1) * columns);
      region.add(from % columns * TILE, row * TILE, (to - from) * TILE, TILE);
      from = stale.nextSetBit(to);
    }
    return region;
  }

  private static int first(double start) {
    return (int) Math.max(0, (start - ScreenFigure.ANTIALIASING) / TILE);
  }

  private static int beyond(double end, int count) {
    return (int) Math.max(0, Math.min(count, (end + ScreenFigure.ANTIALIASING) / TILE + 1));
  }
}
