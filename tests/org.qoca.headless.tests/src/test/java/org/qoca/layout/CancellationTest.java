package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Relations;
import org.qoca.languages.Language;
import org.qoca.languages.Recogniser;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;

/** Cancelling reaches into the solver, and changes nothing. */
class CancellationTest {
  /** Cancels only when it is the solver that asks. */
  private static final Progress INSIDE_THE_SOLVER =
      (stage, fraction) -> {
        if (StackWalker.getInstance()
            .walk(
                frames ->
                    frames.anyMatch(
                        frame -> frame.getClassName().startsWith("org.qoca.solver.")))) {
          throw new CancellationException();
        }
      };

  private static Document example(String name) throws IOException {
    return DocumentFormat.read(Path.of("../../examples", name + ".qoca"));
  }

  private static String text(Document document) throws IOException {
    return new String(DocumentFormat.toBytes(document), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"tidy,", "layout-separate,SEPARATE", "tidy,TREE", "tidy,LAYERED"})
  void anArrangementStopsInsideASolve(String name, LayoutStyle style) throws IOException {
    Document document = example(name);
    Page page = document.getPages().get(0);
    page.getRelations().addAll(Relations.command("pin").make(List.of(page.getShapes().get(0))));
    page.getRelations().get(page.getRelations().size() - 1).setId("pin");
    String before = text(document);
    assertThrows(
        CancellationException.class,
        () -> {
          if (style == null) {
            Layouts.tidy(page, List.of(), INSIDE_THE_SOLVER);
          } else {
            Layouts.layOut(page, List.of(), LayoutOptions.of(style), INSIDE_THE_SOLVER);
          }
        });
    assertEquals(before, text(document));
  }

  @Test
  void beautifyStopsInsideASolveAndCanBeRunAgain() throws Exception {
    Language language =
        Language.installed().stream()
            .filter(each -> each.id().equals("state-machine"))
            .findAny()
            .orElseThrow();
    List<String> results = new ArrayList<>();
    for (boolean cancelFirst : List.of(false, true)) {
      Document document = example("state-machine-rough");
      LivePage live = LivePage.of(document.getPages().get(0));
      Recogniser recogniser = new Recogniser(live.document(), List.of(language));
      if (cancelFirst) {
        String before = text(document);
        assertThrows(
            CancellationException.class,
            () -> recogniser.beautify(live, language, false, INSIDE_THE_SOLVER));
        assertEquals(before, text(document));
      }
      recogniser.beautify(live, language, false, Progress.NONE).orThrow();
      results.add(live.page().getShapes().stream().map(Box::of).toList().toString());
    }
    assertEquals(results.get(0), results.get(1));
  }
}
