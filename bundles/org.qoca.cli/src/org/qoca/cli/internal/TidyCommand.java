package org.qoca.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.languages.GrammarException;
import org.qoca.languages.Language;
import org.qoca.languages.Recogniser;
import org.qoca.languages.Recognitions;
import org.qoca.layout.Layouts;
import org.qoca.model.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "tidy",
    description = "Makes exact what is nearly regular, or beautifies in a visual language.")
final class TidyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private PageArranger files = new PageArranger();

  @Option(
      names = "--language",
      paramLabel = "NAME",
      description =
          "Recognises, corrects and beautifies: state-machine, tree, flowchart, sequence, equation,"
              + " or a language from a plug-in.")
  private @Nullable String languageId;

  @Option(names = "--keep", description = "With --language, keeps the beautifying relations.")
  private boolean keep;

  @Override
  public Integer call() {
    String id = languageId;
    if (id != null) {
      Language language = named(id);
      return files.run(spec, (live, progress) -> beautify(live, language, progress));
    }
    if (keep) {
      throw CommandFailure.badInput("--keep needs --language");
    }
    return files.run(
        spec,
        (live, progress) ->
            PageArranger.PageOutcome.of(Layouts.tidy(live.page(), List.of(), progress), live));
  }

  private static Language named(String id) {
    List<Language> installed = Language.installed();
    String known = installed.stream().map(Language::id).collect(Collectors.joining(", "));
    return installed.stream()
        .filter(language -> language.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> CommandFailure.badInput("unknown language '" + id + "'; choose from " + known));
  }

  private PageArranger.PageOutcome beautify(LivePage live, Language language, Progress progress) {
    try {
      Result result =
          new Recogniser(live.document(), List.of()).beautify(live, language, keep, progress);
      return new PageArranger.PageOutcome(
          result, Recognitions.summary(live.page().getRecognitions()));
    } catch (GrammarException fault) {
      throw CommandFailure.badInput(String.valueOf(fault.getMessage()));
    }
  }
}
