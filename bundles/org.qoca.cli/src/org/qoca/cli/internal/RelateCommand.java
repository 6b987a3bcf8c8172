package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.FormulaException;
import org.qoca.diagram.Formulas;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Result;
import org.qoca.diagram.UnsolvedException;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "relate",
    description = "Makes a relation as the editor would, or lists its conflict.")
final class RelateCommand implements Callable<Integer> {
  private static final String FORMULA = "formula";

  /** The values of KIND, for the help. */
  static final class KindNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(
              Relations.commands().stream().map(RelationCommand::id), Stream.of(FORMULA))
          .iterator();
    }
  }

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "IN", description = "A diagram in any readable format.")
  private Path in = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "KIND",
      completionCandidates = KindNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String kind = "";

  @Parameters(
      index = "2..*",
      arity = "1..*",
      paramLabel = "ARGUMENT",
      description = "Ids of shapes and guidelines, or the text of a formula.")
  private List<String> arguments = new ArrayList<>();

  @Mixin private OutputOption output = new OutputOption();

  @Option(
      names = "--page",
      paramLabel = "N",
      description = "The page, from 1. By default the first that has the ids.")
  private @Nullable Integer pageNumber;

  @Option(names = "--preferred", description = "Lets the relation give way to required ones.")
  private boolean preferred;

  @Option(
      names = "--allow-overlap",
      description = "Makes the relation even if shapes then lie on one another.")
  private boolean allowsOverlap;

  @Override
  public Integer call() {
    if (!kind.equals(FORMULA)
        && Relations.commands().stream().noneMatch(each -> each.id().equals(kind))) {
      throw CommandFailure.badInput(
          "no relation is called '"
              + kind
              + "'; the kinds are "
              + String.join(", ", new KindNames()));
    }
    Path out = output.writableFile();
    PrintWriter err = spec.commandLine().getErr();
    Document document = CommandFiles.read(in, err);
    boolean isFormula = kind.equals(FORMULA);
    List<Element> members =
        isFormula ? List.of() : CommandFiles.find(document, in, pageNumber, arguments);
    List<Relation> relations = isFormula ? List.of(formula(document)) : make(members);
    Page page = (Page) (isFormula ? relations.get(0).getMembers() : members).get(0).eContainer();
    Change change = add(CommandFiles.open(page, in, err), relations);
    CommandFiles.write(document, out);
    change.notes().forEach(note -> err.println(in + ": " + note));
    return 0;
  }

  private List<Relation> make(List<Element> members) {
    RelationCommand command = Relations.command(kind);
    List<Relation> made = command.make(members);
    if (made.isEmpty()) {
      throw CommandFailure.badInput(
          in
              + ": "
              + kind
              + " does not suit "
              + String.join(", ", arguments)
              + ". "
              + command.description()
              + ".");
    }
    return made;
  }

  /** Reads the formula on the first page that has its ids. */
  private Relation formula(Document document) {
    List<FormulaException> faults = new ArrayList<>();
    for (Page page : CommandFiles.pagesToSearch(document, in, pageNumber)) {
      try {
        return Formulas.create(LivePage.of(page), String.join(" ", arguments));
      } catch (FormulaException fault) {
        faults.add(fault);
      }
    }
    throw CommandFailure.badInput(in + ": " + faults.get(0).getMessage());
  }

  private Change add(LivePage live, List<Relation> relations) {
    relations.forEach(relation -> relation.setPreferred(preferred));
    Result result;
    try {
      result =
          live.guardedEdit(
              "Relate",
              tx -> {
                if (allowsOverlap) {
                  tx.allowOverlap();
                }
                relations.forEach(relation -> Relations.add(tx, relation));
              });
    } catch (UnsolvedException cause) {
      throw CommandFailure.unsolved(in, cause);
    }
    if (result instanceof Conflict conflict) {
      throw CommandFailure.unmet(in + ": " + describe(conflict));
    }
    return result.orThrow();
  }

  private static String describe(Conflict conflict) {
    List<Relation> others = conflict.relations().subList(1, conflict.relations().size());
    String refused = "not added: " + Descriptions.withId(conflict.relations().get(0));
    if (conflict.overlapping().isEmpty()) {
      return refused
          + (others.isEmpty()
              ? " can never hold"
              : " conflicts with " + Descriptions.withIds(others));
    }
    return refused
        + " would put "
        + conflict.overlapping().stream().map(Descriptions::of).collect(Collectors.joining(" on "))
        + (others.isEmpty() ? "" : ", given " + Descriptions.withIds(others))
        + "; --allow-overlap adds it all the same";
  }
}
