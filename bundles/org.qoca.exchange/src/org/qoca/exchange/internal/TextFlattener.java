package org.qoca.exchange.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Graphic;
import org.qoca.model.TextAlign;

/** Flattens runs of text in several styles into one label with one style, as the model requires. */
public final class TextFlattener {
  /** In pixels. An imported size is clamped, so that one bad number cannot swamp a drawing. */
  public static final double MAX_FONT_SIZE = 1000;

  /** The font, colour and alignment of a run of text. */
  public record RunStyle(
      @Nullable String family,
      double size,
      @Nullable String color,
      boolean bold,
      boolean italic,
      boolean underline,
      TextAlign align) {

    /** The style that the graphic has now. */
    public static RunStyle of(Graphic graphic) {
      return new RunStyle(
          graphic.getFontFamily(),
          graphic.getFontSize(),
          graphic.getTextColor(),
          graphic.isBold(),
          graphic.isItalic(),
          graphic.isUnderline(),
          graphic.getTextAlign());
    }

    /** Gives the graphic this style. */
    public void applyTo(Graphic graphic) {
      graphic.setFontFamily(family);
      graphic.setFontSize(size);
      graphic.setTextColor(color);
      graphic.setBold(bold);
      graphic.setItalic(italic);
      graphic.setUnderline(underline);
      graphic.setTextAlign(align);
    }

    /** In another family, size and colour. */
    public RunStyle with(@Nullable String newFamily, double newSize, @Nullable String newColor) {
      double usable = NumberFormats.clamp(newSize, 1, MAX_FONT_SIZE);
      return new RunStyle(newFamily, usable, newColor, bold, italic, underline, align);
    }

    /** With other emphasis. */
    public RunStyle with(boolean newBold, boolean newItalic, boolean newUnderline) {
      return new RunStyle(family, size, color, newBold, newItalic, newUnderline, align);
    }

    /** With another alignment. */
    public RunStyle with(TextAlign newAlign) {
      return new RunStyle(family, size, color, bold, italic, underline, newAlign);
    }
  }

  private static final Pattern WHITE_SPACE = Pattern.compile("[ \\t\\r\\n\\f]+");

  private final StringBuilder text = new StringBuilder();
  private final Map<RunStyle, Integer> letterCounts = new LinkedHashMap<>();

  /** Adds a run as it is. */
  public void append(String run, RunStyle font) {
    text.append(run);
    int count = (int) run.chars().filter(c -> !Character.isSpaceChar(c) && c != '\n').count();
    if (count > 0) {
      letterCounts.merge(font, count, Integer::sum);
    }
  }

  /** Adds a run in which, as in HTML, white space counts once and not at the start of a line. */
  public void appendCollapsed(String run, RunStyle font) {
    String collapsed = WHITE_SPACE.matcher(run).replaceAll(" ");
    boolean spaced = atLineStart() || text.charAt(text.length() - 1) == ' ';
    append(spaced && collapsed.startsWith(" ") ? collapsed.substring(1) : collapsed, font);
  }

  /** Ends the line, even an empty one. */
  public void breakLine() {
    if (!atLineStart() && text.charAt(text.length() - 1) == ' ') {
      text.setLength(text.length() - 1);
    }
    text.append('\n');
  }

  /** Whether nothing has been added to the present line. */
  public boolean atLineStart() {
    return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
  }

  /**
   * Sets the label, in the family, size, colour and alignment of most of its letters, and with the
   * emphasis that all of them have.
   */
  public void applyTo(Graphic graphic, ImportReport report) {
    if (!atLineStart()) {
      breakLine();
    }
    String all = text.substring(0, Math.max(0, text.length() - 1)).replace('\u00a0', ' ');
    graphic.setLabel(all.isBlank() ? "" : all);
    if (letterCounts.size() < 2) {
      letterCounts.keySet().forEach(font -> font.applyTo(graphic));
      return;
    }
    List<RunStyle> fonts = new ArrayList<>(letterCounts.keySet());
    new RunStyle(
            mostCommon(font -> String.valueOf(font.family())).family(),
            mostCommon(RunStyle::size).size(),
            mostCommon(font -> String.valueOf(font.color())).color(),
            fonts.stream().allMatch(RunStyle::bold),
            fonts.stream().allMatch(RunStyle::italic),
            fonts.stream().allMatch(RunStyle::underline),
            mostCommon(RunStyle::align).align())
        .applyTo(graphic);
    report.add(ImportReport.Simplification.RICH_TEXT);
  }

  private RunStyle mostCommon(Function<RunStyle, Object> property) {
    Map<Object, Integer> counts = new LinkedHashMap<>();
    letterCounts.forEach((font, count) -> counts.merge(property.apply(font), count, Integer::sum));
    RunStyle best = letterCounts.keySet().iterator().next();
    for (RunStyle font : letterCounts.keySet()) {
      if (counts.get(property.apply(font)) > counts.get(property.apply(best))) {
        best = font;
      }
    }
    return best;
  }
}
