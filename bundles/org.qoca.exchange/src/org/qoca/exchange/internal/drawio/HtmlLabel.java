package org.qoca.exchange.internal.drawio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.exchange.internal.TextFlattener;
import org.qoca.exchange.internal.TextFlattener.RunStyle;
import org.qoca.model.Graphic;
import org.qoca.model.TextAlign;

/** Turns a label in HTML into plain text, with the line breaks that a browser would show. */
final class HtmlLabel {
  /** From this CSS weight up, browsers pick the bold face of a font that has only two. */
  private static final int MIN_BOLD_WEIGHT = 600;

  private static final Set<String> BLOCK_TAGS =
      Set.of(
          "div",
          "p",
          "li",
          "ul",
          "ol",
          "tr",
          "table",
          "hr",
          "pre",
          "blockquote",
          "center",
          "dl",
          "dt",
          "dd",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6");
  private static final Set<String> INVISIBLE_TAGS = Set.of("script", "style", "title", "template");

  /** Browsers' pixel sizes for {@code <font size>} 1 to 7. */
  private static final double[] FONT_SIZES = {10, 13, 16, 18, 24, 32, 48};

  /** Browsers' default sizes for h1 to h6, in ems. */
  private static final double[] HEADING_SCALES = {2, 1.5, 1.17, 1, 0.83, 0.67};

  /** A label with more tags is not parsed, because parsing can take quadratic time. */
  private static final int MAX_TAGS = 20_000;

  private final TextFlattener text = new TextFlattener();
  private final Deque<RunStyle> fonts = new ArrayDeque<>();
  private final ImportReport report;

  private HtmlLabel(ImportReport report) {
    this.report = report;
  }

  /** Sets the label, and changes the font where the markup does so for most of the text. */
  static void apply(String html, boolean newlineIsBreak, Graphic graphic, ImportReport report) {
    HtmlLabel label = new HtmlLabel(report);
    label.fonts.push(RunStyle.of(graphic));
    String source = newlineIsBreak ? html.replace("\n", "<br>") : html;
    if (source.indexOf('<') < 0 && source.indexOf('&') < 0) {
      label.text.appendCollapsed(source, RunStyle.of(graphic));
    } else if (source.chars().filter(c -> c == '<').count() > MAX_TAGS) {
      // The HTML parser takes quadratic time on misnested tags, so only strip them.
      label.text.appendCollapsed(source.replaceAll("<[^<>]*+>", " "), RunStyle.of(graphic));
      report.add(ImportReport.Simplification.RICH_TEXT);
    } else {
      Jsoup.parseBodyFragment(source).body().filter(label.new TextCollector());
    }
    label.text.applyTo(graphic, report);
  }

  /** The markup that shows exactly this text. */
  static String escape(String plain) {
    return plain
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("(?m)^ | $|(?<= ) ", "&nbsp;")
        .replaceAll("\n\\z", "\n\n")
        .replace("\n", "<br>");
  }

  @NonNullByDefault({})
  private final class TextCollector implements NodeFilter {
    @Override
    public FilterResult head(Node node, int depth) {
      if (node instanceof TextNode run) {
        text.appendCollapsed(run.getWholeText(), fonts.element());
      } else if (node instanceof Element element) {
        if (INVISIBLE_TAGS.contains(element.normalName())
            || css(element, "display").equals("none")) {
          return FilterResult.SKIP_ENTIRELY;
        }
        enter(element);
      }
      return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
      if (node instanceof Element element) {
        fonts.pop();
        if (BLOCK_TAGS.contains(element.normalName()) && !text.atLineStart()) {
          text.breakLine();
        }
      }
      return FilterResult.CONTINUE;
    }
  }

  private void enter(Element element) {
    String name = element.normalName();
    RunStyle font = byCss(element, byTag(element, fonts.element()));
    fonts.push(font);
    if (name.equals("br") || BLOCK_TAGS.contains(name) && !text.atLineStart()) {
      text.breakLine();
    }
    Element parent = element.parent();
    if (name.equals("li")) {
      boolean numbered = parent != null && parent.normalName().equals("ol");
      text.append(numbered ? element.elementSiblingIndex() + 1 + ". " : "\u2022 ", font);
    } else if ((name.equals("td") || name.equals("th")) && !text.atLineStart()) {
      text.append("  ", font);
    } else if (name.equals("img")) {
      report.add(ImportReport.Simplification.EFFECT, "image in a label");
    }
  }

  private static RunStyle byTag(Element element, RunStyle font) {
    String name = element.normalName();
    if (name.length() == 2 && name.matches("h[1-6]")) {
      return font.with(
              font.family(), font.size() * HEADING_SCALES[name.charAt(1) - '1'], font.color())
          .with(true, font.italic(), font.underline());
    }
    return switch (name) {
      case "b", "strong", "th" -> font.with(true, font.italic(), font.underline());
      case "i", "em" -> font.with(font.bold(), true, font.underline());
      case "u" -> font.with(font.bold(), font.italic(), true);
      case "center" -> font.with(TextAlign.CENTER);
      case "pre", "code", "tt" -> font.with("Courier New", font.size(), font.color());
      case "font" -> {
        int step = (int) NumberFormats.parseLeading(element.attr("size"), 0);
        yield font.with(
            family(element.attr("face"), font.family()),
            step >= 1 && step <= FONT_SIZES.length ? FONT_SIZES[step - 1] : font.size(),
            color(element.attr("color"), font));
      }
      default -> font;
    };
  }

  private static RunStyle byCss(Element element, RunStyle font) {
    if (!element.hasAttr("style") && !element.hasAttr("align")) {
      return font;
    }
    String weight = css(element, "font-weight");
    String slant = css(element, "font-style");
    RunStyle styled =
        font.with(
                family(css(element, "font-family"), font.family()),
                size(css(element, "font-size"), font.size()),
                color(css(element, "color"), font))
            .with(
                weight.isEmpty()
                    ? font.bold()
                    : weight.startsWith("bold")
                        || NumberFormats.parseLeading(weight, 0) >= MIN_BOLD_WEIGHT,
                slant.isEmpty() ? font.italic() : !slant.equals("normal"),
                font.underline() || css(element, "text-decoration").contains("underline"));
    String align = css(element, "text-align");
    TextAlign named = TextAlign.get(align.isEmpty() ? element.attr("align") : align);
    return named != null && BLOCK_TAGS.contains(element.normalName()) ? styled.with(named) : styled;
  }

  private static String css(Element element, String property) {
    for (String declaration : element.attr("style").split(";")) {
      int colon = declaration.indexOf(':');
      if (colon > 0 && declaration.substring(0, colon).strip().equalsIgnoreCase(property)) {
        return declaration.substring(colon + 1).strip();
      }
    }
    return "";
  }

  private static double size(String text, double inherited) {
    double number = NumberFormats.parseLeading(text, 0);
    String unit = text.toLowerCase(Locale.ROOT);
    if (number <= 0) {
      return inherited;
    }
    if (unit.endsWith("em") || unit.endsWith("%")) {
      return inherited * number / (unit.endsWith("%") ? 100 : 1);
    }
    return unit.endsWith("pt") ? number * 4 / 3 : number;
  }

  private static @Nullable String color(String text, RunStyle inherited) {
    String color = Colors.parseCss(text);
    return color == null ? inherited.color() : color;
  }

  /** The first of a list of families. */
  static @Nullable String family(String list, @Nullable String inherited) {
    String first = list.split(",", 2)[0].replace("\"", "").replace("'", "").strip();
    boolean same = first.isEmpty() || first.equals("inherit") || first.equalsIgnoreCase(inherited);
    return same ? inherited : first;
  }
}
