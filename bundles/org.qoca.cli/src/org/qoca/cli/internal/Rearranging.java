package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.layout.Arrangement;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.support.Progress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** The files and the course that the commands which rearrange every page have in common. */
final class Rearranging {
  @Parameters(paramLabel = "IN", description = "A diagram in any format that can be read.")
  private Path in = Path.of("");

  @Mixin private Output output = new Output();

  /** What was done to a page, and one line about it. */
  record Deed(Result result, String summary) {
    static Deed of(Arrangement arrangement, LivePage live) {
      return new Deed(arrangement.apply(live), arrangement.summary());
    }
  }

  /** Reads IN, changes each page, writes OUT, and then prints a line for each page. */
  int run(CommandSpec spec, BiFunction<LivePage, Progress, Deed> change) {
    Path out = output.writableFile();
    PrintWriter err = spec.commandLine().getErr();
    Document document = Diagrams.read(in, err);
    List<String> lines = new ArrayList<>();
    try (ProgressLine progress = new ProgressLine(err)) {
      for (Page page : document.getPages()) {
        String where = document.getPages().size() == 1 ? "" : "page " + (lines.size() + 1) + ": ";
        LivePage live = LivePage.of(page);
        if (!live.openingConflicts().isEmpty()) {
          throw Failure.unmet(in + ": " + where + "its relations conflict (see qoca check)");
        }
        Deed deed = change.apply(live, progress);
        if (deed.result() instanceof Conflict) {
          throw Failure.unmet(in + ": " + where + "its relations do not allow the change");
        }
        lines.add(where + deed.summary());
      }
    }
    Diagrams.write(document, out);
    lines.forEach(spec.commandLine().getOut()::println);
    return 0;
  }
}
