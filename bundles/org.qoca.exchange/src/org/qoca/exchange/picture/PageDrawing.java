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
 * A page drawn for export.
 *
 * @param area the bounds of the drawing with a margin, in whole pixels
 * @param background transparent if the page has no background
 */
record PageDrawing(List<Mark> marks, Box area, Rgba background) {
  /** Marks painted between progress reports, so that reporting costs little. */
  private static final int PROGRESS_STEP = 1024;

  /** Pixels round the drawing, so that it does not touch the edge of the picture. */
  private static final double MARGIN = 16;

  static PageDrawing of(Page page, Progress progress) {
    Drawing drawing = new Scene(page, Theme.LIGHT).drawPage(progress);
    Box wanted = drawing.bounds().grown(MARGIN);
    Box area =
        Box.spanning(
            new Vec(Math.floor(wanted.x()), Math.floor(wanted.y())),
            new Vec(Math.ceil(wanted.right()), Math.ceil(wanted.bottom())));
    return new PageDrawing(
        drawing.marks(), area, Rgba.parse(page.getBackground(), Theme.LIGHT.background()));
  }

  /** Hands each mark to the painter, from back to front. */
  void paint(String stage, Progress progress, Consumer<Mark> painter) {
    for (int i = 0; i < marks.size(); i++) {
      if (i % PROGRESS_STEP == 0) {
        progress.report(stage, (double) i / marks.size());
      }
      painter.accept(marks.get(i));
    }
  }
}
