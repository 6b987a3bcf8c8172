package org.qoca.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qoca.diagram.Change;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Relations;
import org.qoca.exchange.DiagramFiles;
import org.qoca.exchange.ExportOptions;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** The examples of each language, as drawn and shaken at random. */
class ExamplesTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 4);

  private static final Map<String, String> STRUCTURES =
      Map.of(
          "state-machine",
          """
          start(start) state(stopped stoppedName) state(loading loadingName)
          state(playing playingName) state(paused pausedName)
          final-state(off offInner offName) final-state(failed failedInner failedName)
          transition(begin start stopped) transition(open stopped loading)
          transition(ready loading playing) transition(error loading failed)
          transition(quit stopped off) transition(seek paused loading)
          transition(pause playing paused) transition(resume paused playing)
          transition(buffer loading loading)
          label(openLabel open) label(readyLabel ready) label(errorLabel error) label(quitLabel quit)
          label(seekLabel seek) label(pauseLabel pause) label(resumeLabel resume)
          """,
          "tree",
          """
          round-node(n50) round-node(n30) round-node(n70) round-node(n20) round-node(n40)
          round-node(n60) round-node(n80) round-node(n35) round-node(n75) round-node(n90)
          branch(to30 n50 n30) branch(to70 n50 n70) branch(to20 n30 n20) branch(to40 n30 n40)
          branch(to60 n70 n60) branch(to80 n70 n80) branch(to35 n40 n35) branch(to75 n80 n75)
          branch(to90 n80 n90) family(n50 to30 to70) family(n30 to20 to40) family(n70 to60 to80)
          family(n80 to75 to90) left-child(n40 to35)
          node(project) node(docs) node(source) node(tests) node(guide) node(model) node(solver)
          node(editor) node(oracle) branch(toDocs project docs) branch(toSource project source)
          branch(toTests project tests) branch(toGuide docs guide) branch(toModel source model)
          branch(toSolver source solver) branch(toEditor source editor) branch(toOracle tests oracle)
          family(project toDocs toSource toTests) family(source toModel toSolver toEditor)
          only-child(docs toGuide) only-child(tests toOracle)
          """,
          "flowchart",
          """
          terminal(start) terminal(stop) decision(test) action(read) action(divide) action(shift)
          action(print) flow(startToRead start read) flow(readToTest read test)
          flow(testToDivide test divide) flow(divideToShift divide shift) flow(again shift test)
          flow(testToPrint test print) flow(printToStop print stop)
          label(no testToDivide) label(yes testToPrint)
          """,
          "sequence",
          """
          participant(browser browserLine) participant(server serverLine)
          participant(database databaseLine) activation(busy server)
          message(post browser busy) message(query busy database) message(row database busy)
          message(reply busy browser) self-message(check busy busy) self-label(checkLabel check)
          label(postLabel post) label(queryLabel query) label(rowLabel row) label(replyLabel reply)
          """,
          "equation",
          """
          sum(sigma from to) scripted(i iPower) scripted(n3 n3Power) scripted(n2 n2Power)
          fraction(bar1 n3 three) fraction(bar2 n2 two) fraction(bar3 n1 six)
          row(sigma i equals1 bar1 plus1 bar2 plus2 bar3)
          scripted(x xIndex) scripted(a aIndex) scripted(xk xkIndex) fraction(inner c xk)
          fraction(outer a b plus4 inner) row(x equals2 one plus3 outer)
          """);

  static Set<String> languages() {
    return new TreeSet<>(STRUCTURES.keySet());
  }

  private static LanguageFixture open(String name, String language) throws IOException {
    return new LanguageFixture(
        DocumentFormat.read(LanguageFixture.example(name)), LanguageFixture.language(language));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void beautifyingIsOneStepAndTheSecondChangesNothing(String language) throws Exception {
    for (boolean keep : List.of(false, true)) {
      LanguageFixture pad = open(language + "-rough", language);
      String rough = pad.saved();
      Change change = pad.beautify(keep);
      pad.assertStructure(STRUCTURES.get(language));
      assertEquals(
          keep, pad.page.getRecognitions().stream().anyMatch(r -> !Recognitions.isShown(r)));
      String finished = pad.saved();
      assertTrue(pad.beautify(keep).isEmpty());
      LanguageFixture reopened =
          new LanguageFixture(
              DocumentFormat.read(DocumentFormat.toBytes(pad.document)), pad.language);
      assertTrue(reopened.beautify(keep).isEmpty());
      change.undo();
      assertEquals(rough, pad.saved());
      change.redo();
      assertEquals(finished, pad.saved());
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aJitteredDrawingGetsItsStructureBack(String language) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Document document = DocumentFormat.read(LanguageFixture.example(language));
      // The letters of a formula stand a few pixels apart.
      jitter(document.getPages().get(0), new Random(seed), language.equals("equation") ? 2 : 4);
      document.setSolver(SolverKind.VALUES.get(seed % SolverKind.VALUES.size()));
      LanguageFixture pad = new LanguageFixture(document, LanguageFixture.language(language));
      pad.recognise();
      pad.assertStructure(STRUCTURES.get(language));
      pad.beautify(false);
      pad.assertStructure(STRUCTURES.get(language));
      assertTrue(pad.beautify(false).isEmpty(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aDrawingThatComesFromDrawioIsRecognised(String language, @TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("rough.drawio");
    DiagramFiles.write(
        DocumentFormat.read(LanguageFixture.example(language + "-rough")),
        file,
        ExportOptions.DEFAULT,
        Progress.NONE);
    LanguageFixture pad =
        new LanguageFixture(
            DiagramFiles.read(file, Progress.NONE).document(), LanguageFixture.language(language));
    pad.recognise();
    pad.assertStructure(STRUCTURES.get(language));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void afterAnyEditReadingTheWholePageFindsNothingNew(String language) throws Exception {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      editAndReadAgain(language, seed);
    }
  }

  /** The drag squeezes a loop, whose label fits it again only once its bends have followed. */
  @Test
  void aLabelIsReadAgainAfterItsLoopIsReshaped() throws Exception {
    editAndReadAgain("sequence", 7);
  }

  private static void editAndReadAgain(String language, int seed) throws Exception {
    Random random = new Random(seed);
    LanguageFixture pad = open(language, language);
    pad.recognise();
    for (int step = 0; step < 8; step++) {
      String before = pad.saved();
      Change change = editAtRandom(pad, random);
      Set<String> incremental = pad.structure();
      assertEquals(List.of(), Relations.broken(pad.page));
      Change whole = pad.recognise();
      LanguageFixture.assertSameStructure(
          pad.structure(), incremental, "seed " + seed + ", step " + step);
      whole.undo();
      change.undo();
      assertEquals(before, pad.saved());
      change.redo();
    }
  }

  @Test
  void messagesBetweenTheActivationsOfDrawioAreLevelled() throws Exception {
    Document document =
        DiagramFiles.read(
                Path.of("src/test/resources/org/qoca/languages/calls.drawio"), Progress.NONE)
            .document();
    LanguageFixture pad = new LanguageFixture(document, LanguageFixture.language("sequence"));
    pad.beautify(false);
    pad.assertStructure(
        """
        lifeline-symbol(a) lifeline-symbol(b) lifeline-symbol(c) activation(aa a) activation(bb b)
        message(m1 aa bb) message(m2 bb c) message(m3 c bb) message(m4 bb aa)
        """);
    Scene scene = new Scene(pad.page, Theme.LIGHT);
    double first = scene.route(pad.page.getConnectors().get(0)).start().y();
    for (int i = 0; i < 4; i++) {
      Box extent = scene.route(pad.page.getConnectors().get(i)).bounds();
      assertEquals(first + 40 * i, extent.y(), 0.02);
      assertEquals(0, extent.height(), 0.02);
    }
    assertEquals(pad.shape("a").getY(), pad.shape("c").getY(), 0.02);
  }

  private static Change editAtRandom(LanguageFixture pad, Random random) {
    List<Graphic> all = new ArrayList<>(pad.page.getShapes());
    all.addAll(pad.page.getConnectors());
    String id = all.get(random.nextInt(all.size())).getId();
    int kind = random.nextInt(4);
    return kind == 0
        ? pad.delete(id)
        : pad.drag(id, random.nextInt(-60, 60), random.nextInt(-60, 60), kind > 1);
  }

  /** Forgets all that was recognised, cuts the lines loose, and moves every shape and end. */
  private static void jitter(Page page, Random random, double most) {
    Supplier<Vec> shake =
        () -> new Vec(random.nextDouble(-most, most), random.nextDouble(-most, most));
    Scene scene = new Scene(page, Theme.LIGHT);
    Map<Connector, Route> routes = new HashMap<>();
    page.getConnectors().forEach(line -> routes.put(line, scene.route(line)));
    for (Connector line : page.getConnectors()) {
      Route route = routes.get(line);
      if (line.getRouting() == Routing.ORTHOGONAL) {
        route
            .points()
            .subList(1, route.points().size() - 1)
            .forEach(bend -> line.getBendPoints().add(Edits.point(bend)));
      }
      line.setSource(null);
      line.setTarget(null);
      line.setSourcePort(null);
      line.setTargetPort(null);
      line.setSourcePoint(Edits.point(route.start().plus(shake.get())));
      line.setTargetPoint(Edits.point(route.end().plus(shake.get())));
    }
    page.getRelations().clear();
    page.getRecognitions().clear();
    page.getShapes().removeIf(shape -> shape.getKind() == ShapeKind.JOINT);
    for (Shape shape : page.getShapes()) {
      Vec by = shake.get();
      shape.setX(shape.getX() + by.x());
      shape.setY(shape.getY() + by.y());
    }
  }
}
