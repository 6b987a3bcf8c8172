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

/** Collects text in several fonts, and gives a label the text and the font that suits it best. */
public final class RichText {
  /** How a run of text is set. */
  public record Font(
      @Nullable String family,
      double size,
      @Nullable String color,
      boolean bold,
      boolean italic,
      boolean underline,
      TextAlign align) {

    /** The font that the graphic has now. */
    public static Font of(Graphic graphic) {
      return new Font(
          graphic.getFontFamily(),
          graphic.getFontSize(),
          graphic.getTextColor(),
          graphic.isBold(),
          graphic.isItalic(),
          graphic.isUnderline(),
          graphic.getTextAlign());
    }

    /** Gives the graphic this font. */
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
    public Font with(@Nullable String newFamily, double newSize, @Nullable String newColor) {
      double usable = Numbers.clamp(newSize, 1, 1000);
      return new Font(newFamily, usable, newColor, bold, italic, underline, align);
    }

    /** With other emphasis. */
    public Font with(boolean newBold, boolean newItalic, boolean newUnderline) {
      return new Font(family, size, color, newBold, newItalic, newUnderline, align);
    }

    /** Aligned another way. */
    public Font with(TextAlign newAlign) {
      return new Font(family, size, color, bold, italic, underline, newAlign);
    }
  }

  private static final Pattern WHITE_SPACE = Pattern.compile("[ \\t\\r\\n\\f]+");

  private final StringBuilder text = new StringBuilder();
  private final Map<Font, Integer> letters = new LinkedHashMap<>();

  /** Adds a run as it is. */
  public void append(String run, Font font) {
    text.append(run);
    int count = (int) run.chars().filter(c -> !Character.isSpaceChar(c) && c != '\n').count();
    if (count > 0) {
      letters.merge(font, count, Integer::sum);
    }
  }

  /** Adds a run in which, as in HTML, white space counts once and not at the start of a line. */
  public void appendCollapsed(String run, Font font) {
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
  public void applyTo(Graphic graphic, Notes notes) {
    if (!atLineStart()) {
      breakLine();
    }
    String all = text.substring(0, Math.max(0, text.length() - 1)).replace('\u00a0', ' ');
    graphic.setLabel(all.isBlank() ? "" : all);
    if (letters.size() < 2) {
      letters.keySet().forEach(font -> font.applyTo(graphic));
      return;
    }
    List<Font> fonts = new ArrayList<>(letters.keySet());
    new Font(
            commonest(font -> String.valueOf(font.family())).family(),
            commonest(Font::size).size(),
            commonest(font -> String.valueOf(font.color())).color(),
            fonts.stream().allMatch(Font::bold),
            fonts.stream().allMatch(Font::italic),
            fonts.stream().allMatch(Font::underline),
            commonest(Font::align).align())
        .applyTo(graphic);
    notes.add(Notes.Kind.RICH_TEXT);
  }

  private Font commonest(Function<Font, Object> trait) {
    Map<Object, Integer> counts = new LinkedHashMap<>();
    letters.forEach((font, count) -> counts.merge(trait.apply(font), count, Integer::sum));
    Font best = letters.keySet().iterator().next();
    for (Font font : letters.keySet()) {
      if (counts.get(trait.apply(font)) > counts.get(trait.apply(best))) {
        best = font;
      }
    }
    return best;
  }
}
