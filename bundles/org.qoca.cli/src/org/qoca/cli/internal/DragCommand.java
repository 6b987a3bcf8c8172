package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Drag;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.LivePage;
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

@Command(name = "drag", description = "Drags one shape; relations keep holding.")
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

  @Option(
      names = "--drop",
      description =
          "The editor's whole gesture, with the pointer at the shape's centre: followers push what is in their way, and the shape can join a row or change its container.")
  private boolean drop;

  @Option(names = "--free", description = "Breaks free of relations, as Alt-drag does.")
  private boolean free;

  @Override
  public Integer call() {
    if (!(Math.abs(dx) <= Limits.MAGNITUDE && Math.abs(dy) <= Limits.MAGNITUDE)) {
      throw CommandFailure.badInput(in + ": DX and DY must be numbers within the limit of 1e9");
    }
    Path out = output.writableFile();
    PrintWriter err = spec.commandLine().getErr();
    Document document = CommandFiles.read(in, err);
    Element dragged = CommandFiles.find(document, in, pageNumber, List.of(id)).get(0);
    Page page = (Page) dragged.eContainer();
    LivePage live = CommandFiles.open(page, in, err);
    List<String> remarks = drag(live, dragged);
    CommandFiles.write(document, out);
    remarks.forEach(remark -> err.println(in + ": " + remark));
    return 0;
  }

  /** Returns what there is to say about the drag. */
  private List<String> drag(LivePage live, Element dragged) {
    try {
      Drag drag = live.beginMove(List.of(dragged), drop ? DragStyle.DROP : DragStyle.PLAIN, null);
      drag.setFree(free);
      drag.moveBy(dx, dy);
      List<Relation> blocking = drag.blockingRelations();
      boolean moves = drag.offset().length() > 0 && drag.slot() == null;
      Change change = drag.commit();
      if (change.isEmpty() && moves && change.notes().isEmpty()) {
        throw CommandFailure.unmet(in + ": that would put a shape beyond the limit of 1e9");
      }
      List<String> remarks = new ArrayList<>(change.notes());
      if (!blocking.isEmpty()) {
        remarks.add("held back by " + Descriptions.withIds(blocking));
      }
      return remarks;
    } catch (UnsolvedException cause) {
      throw CommandFailure.unsolved(in, cause);
    }
  }
}
