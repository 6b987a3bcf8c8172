package org.qoca.scene.internal;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.ByteArrayOutputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Typeface;

/** Chooses among the installed fonts and measures text, with no display. Safe for any thread. */
public final class Fonts {
  /** Fonts are measured at this size and scaled, so that hinting plays no part. */
  public static final float EM = 100;

  public static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private static final int MOST_CACHED = 100_000;

  /** Each list starts with families that have the same metrics. */
  private static final List<String> SANS =
      List.of(
          "Arial",
          "Liberation Sans",
          "Helvetica",
          "Arimo",
          "Nimbus Sans",
          "Noto Sans",
          "DejaVu Sans");

  private static final List<String> SERIF =
      List.of(
          "Times New Roman",
          "Liberation Serif",
          "Times",
          "Tinos",
          "Nimbus Roman",
          "Noto Serif",
          "DejaVu Serif");
  private static final List<String> MONO =
      List.of(
          "Courier New",
          "Liberation Mono",
          "Courier",
          "Cousine",
          "Nimbus Mono PS",
          "DejaVu Sans Mono");

  /** The kinds of font that every system has, by their names in CSS. */
  public enum Generic {
    SANS_SERIF("Arial, Helvetica, sans-serif", Font.SANS_SERIF, SANS),
    WITH_SERIFS("'Times New Roman', Times, serif", Font.SERIF, SERIF),
    MONOSPACE("'Courier New', Courier, monospace", Font.MONOSPACED, MONO);

    private final String css;
    private final String logical;
    private final List<String> families;

    Generic(String css, String logical, List<String> families) {
      this.css = css;
      this.logical = logical;
      this.families = families;
    }

    /** The kind that a family's name suggests. */
    public static Generic of(String family) {
      String name = family.toLowerCase(Locale.ROOT);
      if (name.matches(".*(mono|courier|consol|menlo|monaco|code|cousine).*")) {
        return MONOSPACE;
      }
      boolean serif =
          name.matches(".*(serif|times|roman|georgia|garamond|palatino|cambria|tinos).*");
      return serif && !name.contains("sans") ? WITH_SERIFS : SANS_SERIF;
    }

    /** What a viewer without the chosen family should use. */
    public String css() {
      return css;
    }
  }

  /** A stretch of text that one font draws in one direction. */
  public record Run(String text, Font font, boolean rightToLeft) {
    /** Shaped, at the size {@link #EM}. */
    public GlyphVector glyphs() {
      int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
      return font.layoutGlyphVector(CONTEXT, text.toCharArray(), 0, text.length(), direction);
    }

    /** At the size {@link #EM}. */
    public double advance() {
      if (isPlain()) {
        return font.getStringBounds(text, CONTEXT).getWidth();
      }
      GlyphVector glyphs = glyphs();
      return glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX();
    }

    /** Whether each character is one glyph, set from left to right. */
    public boolean isPlain() {
      return !rightToLeft && !Font.textRequiresLayout(text.toCharArray(), 0, text.length());
    }
  }

  private record Face(String family, int style) {}

  private record Measured(Face face, String text) {}

  private record Missing(int codePoint, int style) {}

  private static final Map<String, String> INSTALLED = listFamilies();
  private static final Map<String, String> CHOSEN = new ConcurrentHashMap<>();
  private static final Map<Face, Font> FACES = new ConcurrentHashMap<>();
  private static final Map<Missing, Font> FALLBACKS = new ConcurrentHashMap<>();
  private static final Map<Measured, Double> WIDTHS = new ConcurrentHashMap<>();

  private Fonts() {}

  /** Call before any use of AWT, which would open the display, and fight SWT for it on macOS. */
  public static void stayHeadless() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  /** The installed family that stands for a name, or for a list of names with commas between. */
  public static String installedFamily(@Nullable String wanted) {
    return CHOSEN.computeIfAbsent(wanted == null ? "" : wanted, Fonts::choose);
  }

  public static double widthInEms(Typeface typeface, String text) {
    if (WIDTHS.size() > MOST_CACHED) {
      WIDTHS.clear();
    }
    return WIDTHS.computeIfAbsent(
        new Measured(face(typeface), text),
        key -> runs(typeface, text).stream().mapToDouble(Run::advance).sum() / EM);
  }

  /** The runs of a line from left to right, with other fonts for what the typeface lacks. */
  public static List<Run> runs(Typeface typeface, String text) {
    Font font = font(face(typeface));
    List<Run> runs = new ArrayList<>(1);
    if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
      splitByFont(text, font, false, runs);
      return runs;
    }
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    ByteArrayOutputStream levels = new ByteArrayOutputStream();
    for (int i = 0; i < bidi.getRunCount(); i++) {
      splitByFont(
          text.substring(bidi.getRunStart(i), bidi.getRunLimit(i)),
          font,
          bidi.getRunLevel(i) % 2 == 1,
          runs);
      while (levels.size() < runs.size()) {
        levels.write(bidi.getRunLevel(i));
      }
    }
    Run[] ordered = runs.toArray(new Run[0]);
    Bidi.reorderVisually(levels.toByteArray(), 0, ordered, 0, ordered.length);
    return Arrays.asList(ordered);
  }

  private static void splitByFont(String text, Font wanted, boolean rightToLeft, List<Run> runs) {
    Font current = wanted;
    int start = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      Font font = wanted;
      if (i > 0 && joinsPrevious(c) && current.canDisplay(c)) {
        font = current;
      } else if (!wanted.canDisplay(c)) {
        font = FALLBACKS.computeIfAbsent(new Missing(c, wanted.getStyle()), Fonts::fallback);
      }
      if (!font.equals(current) && i > start) {
        runs.add(new Run(text.substring(start, i), current, rightToLeft));
        start = i;
      }
      current = font;
    }
    if (start < text.length()) {
      runs.add(new Run(text.substring(start), current, rightToLeft));
    }
  }

  private static boolean joinsPrevious(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.FORMAT;
  }

  /** The logical font covers what the system chose for it; other scripts are searched for. */
  private static Font fallback(Missing missing) {
    Font logical = font(new Face(Font.SANS_SERIF, missing.style()));
    if (logical.canDisplay(missing.codePoint())) {
      return logical;
    }
    for (String family : INSTALLED.values()) {
      Font font = font(new Face(family, missing.style()));
      if (font.canDisplay(missing.codePoint())) {
        return font;
      }
    }
    return logical;
  }

  private static Face face(Typeface typeface) {
    return new Face(
        typeface.family(),
        (typeface.bold() ? Font.BOLD : 0) | (typeface.italic() ? Font.ITALIC : 0));
  }

  private static Font font(Face face) {
    return FACES.computeIfAbsent(face, key -> new Font(key.family(), key.style(), (int) EM));
  }

  private static String choose(String wanted) {
    for (String name : wanted.split(",")) {
      String family = INSTALLED.get(name.replaceAll("[\"']", "").strip().toLowerCase(Locale.ROOT));
      if (family != null) {
        return family;
      }
    }
    Generic generic = Generic.of(wanted);
    for (String name : generic.families) {
      if (INSTALLED.containsKey(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
    return generic.logical;
  }

  private static Map<String, String> listFamilies() {
    stayHeadless();
    Map<String, String> families = new TreeMap<>();
    for (String family :
        GraphicsEnvironment.getLocalGraphicsEnvironment()
            .getAvailableFontFamilyNames(Locale.ROOT)) {
      families.put(family.toLowerCase(Locale.ROOT), family);
    }
    // Only Java knows these names.
    families
        .keySet()
        .removeAll(List.of("dialog", "dialoginput", "monospaced", "sansserif", "serif"));
    return families;
  }
}
