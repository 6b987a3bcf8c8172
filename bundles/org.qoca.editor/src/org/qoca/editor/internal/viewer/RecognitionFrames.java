package org.qoca.editor.internal.viewer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.languages.Recognitions;
import org.qoca.model.Element;
import org.qoca.model.LineStyle;
import org.qoca.model.Recognition;
import org.qoca.scene.Box;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/**
 * Shows what the selection was recognised as: a faint frame round the parts, with the rule's name.
 */
final class RecognitionFrames {
  /** More nested frames than this could not be told apart. */
  private static final int MAX_FRAMES = 6;

  private static final double NAME_HEIGHT = 18;

  private RecognitionFrames() {}

  static void draw(PageFigure page, Collection<Element> selection, MarkBuilder marks) {
    AccentColors accents = page.accents();
    List<Recognition> found = Recognitions.withAncestors(page.live(), selection, MAX_FRAMES);
    List<Box> frames = new ArrayList<>();
    for (Recognition recognition : found) {
      Optional<Box> bounds = bounds(page, recognition);
      if (bounds.isPresent()) {
        Box tight = page.camera().toScreen(bounds.get()).grown(9);
        // A frame clears those within it, and their names.
        Box box =
            frames.stream()
                .filter(inner -> tight.grown(1).contains(inner.center()))
                .map(inner -> inner.grown(4))
                .reduce(tight, Box::union);
        frames.add(new Box(box.x(), box.y(), box.width(), box.height() + NAME_HEIGHT));
        String name = Recognitions.title(recognition);
        marks.rounded(
            box,
            8,
            Rgba.TRANSPARENT,
            new Pen(accents.guideline().withAlpha(170), 1, LineStyle.DOTTED));
        // The middle of the edge has the arrow that adds the next shape.
        double half = MarkBuilder.captionWidth(name) / 2;
        Vec place =
            new Vec(Math.max(box.right() - half - 6, box.centerX() + half + 14), box.bottom() + 11);
        marks.label(
            name,
            place,
            accents.guideline().withAlpha(28).over(accents.background()),
            accents.guideline());
      }
    }
  }

  private static Optional<Box> bounds(PageFigure page, Recognition recognition) {
    return Recognitions.graphics(recognition).stream()
        .map(page::figureOf)
        .filter(Objects::nonNull)
        .map(GraphicFigure::outlineBounds)
        .reduce(Box::union);
  }
}
