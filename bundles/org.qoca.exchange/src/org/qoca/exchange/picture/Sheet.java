package org.qoca.exchange.picture;

import java.util.List;
import java.util.function.Consumer;
import org.qoca.model.Page;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Drawing;
import org.qoca.scene.Mark;
import org.qoca.scene.Rgba;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * A page ready for a picture.
 *
 * @param area the drawing with a margin, in whole pixels
 * @param paper clear if the page has no background
 */
record Sheet(List<Mark> marks, Box area, Rgba paper) {
  private static final double MARGIN = 16;

  static Sheet of(Page page, Progress progress) {
    Drawing drawing = new Scene(page, Theme.LIGHT).drawPage(progress);
    Box wanted = drawing.bounds().grown(MARGIN);
    Box area =
        Box.spanning(
            new Vec(Math.floor(wanted.x()), Math.floor(wanted.y())),
            new Vec(Math.ceil(wanted.right()), Math.ceil(wanted.bottom())));
    return new Sheet(drawing.marks(), area, Rgba.parse(page.getBackground(), Theme.LIGHT.paper()));
  }

  /** Hands each mark to the painter, from back to front. */
  void paint(String stage, Progress progress, Consumer<Mark> painter) {
    for (int i = 0; i < marks.size(); i++) {
      if (i % 1024 == 0) {
        progress.report(stage, (double) i / marks.size());
      }
      painter.accept(marks.get(i));
    }
  }
}
