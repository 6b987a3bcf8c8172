package org.qoca.editor.internal.views;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.qoca.scene.Rgba;

/** The picture of a colour: a rounded chip with a rim. A clear one is struck through. */
record Swatch(Rgba fill, Rgba border) implements ImageDataProvider {
  private static final int SIZE = 16;
  private static final double RADIUS = 4;
  private static final Rgba STRIKE = Rgba.of(0xe5484d);

  /** An image that lasts as long as the manager. */
  Image image(ResourceManager images) {
    return images.get(ImageDescriptor.createFromImageDataProvider(this));
  }

  @Override
  public ImageData getImageData(int zoom) {
    double scale = zoom / 100.0;
    int side = (int) Math.round(SIZE * scale);
    ImageData data = new ImageData(side, side, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        double across = (x + 0.5) / scale - SIZE / 2.0;
        double down = (y + 0.5) / scale - SIZE / 2.0;
        double depth = RADIUS - Math.hypot(beyondCore(across), beyondCore(down));
        Rgba inside = fill.isTransparent() && Math.abs(across + down) < 1.1 ? STRIKE : fill;
        Rgba pixel =
            border.withAlpha(cover((1.2 - depth) * scale)).over(inside.over(Rgba.of(0xffffff)));
        data.setPixel(x, y, pixel.red() << 16 | pixel.green() << 8 | pixel.blue());
        data.setAlpha(x, y, cover(depth * scale));
      }
    }
    return data;
  }

  private static double beyondCore(double fromCentre) {
    return Math.max(0, Math.abs(fromCentre) - (SIZE / 2.0 - RADIUS));
  }

  private static int cover(double pixels) {
    return (int) (255 * Math.max(0, Math.min(1, pixels + 0.5)));
  }
}
