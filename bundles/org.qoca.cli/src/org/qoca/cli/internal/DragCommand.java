package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Drag;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.RouteRecorder;
import org.qoca.diagram.UnsolvedException;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.support.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "drag",
    description = "Drags one shape as the editor would; relations keep holding.")
final class DragCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "IN", description = "A diagram in any readable format.")
  private Path in = Path.of("");

  @Parameters(index = "1", paramLabel = "SHAPE", description = "The id of a shape or guideline.")
  private String id = "";

  @Parameters(index = "2", paramLabel = "DX", description = "Pixels to the right.")
  private double dx;

  @Parameters(index = "3", paramLabel = "DY", description = "Pixels down.")
  private double dy;

  @Mixin private OutputOption output = new OutputOption();

  @Option(
      names = "--page",
      paramLabel = "N",
      description = "The page, from 1. By default the first that has the id.")
  private @Nullable Integer pageNumber;

  @Override
  public Integer call() {
    if (!(Math.abs(dx) <= Limits.MAGNITUDE && Math.abs(dy) <= Limits.MAGNITUDE)) {
      throw CommandFailure.badInput(in + ": DX and DY must be numbers within the limit of 1e9");
    }
    Path out = output.writableFile();
    PrintWriter err = spec.commandLine().getErr();
    Document document = CommandFiles.read(in, err);
    Element dragged = find(document);
    Page page = (Page) dragged.eContainer();
    LivePage live = LivePage.of(page);
    for (Conflict conflict : live.openingConflicts()) {
      err.println(
          in
              + ": switched off, as it conflicts: "
              + Descriptions.withId(conflict.relations().get(0)));
    }
    RouteRecorder.attachTo(live);
    List<Relation> blocking = drag(live, dragged);
    CommandFiles.write(document, out);
    if (!blocking.isEmpty()) {
      err.println(in + ": held back by " + Descriptions.withIds(blocking));
    }
    return 0;
  }

  /** Returns the relations that held it back. */
  private List<Relation> drag(LivePage live, Element dragged) {
    try {
      Drag drag = live.beginMove(List.of(dragged));
      drag.moveBy(dx, dy);
      List<Relation> blocking = drag.blockingRelations();
      boolean moves = drag.offset().length() > 0;
      if (drag.commit().isEmpty() && moves) {
        throw CommandFailure.unmet(in + ": that would put a shape beyond the limit of 1e9");
      }
      return blocking;
    } catch (UnsolvedException cause) {
      throw CommandFailure.unsolved(in, cause);
    }
  }

  private Element find(Document document) {
    List<Page> pages = document.getPages();
    Integer number = pageNumber;
    if (number != null) {
      pages = List.of(pages.get(CommandFiles.pageIndex(document, in, number)));
    }
    return pages.stream()
        .flatMap(
            page ->
                Stream.<Element>concat(page.getShapes().stream(), page.getGuidelines().stream()))
        .filter(element -> element.getId().equals(id))
        .findFirst()
        .orElseThrow(() -> CommandFailure.badInput(in + ": no shape has the id '" + id + "'"));
  }
}
