package org.qoca.exchange.internal.dot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.exchange.internal.TextFlattener;
import org.qoca.exchange.internal.TextFlattener.RunStyle;
import org.qoca.exchange.internal.dot.DotAttributes.AttributeValue;
import org.qoca.model.Graphic;
import org.qoca.model.TextAlign;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;

/** Turns labels, with their escapes or their HTML, into the text and font of a graphic. */
record DotLabelReader(DotColorReader colors, ImportReport report) {
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,10};");

  /** Bounds a label in which many escapes each expand to a long name. */
  private static final int MAX_EXPANDED_LENGTH = 1 << 16;

  /**
   * Applies a label of either kind.
   *
   * @param escapeValues the text that each escape, such as \N, stands for
   */
  void apply(@Nullable AttributeValue label, Map<Character, String> escapeValues, Graphic graphic)
      throws FormatException {
    if (label != null && label.html()) {
      applyHtml(parseHtml(label.text(), escapeValues), RunStyle.of(graphic), graphic);
    } else if (label != null) {
      applyPlain(label.text(), escapeValues, graphic);
    }
  }

  /** \n, \l and \r each end a line and say how it is aligned. */
  void applyPlain(String label, Map<Character, String> escapeValues, Graphic graphic) {
    String source = expandEscapes(label, escapeValues);
    TextFlattener text = new TextFlattener();
    RunStyle font = RunStyle.of(graphic);
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      boolean escaped = source.charAt(i) == '\\' && i + 1 < source.length();
      char c = source.charAt(escaped ? ++i : i);
      if (c == '\n' || escaped && "nlr".indexOf(c) >= 0) {
        TextAlign align = c == 'l' ? TextAlign.LEFT : c == 'r' ? TextAlign.RIGHT : font.align();
        text.append(decodeEntities(line), font.with(align));
        text.breakLine();
        line.setLength(0);
      } else {
        line.append(c);
      }
    }
    text.append(decodeEntities(line), font);
    text.applyTo(graphic, report);
  }

  /** The label's elements under one root, whose depth is within the limit. */
  static Element parseHtml(String html, Map<Character, String> escapeValues)
      throws FormatException {
    int depth = 0;
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) {
      int end = html.indexOf('>', at);
      boolean selfClosing = end > 0 && html.charAt(end - 1) == '/' || html.startsWith("<!", at);
      selfClosing |= html.regionMatches(true, at, "<br", 0, 3);
      depth = Math.max(0, depth + (html.startsWith("</", at) ? -1 : selfClosing ? 0 : 1));
      if (depth > Limits.NESTING) {
        throw tooDeep();
      }
    }
    Parser parser = Parser.xmlParser().settings(ParseSettings.htmlDefault);
    Element root = Jsoup.parse(html.replaceAll("(?i)<br>", "<br/>"), "", parser);
    expandEscapesIn(root, escapeValues, 0);
    return root;
  }

  static FormatException tooDeep() {
    return new FormatException(
        "a label is nested deeper than the limit of " + Limits.NESTING + " levels");
  }

  private static void expandEscapesIn(Node node, Map<Character, String> escapeValues, int depth)
      throws FormatException {
    if (depth > Limits.NESTING + 2) {
      throw tooDeep();
    }
    if (node instanceof TextNode run) {
      run.text(expandEscapes(run.getWholeText(), escapeValues));
    }
    for (Node child : node.childNodes()) {
      expandEscapesIn(child, escapeValues, depth + 1);
    }
  }

  /** Sets all text within the element; a table comes out row by row. */
  void applyHtml(Element element, RunStyle font, Graphic graphic) {
    TextFlattener text = new TextFlattener();
    for (Node child : element.childNodes()) {
      append(child, font, text);
    }
    font.applyTo(graphic);
    text.applyTo(graphic, report);
    element.select("br[align]").stream()
        .findFirst()
        .ifPresent(br -> graphic.setTextAlign(align(br.attr("align"), graphic.getTextAlign())));
  }

  /** The font within an element, given the font outside it. */
  RunStyle styleInside(Element element, RunStyle font) {
    return switch (element.normalName()) {
      case "b" -> font.with(true, font.italic(), font.underline());
      case "i" -> font.with(font.bold(), true, font.underline());
      case "u" -> font.with(font.bold(), font.italic(), true);
      case "font" -> {
        String face = element.attr("face");
        String color = colors.parse(element.attr("color"), "");
        yield font.with(
                face.isEmpty() ? font.family() : DotStyleReader.family(face),
                NumberFormats.parseLeading(element.attr("point-size"), font.size()),
                color == null ? font.color() : color)
            .with(
                font.bold() || DotStyleReader.isBold(face),
                font.italic() || DotStyleReader.isItalic(face),
                font.underline());
      }
      default -> font;
    };
  }

  static TextAlign align(String name, TextAlign fallback) {
    TextAlign align = TextAlign.get(name.toLowerCase(Locale.ROOT));
    return align == null ? fallback : align;
  }

  private void append(Node node, RunStyle font, TextFlattener text) {
    if (node instanceof TextNode run) {
      text.appendCollapsed(run.getWholeText(), font);
    } else if (node instanceof Element element) {
      String name = element.normalName();
      if (name.equals("br") || List.of("tr", "table").contains(name) && !text.atLineStart()) {
        text.breakLine();
      } else if (name.equals("td")) {
        text.appendCollapsed(" ", font);
      } else if (name.equals("img")) {
        report.add(ImportReport.Simplification.EFFECT, "image in a label");
      }
      RunStyle inner = styleInside(element, font);
      element.childNodes().forEach(child -> append(child, inner, text));
    }
  }

  private static String expandEscapes(String label, Map<Character, String> escapeValues) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c == '\\' && i + 1 < label.length()) {
        char next = label.charAt(++i);
        boolean room = text.length() < MAX_EXPANDED_LENGTH;
        text.append(room && escapeValues.containsKey(next) ? escapeValues.get(next) : "\\" + next);
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  private static String decodeEntities(CharSequence line) {
    return ENTITY
        .matcher(line)
        .replaceAll(
            found -> Matcher.quoteReplacement(Parser.unescapeEntities(found.group(), true)));
  }
}
