package org.qoca.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.qoca.diagram.Change;
import org.qoca.diagram.Drag;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Transaction;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Pin;
import org.qoca.model.QocaFactory;
import org.qoca.model.Recognition;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** A page that is drawn on edit by edit, as in the editor. */
final class LanguageFixture {
  final Document document;
  final Page page;
  final LivePage live;
  final Language language;
  final Recogniser recogniser;

  LanguageFixture(Document document, Language language) {
    this.document = document;
    this.language = language;
    page = document.getPages().get(0);
    live = LivePage.of(page);
    recogniser = new Recogniser(live.document(), List.of(language));
  }

  static Language language(String id) {
    return Language.installed().stream()
        .filter(each -> each.id().equals(id))
        .findAny()
        .orElseThrow();
  }

  static LanguageFixture blank(String language) {
    Document document = DocumentFormat.newDocument();
    document.getPages().get(0).setLanguage(language);
    return new LanguageFixture(document, language(language));
  }

  static Path example(String name) {
    return Path.of("../../examples", name + ".qoca");
  }

  Change edit(Consumer<Transaction> body) {
    return live.edit("Edit", body).orThrow();
  }

  Shape shape(String id, ShapeKind kind, double x, double y, double width, double height) {
    return add(id, kind, Box.centered(new Vec(x, y), width, height), "", 13);
  }

  Shape circle(String id, double x, double y, double size) {
    return shape(id, ShapeKind.ELLIPSE, x, y, size, size);
  }

  Shape text(String id, double x, double y, double fontSize) {
    return add(id, ShapeKind.TEXT, Box.centered(new Vec(x, y), 100, 30), id, fontSize);
  }

  private Shape add(String id, ShapeKind kind, Box box, String label, double fontSize) {
    edit(
        tx -> {
          Shape shape = Edits.addShape(tx, kind, box);
          shape.setId(id);
          shape.setLabel(label);
          shape.setFontSize(fontSize);
        });
    return shape(id);
  }

  Shape shape(String id) {
    return (Shape) live.element(id);
  }

  Connector arrow(String id, double x1, double y1, double x2, double y2) {
    Connector arrow = QocaFactory.eINSTANCE.createConnector();
    arrow.setId(id);
    arrow.setSourcePoint(Edits.point(new Vec(x1, y1)));
    arrow.setTargetPoint(Edits.point(new Vec(x2, y2)));
    edit(tx -> page.getConnectors().add(arrow));
    return arrow;
  }

  Box box(String id) {
    return Box.of(shape(id));
  }

  Change drag(String id, double dx, double dy, boolean free) {
    Drag drag = live.beginMove(List.of(live.element(id)));
    drag.setFree(free);
    drag.moveBy(dx, dy);
    return drag.commit();
  }

  Change delete(String id) {
    return edit(tx -> Edits.delete(tx, List.of(live.element(id))));
  }

  void pin(String id) {
    edit(tx -> Relations.add(tx, pinOf(shape(id))));
  }

  private static Pin pinOf(Shape shape) {
    Pin pin = QocaFactory.eINSTANCE.createPin();
    pin.getMembers().add(shape);
    pin.setX(shape.getX());
    pin.setY(shape.getY());
    return pin;
  }

  Change recognise() throws GrammarException {
    return recogniser.chooseLanguage(live, language).orThrow();
  }

  Change beautify(boolean keep) throws GrammarException {
    return recogniser.beautify(live, language, keep, Progress.NONE).orThrow();
  }

  Change reject(String id) throws GrammarException {
    return recogniser
        .reject(live, language, Recognitions.of(live, List.of(live.element(id))))
        .orThrow();
  }

  String saved() throws FormatException {
    return new String(DocumentFormat.toBytes(document), StandardCharsets.UTF_8);
  }

  /** Each recognition as its rule and parts; one within another goes by its first shape or line. */
  Set<String> structure() {
    return page.getRecognitions().stream()
        .filter(Recognitions::isShown)
        .map(
            each ->
                each.getRule()
                    + each.getParts().stream()
                        .map(part -> name(part.getElement()))
                        .collect(Collectors.joining(" ", "(", ")")))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String name(Element element) {
    return element instanceof Recognition whole
        ? name(whole.getParts().get(0).getElement())
        : element.getId();
  }

  void assertStructure(String expected) {
    Set<String> each = new TreeSet<>(List.of(expected.strip().split("(?<=\\))\\s+")));
    each.remove("");
    assertSameStructure(each, structure(), "");
    assertEquals(List.of(), Relations.broken(page));
  }

  static void assertSameStructure(Set<String> expected, Set<String> actual, String when) {
    assertEquals(
        expected.stream().filter(each -> !actual.contains(each)).toList(),
        actual.stream().filter(each -> !expected.contains(each)).toList(),
        when);
  }

  static void assertAt(double x, double y, Box box) {
    assertEquals(x, box.centerX(), 0.02, "x");
    assertEquals(y, box.centerY(), 0.02, "y");
  }
}
