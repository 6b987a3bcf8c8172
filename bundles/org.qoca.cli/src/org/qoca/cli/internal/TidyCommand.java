package org.qoca.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.qoca.layout.Layouts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "tidy",
    description = "Makes exact what is nearly regular, and keeps it as relations.")
final class TidyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private Rearranging files = new Rearranging();

  @Override
  public Integer call() {
    return files.run(
        spec,
        (live, progress) ->
            Rearranging.Deed.of(Layouts.tidy(live.page(), List.of(), progress), live));
  }
}
