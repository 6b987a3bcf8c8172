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
import org.qoca.exchange.internal.Notes;
import org.qoca.exchange.internal.Numbers;
import org.qoca.exchange.internal.RichText;
import org.qoca.exchange.internal.RichText.Font;
import org.qoca.exchange.internal.dot.Attributes.Value;
import org.qoca.model.Graphic;
import org.qoca.model.TextAlign;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;

/** Turns labels, with their escapes or their HTML, into the text and font of a graphic. */
record Texts(Palette palette, Notes notes) {
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,10};");
  private static final int LONGEST_EXPANSION = 1 << 16;

  /** The names are what escapes such as \N stand for. */
  void apply(@Nullable Value label, Map<Character, String> names, Graphic graphic)
      throws FormatException {
    if (label != null && label.html()) {
      applyHtml(parseHtml(label.text(), names), Font.of(graphic), graphic);
    } else if (label != null) {
      applyPlain(label.text(), names, graphic);
    }
  }

  /** \n, \l and \r each end a line and say how it is aligned. */
  void applyPlain(String label, Map<Character, String> names, Graphic graphic) {
    String source = withNames(label, names);
    RichText text = new RichText();
    Font font = Font.of(graphic);
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      boolean escaped = source.charAt(i) == '\\' && i + 1 < source.length();
      char c = source.charAt(escaped ? ++i : i);
      if (c == '\n' || escaped && "nlr".indexOf(c) >= 0) {
        TextAlign align = c == 'l' ? TextAlign.LEFT : c == 'r' ? TextAlign.RIGHT : font.align();
        text.append(withoutEntities(line), font.with(align));
        text.breakLine();
        line.setLength(0);
      } else {
        line.append(c);
      }
    }
    text.append(withoutEntities(line), font);
    text.applyTo(graphic, notes);
  }

  /** The label's elements under one root, whose depth is within the limit. */
  static Element parseHtml(String html, Map<Character, String> names) throws FormatException {
    int depth = 0;
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) {
      int end = html.indexOf('>', at);
      boolean single = end > 0 && html.charAt(end - 1) == '/' || html.startsWith("<!", at);
      single |= html.regionMatches(true, at, "<br", 0, 3);
      depth = Math.max(0, depth + (html.startsWith("</", at) ? -1 : single ? 0 : 1));
      if (depth > Limits.NESTING) {
        throw tooDeep();
      }
    }
    Parser parser = Parser.xmlParser().settings(ParseSettings.htmlDefault);
    Element root = Jsoup.parse(html.replaceAll("(?i)<br>", "<br/>"), "", parser);
    check(root, names, 0);
    return root;
  }

  static FormatException tooDeep() {
    return new FormatException(
        "a label is nested deeper than the limit of " + Limits.NESTING + " levels");
  }

  private static void check(Node node, Map<Character, String> names, int depth)
      throws FormatException {
    if (depth > Limits.NESTING + 2) {
      throw tooDeep();
    }
    if (node instanceof TextNode run) {
      run.text(withNames(run.getWholeText(), names));
    }
    for (Node child : node.childNodes()) {
      check(child, names, depth + 1);
    }
  }

  /** Sets all text within the element; a table comes out row by row. */
  void applyHtml(Element element, Font font, Graphic graphic) {
    RichText text = new RichText();
    for (Node child : element.childNodes()) {
      append(child, font, text);
    }
    font.applyTo(graphic);
    text.applyTo(graphic, notes);
    element.select("br[align]").stream()
        .findFirst()
        .ifPresent(br -> graphic.setTextAlign(align(br.attr("align"), graphic.getTextAlign())));
  }

  /** The font within an element, given the font outside it. */
  Font inside(Element element, Font font) {
    return switch (element.normalName()) {
      case "b" -> font.with(true, font.italic(), font.underline());
      case "i" -> font.with(font.bold(), true, font.underline());
      case "u" -> font.with(font.bold(), font.italic(), true);
      case "font" -> {
        String face = element.attr("face");
        String color = palette.parse(element.attr("color"), "");
        yield font.with(
                face.isEmpty() ? font.family() : Pens.family(face),
                Numbers.leading(element.attr("point-size"), font.size()),
                color == null ? font.color() : color)
            .with(
                font.bold() || Pens.isBold(face),
                font.italic() || Pens.isItalic(face),
                font.underline());
      }
      default -> font;
    };
  }

  static TextAlign align(String name, TextAlign fallback) {
    TextAlign align = TextAlign.get(name.toLowerCase(Locale.ROOT));
    return align == null ? fallback : align;
  }

  private void append(Node node, Font font, RichText text) {
    if (node instanceof TextNode run) {
      text.appendCollapsed(run.getWholeText(), font);
    } else if (node instanceof Element element) {
      String name = element.normalName();
      if (name.equals("br") || List.of("tr", "table").contains(name) && !text.atLineStart()) {
        text.breakLine();
      } else if (name.equals("td")) {
        text.appendCollapsed(" ", font);
      } else if (name.equals("img")) {
        notes.add(Notes.Kind.EFFECT, "image in a label");
      }
      Font inner = inside(element, font);
      element.childNodes().forEach(child -> append(child, inner, text));
    }
  }

  private static String withNames(String label, Map<Character, String> names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c == '\\' && i + 1 < label.length()) {
        char next = label.charAt(++i);
        boolean room = text.length() < LONGEST_EXPANSION;
        text.append(room && names.containsKey(next) ? names.get(next) : "\\" + next);
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  private static String withoutEntities(CharSequence line) {
    return ENTITY
        .matcher(line)
        .replaceAll(
            found -> Matcher.quoteReplacement(Parser.unescapeEntities(found.group(), true)));
  }
}
