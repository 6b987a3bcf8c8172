package org.qoca.scene.internal;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.qoca.model.Graphic;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Typeface;
import org.qoca.scene.Vec;

/** The lines of a label, broken and measured. */
public record TextBlock(Typeface font, List<String> lines, double width) {
  /** In pixels. Lets a line stay whole in a box that was sized for it, despite rounding. */
  private static final double WRAP_TOLERANCE = 0.25;

  public static TextBlock unwrapped(Graphic graphic) {
    return of(graphic, Double.POSITIVE_INFINITY);
  }

  /** Breaks lines where the script allows; a word wider than the limit stays whole. */
  public static TextBlock of(Graphic graphic, double limit) {
    Typeface font = Typeface.of(graphic);
    List<String> lines = new ArrayList<>(1);
    String label = graphic.getLabel();
    if (label != null && !label.isEmpty()) {
      for (String paragraph : printable(label).split("\n", -1)) {
        wrap(paragraph.stripTrailing(), font, limit + WRAP_TOLERANCE, lines);
      }
    }
    double width = 0;
    for (String line : lines) {
      width = Math.max(width, font.width(line));
    }
    return new TextBlock(font, lines, width);
  }

  public double height() {
    return lines.size() * font.lineHeight();
  }

  /** The box that the block fills when it is aligned in an area, which it may overflow. */
  public Box alignedIn(Box area, TextAlign horizontal, VerticalAlign vertical) {
    double fromTop =
        switch (vertical) {
          case TOP -> 0;
          case MIDDLE -> 0.5;
          case BOTTOM -> 1;
        };
    return new Box(
        area.x() + (area.width() - width) * fraction(horizontal),
        area.y() + (area.height() - height()) * fromTop,
        width,
        height());
  }

  /** Adds the marks for the block in its box, rotated about the centre of that box. */
  public void draw(Graphic graphic, Box box, double rotation, Rgba color, List<Mark> marks) {
    if (color.isTransparent()) {
      return;
    }
    Vec center = box.center();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isEmpty()) {
        continue;
      }
      double advance = font.width(line);
      Vec origin =
          new Vec(
              box.x() + (width - advance) * fraction(graphic.getTextAlign()),
              box.y() + i * font.lineHeight() + font.ascent());
      marks.add(
          new Mark.Text(line, origin.rotated(rotation, center), font, color, rotation, advance));
      if (graphic.isUnderline()) {
        Box underline =
            new Box(origin.x(), origin.y() + 0.1 * font.size(), advance, font.size() / 14);
        marks.add(
            new Mark.Path(
                Contour.polygon(underline.corners()).map(p -> p.rotated(rotation, center)),
                color,
                Pen.NONE));
      }
    }
  }

  private static double fraction(TextAlign align) {
    return switch (align) {
      case LEFT -> 0;
      case CENTER -> 0.5;
      case RIGHT -> 1;
    };
  }

  private static void wrap(String paragraph, Typeface font, double limit, List<String> lines) {
    if (font.width(paragraph) <= limit) {
      lines.add(paragraph);
      return;
    }
    // Thai has no spaces between its words, and only its own locale brings the dictionary.
    boolean thai = paragraph.chars().anyMatch(c -> c >= 0x0e01 && c <= 0x0e5b);
    BreakIterator breaks =
        BreakIterator.getLineInstance(thai ? Locale.forLanguageTag("th") : Locale.ROOT);
    breaks.setText(paragraph);
    int lineStart = 0;
    double used = 0;
    for (int from = breaks.first(), to = breaks.next();
        to != BreakIterator.DONE;
        from = to, to = breaks.next()) {
      String word = paragraph.substring(from, to);
      if (from > lineStart && used + font.width(word.stripTrailing()) > limit) {
        lines.add(paragraph.substring(lineStart, from).stripTrailing());
        lineStart = from;
        used = 0;
      }
      used += font.width(word);
    }
    lines.add(paragraph.substring(lineStart));
  }

  /** The text without the characters that no font draws and XML cannot hold. */
  public static String printable(String label) {
    StringBuilder text = new StringBuilder(label.length());
    label
        .replace("\r\n", "\n")
        .codePoints()
        .forEach(
            c -> {
              if (c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
                text.append('\n');
              } else if (c == '\t') {
                text.append("    ");
              } else if (!Character.isISOControl(c)
                  && Character.getType(c) != Character.SURROGATE
                  && c != 0xfffe
                  && c != 0xffff) {
                text.appendCodePoint(c);
              }
            });
    return text.toString();
  }
}
