package org.qoca.scene.internal;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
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
import org.qoca.scene.GlyphRun;
import org.qoca.scene.HeadlessAwt;
import org.qoca.scene.Typeface;

/** Chooses among the installed fonts and measures text, with no display. Safe for any thread. */
public final class Fonts {
  /** Bounds the memory of the width cache, which is emptied when it grows beyond this. */
  private static final int MAX_CACHED_WIDTHS = 100_000;

  /** Each list starts with families that have the same metrics. */
  private static final List<String> SANS_NAMES =
      List.of(
          "Arial",
          "Liberation Sans",
          "Helvetica",
          "Arimo",
          "Nimbus Sans",
          "Noto Sans",
          "DejaVu Sans");

  private static final List<String> SERIF_NAMES =
      List.of(
          "Times New Roman",
          "Liberation Serif",
          "Times",
          "Tinos",
          "Nimbus Roman",
          "Noto Serif",
          "DejaVu Serif");
  private static final List<String> MONOSPACE_NAMES =
      List.of(
          "Courier New",
          "Liberation Mono",
          "Courier",
          "Cousine",
          "Nimbus Mono PS",
          "DejaVu Sans Mono");

  /** The generic font families of CSS, which every system has. */
  public enum GenericFamily {
    SANS_SERIF("Arial, Helvetica, sans-serif", Font.SANS_SERIF, SANS_NAMES),
    SERIF("'Times New Roman', Times, serif", Font.SERIF, SERIF_NAMES),
    MONOSPACE("'Courier New', Courier, monospace", Font.MONOSPACED, MONOSPACE_NAMES);

    private final String css;
    private final String logical;
    private final List<String> families;

    GenericFamily(String css, String logical, List<String> families) {
      this.css = css;
      this.logical = logical;
      this.families = families;
    }

    /** The generic family that a family's name suggests. */
    public static GenericFamily of(String family) {
      String name = family.toLowerCase(Locale.ROOT);
      if (name.matches(".*(mono|courier|consol|menlo|monaco|code|cousine).*")) {
        return MONOSPACE;
      }
      boolean serif =
          name.matches(".*(serif|times|roman|georgia|garamond|palatino|cambria|tinos).*");
      return serif && !name.contains("sans") ? SERIF : SANS_SERIF;
    }

    /** What a viewer without the chosen family should use. */
    public String css() {
      return css;
    }
  }

  private record FaceKey(String family, int style) {}

  private record WidthKey(FaceKey face, String text) {}

  private record FallbackKey(int codePoint, int style) {}

  private static final Map<String, String> INSTALLED = listFamilies();
  private static final Map<String, String> CHOSEN = new ConcurrentHashMap<>();
  private static final Map<FaceKey, Font> FACES = new ConcurrentHashMap<>();
  private static final Map<FallbackKey, Font> FALLBACKS = new ConcurrentHashMap<>();
  private static final Map<WidthKey, Double> WIDTHS = new ConcurrentHashMap<>();

  private Fonts() {}

  /** The installed family that stands for a name, or for a list of names with commas between. */
  public static String installedFamily(@Nullable String wanted) {
    return CHOSEN.computeIfAbsent(wanted == null ? "" : wanted, Fonts::choose);
  }

  public static double widthInEms(Typeface typeface, String text) {
    if (WIDTHS.size() > MAX_CACHED_WIDTHS) {
      WIDTHS.clear();
    }
    return WIDTHS.computeIfAbsent(
        new WidthKey(face(typeface), text),
        key -> runs(typeface, text).stream().mapToDouble(GlyphRun::advance).sum() / GlyphRun.EM);
  }

  /** The runs of a line from left to right, with other fonts for what the typeface lacks. */
  public static List<GlyphRun> runs(Typeface typeface, String text) {
    Font font = font(face(typeface));
    List<GlyphRun> runs = new ArrayList<>(1);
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
    GlyphRun[] ordered = runs.toArray(new GlyphRun[0]);
    Bidi.reorderVisually(levels.toByteArray(), 0, ordered, 0, ordered.length);
    return Arrays.asList(ordered);
  }

  private static void splitByFont(
      String text, Font wanted, boolean rightToLeft, List<GlyphRun> runs) {
    Font current = wanted;
    int start = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      Font font = wanted;
      if (i > 0 && joinsPrevious(c) && current.canDisplay(c)) {
        font = current;
      } else if (!wanted.canDisplay(c)) {
        font = FALLBACKS.computeIfAbsent(new FallbackKey(c, wanted.getStyle()), Fonts::fallback);
      }
      if (!font.equals(current) && i > start) {
        runs.add(new GlyphRun(text.substring(start, i), current, rightToLeft));
        start = i;
      }
      current = font;
    }
    if (start < text.length()) {
      runs.add(new GlyphRun(text.substring(start), current, rightToLeft));
    }
  }

  private static boolean joinsPrevious(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.FORMAT;
  }

  /**
   * Java's logical font covers the scripts that the system set it up for; any other needs a search.
   */
  private static Font fallback(FallbackKey missing) {
    Font logical = font(new FaceKey(Font.SANS_SERIF, missing.style()));
    if (logical.canDisplay(missing.codePoint())) {
      return logical;
    }
    for (String family : INSTALLED.values()) {
      Font font = font(new FaceKey(family, missing.style()));
      if (font.canDisplay(missing.codePoint())) {
        return font;
      }
    }
    return logical;
  }

  private static FaceKey face(Typeface typeface) {
    return new FaceKey(
        typeface.family(),
        (typeface.bold() ? Font.BOLD : 0) | (typeface.italic() ? Font.ITALIC : 0));
  }

  private static Font font(FaceKey face) {
    return FACES.computeIfAbsent(
        face, key -> new Font(key.family(), key.style(), (int) GlyphRun.EM));
  }

  private static String choose(String wanted) {
    for (String name : wanted.split(",")) {
      String family = INSTALLED.get(name.replaceAll("[\"']", "").strip().toLowerCase(Locale.ROOT));
      if (family != null) {
        return family;
      }
    }
    GenericFamily generic = GenericFamily.of(wanted);
    for (String name : generic.families) {
      if (INSTALLED.containsKey(name.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
    return generic.logical;
  }

  private static Map<String, String> listFamilies() {
    HeadlessAwt.ensureOnMacOs();
    Map<String, String> families = new TreeMap<>();
    for (String family :
        GraphicsEnvironment.getLocalGraphicsEnvironment()
            .getAvailableFontFamilyNames(Locale.ROOT)) {
      families.put(family.toLowerCase(Locale.ROOT), family);
    }
    // These are Java's logical fonts, which no other program knows.
    families
        .keySet()
        .removeAll(List.of("dialog", "dialoginput", "monospaced", "sansserif", "serif"));
    return families;
  }
}
