package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.diagram.RouteRecorder;
import org.qoca.diagram.UnsolvedException;
import org.qoca.layout.Arrangement;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.support.Progress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** The arguments and the loop over pages that the tidy and layout commands share. */
final class PageArranger {
  @Parameters(paramLabel = "IN", description = "A diagram in any format that can be read.")
  private Path in = Path.of("");

  @Mixin private OutputOption output = new OutputOption();

  /** What was done to a page, and one line about it. */
  record PageOutcome(Result result, String summary) {
    static PageOutcome of(Arrangement arrangement, LivePage live) {
      return new PageOutcome(arrangement.apply(live), arrangement.summary());
    }
  }

  /** Reads IN, changes each page, writes OUT, and then prints a line for each page. */
  int run(CommandSpec spec, BiFunction<LivePage, Progress, PageOutcome> change) {
    return run(spec, document -> {}, change);
  }

  /** The same, with a check of the arguments against the document before any page is changed. */
  int run(
      CommandSpec spec,
      Consumer<Document> check,
      BiFunction<LivePage, Progress, PageOutcome> change) {
    Path out = output.writableFile();
    PrintWriter err = spec.commandLine().getErr();
    Document document = CommandFiles.read(in, err);
    check.accept(document);
    List<String> lines = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try (ProgressLine progress = new ProgressLine(err)) {
      for (Page page : document.getPages()) {
        String where = document.getPages().size() == 1 ? "" : "page " + (lines.size() + 1) + ": ";
        LivePage live = LivePage.of(page);
        if (!live.openingConflicts().isEmpty()) {
          throw CommandFailure.unmet(in + ": " + where + "its relations conflict (see qoca check)");
        }
        if (page.getConnectors().stream()
            .anyMatch(connector -> connector.getComputedRoute() != null)) {
          RouteRecorder.attachTo(live);
        }
        PageOutcome outcome = change.apply(live, progress);
        if (outcome.result() instanceof Conflict) {
          throw CommandFailure.unmet(in + ": " + where + "its relations do not allow the change");
        }
        lines.add(where + outcome.summary());
        outcome.result().orThrow().notes().forEach(note -> notes.add(in + ": " + where + note));
      }
    } catch (UnsolvedException cause) {
      throw CommandFailure.unsolved(in, cause);
    }
    CommandFiles.write(document, out);
    lines.forEach(spec.commandLine().getOut()::println);
    notes.forEach(err::println);
    return 0;
  }
}
