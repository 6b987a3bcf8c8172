package org.qoca.solver.trace;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Outcome;
import org.qoca.solver.Priority;
import org.qoca.solver.Solver;
import org.qoca.solver.Variable;

/** One run of a trace on one solver. */
final class TraceInterpreter {
  private static final Priority DEFAULT_PREFERENCE = Priority.of(0, 1);

  /** The lines that an {@code aborted} line may follow. */
  private static final Set<String> ABORTABLE =
      Set.of(
          "add",
          "end-add",
          "prefer",
          "priority",
          "rhs",
          "solve",
          "resolve",
          "holding",
          "holding-preference");

  private final Solver solver;
  private final Appendable output;
  private final OperationTimer timer = new OperationTimer();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Constraint> constraints = new HashMap<>();
  private final Map<String, Constraint> block = new LinkedHashMap<>();
  private int blockLine;
  private int lineNumber;
  private @Nullable Edit edit;

  TraceInterpreter(Solver solver, Appendable output) {
    this.solver = solver;
    this.output = output;
  }

  List<Timing> run(Iterator<String> lines) throws TraceException, IOException {
    String next = nextLine(lines);
    while (next != null) {
      lineNumber++;
      LineScanner line = new LineScanner(next);
      next = nextLine(lines);
      if (line.hasMore()) {
        String operation = line.word();
        if (next != null && next.strip().equals("aborted") && ABORTABLE.contains(operation)) {
          skip(operation);
          next = nextLine(lines);
          continue;
        }
        try {
          perform(operation, line);
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException fault) {
          throw new TraceException(lineNumber, fault);
        }
        timer.endLine(operation);
      }
    }
    if (blockLine != 0) {
      throw new TraceException(blockLine, "'begin-add' has no 'end-add'");
    }
    return timer.timings();
  }

  private static @Nullable String nextLine(Iterator<String> lines) {
    return lines.hasNext() ? lines.next() : null;
  }

  /** Passes over an aborted call, and the line that marks it. */
  private void skip(String operation) {
    lineNumber++;
    if (operation.equals("end-add")) {
      block.clear();
      blockLine = 0;
    }
  }

  private void perform(String operation, LineScanner line) throws IOException {
    switch (operation) {
      case "var" -> declare(TraceSyntax.variable(line));
      case "remove-var" -> removeVariable(line);
      case "add" -> add(TraceSyntax.constraint(line, this::variable, false));
      case "prefer" -> prefer(line);
      case "priority" -> setPriority(line);
      case "stay" -> setStay(line);
      case "edit-add" -> addToEdit(openEdit(operation), line);
      case "holding" -> printHolding(line);
      case "holding-preference" -> printHoldingPreference(line);
      case "time-limit" -> setTimeLimit(line);
      case "aborted" ->
          throw new IllegalStateException(
              "'aborted' must directly follow a call that can be aborted");
      case "begin-add" -> beginBlock(line);
      case "end-add" -> endBlock(line);
      case "remove" -> remove(line);
      case "rhs" -> changeRhs(line);
      case "solve" -> call(line, solver::solve);
      case "edit" -> beginEdit(line);
      case "suggest" -> suggest(line);
      case "resolve" -> call(line, openEdit(operation)::resolve);
      case "end-edit" -> call(line, openEdit(operation)::close);
      case "cancel-edit" -> call(line, openEdit(operation)::cancel);
      case "recompute" -> call(line, solver::recompute);
      case "print" -> print(line);
      default ->
          throw new IllegalArgumentException("unknown operation " + LineScanner.quote(operation));
    }
  }

  private void call(LineScanner line, Runnable action) {
    line.expectEnd();
    timer.start();
    action.run();
    timer.stop();
  }

  private static <T> T find(Map<String, T> known, String kind, String name) {
    if (!known.containsKey(name)) {
      throw new IllegalArgumentException("unknown " + kind + " " + LineScanner.quote(name));
    }
    return known.get(name);
  }

  private Variable variable(String name) {
    return find(variables, "variable", name);
  }

  private Variable nextVariable(LineScanner line) {
    return variable(line.name("the name of a variable"));
  }

  private List<Variable> remainingVariables(LineScanner line) {
    List<Variable> named = new ArrayList<>();
    while (line.hasMore()) {
      named.add(nextVariable(line));
    }
    return named;
  }

  private Constraint nextConstraint(LineScanner line) {
    return find(constraints, "constraint", line.name("the name of a constraint"));
  }

  private static String nameOf(Constraint constraint) {
    return constraint.name().orElseGet(constraint::toString);
  }

  private void declare(Variable variable) {
    if (variables.containsKey(variable.name())) {
      throw new IllegalArgumentException("variable '" + variable + "' is already declared");
    }
    variables.put(variable.name(), variable);
    timer.start();
    solver.addVariable(variable);
    timer.stop();
  }

  private void removeVariable(LineScanner line) {
    Variable variable = nextVariable(line);
    for (Constraint waiting : block.values()) {
      if (waiting.terms().stream().anyMatch(term -> term.variable() == variable)) {
        throw new IllegalArgumentException(
            "variable '" + variable + "' is in use by constraint '" + waiting + "'");
      }
    }
    call(line, () -> solver.removeVariable(variable));
    variables.remove(variable.name());
  }

  private String newName(Constraint constraint) {
    String name = nameOf(constraint);
    if (constraints.containsKey(name) || block.containsKey(name)) {
      throw new IllegalArgumentException("constraint '" + name + "' already exists");
    }
    return name;
  }

  private void prefer(LineScanner line) {
    Constraint constraint = TraceSyntax.constraint(line, this::variable, true);
    Priority priority = TraceSyntax.priority(line, DEFAULT_PREFERENCE);
    String name = newName(constraint);
    call(line, () -> solver.prefer(constraint, priority));
    constraints.put(name, constraint);
  }

  private void setPriority(LineScanner line) {
    Constraint preference = nextConstraint(line);
    Priority priority = TraceSyntax.priority(line, solver.priority(preference));
    call(line, () -> solver.setPriority(preference, priority));
  }

  private void setStay(LineScanner line) {
    Variable variable = nextVariable(line);
    Priority priority = TraceSyntax.priority(line, solver.stay(variable));
    call(line, () -> solver.setStay(variable, priority));
  }

  private void addToEdit(Edit open, LineScanner line) {
    Variable variable = nextVariable(line);
    Priority priority = TraceSyntax.priority(line, Priority.of(0, variable.weights().edit()));
    call(line, () -> open.add(variable, priority));
  }

  private void printHolding(LineScanner line) throws IOException {
    Variable variable = nextVariable(line);
    List<Constraint> blocking = new ArrayList<>();
    call(line, () -> blocking.addAll(solver.holding(variable)));
    printNames("holding " + variable.name(), blocking);
  }

  private void printHoldingPreference(LineScanner line) throws IOException {
    Constraint preference = nextConstraint(line);
    List<Constraint> blocking = new ArrayList<>();
    call(line, () -> blocking.addAll(solver.holding(preference)));
    printNames("holding " + nameOf(preference), blocking);
  }

  private void printNames(String heading, List<Constraint> members) throws IOException {
    StringBuilder text = new StringBuilder(heading).append(':');
    members.forEach(member -> text.append(' ').append(nameOf(member)));
    output.append(text.append('\n'));
  }

  private void setTimeLimit(LineScanner line) {
    double nanoseconds = line.number() * 1e9;
    Duration limit =
        Duration.ofNanos(
            (long) (nanoseconds < 0 ? Math.floor(nanoseconds) : Math.ceil(nanoseconds)));
    call(line, () -> solver.setTimeLimit(limit));
  }

  private void add(Constraint constraint) throws IOException {
    String name = newName(constraint);
    if (blockLine != 0) {
      block.put(name, constraint);
      return;
    }
    timer.start();
    Outcome outcome = solver.add(constraint);
    timer.stop();
    if (report(outcome)) {
      constraints.put(name, constraint);
    }
  }

  private void beginBlock(LineScanner line) {
    line.expectEnd();
    if (blockLine != 0) {
      throw new IllegalStateException("the block begun at line " + blockLine + " is still open");
    }
    blockLine = lineNumber;
  }

  private void endBlock(LineScanner line) throws IOException {
    line.expectEnd();
    if (blockLine == 0) {
      throw new IllegalStateException("'end-add' has no 'begin-add'");
    }
    timer.start();
    Outcome outcome = solver.addAll(block.values());
    timer.stop();
    if (report(outcome)) {
      constraints.putAll(block);
    }
    block.clear();
    blockLine = 0;
  }

  private void remove(LineScanner line) {
    Constraint constraint = nextConstraint(line);
    call(line, () -> solver.remove(constraint));
    constraints.remove(nameOf(constraint));
  }

  private void changeRhs(LineScanner line) throws IOException {
    Constraint constraint = nextConstraint(line);
    double rhs = line.number();
    line.expectEnd();
    timer.start();
    Outcome outcome = solver.changeRhs(constraint, rhs);
    timer.stop();
    report(outcome);
  }

  /** Returns whether the change was accepted. */
  private boolean report(Outcome outcome) throws IOException {
    if (outcome.refused()) {
      printNames("refused " + lineNumber, outcome.conflict());
    }
    return outcome.accepted();
  }

  private void beginEdit(LineScanner line) {
    List<Variable> chosen = new ArrayList<>();
    while (line.hasMore() && !line.hasOption()) {
      chosen.add(nextVariable(line));
    }
    int level = line.take("level") ? TraceSyntax.level(line) : 0;
    call(line, () -> edit = solver.beginEdit(level, chosen));
  }

  private Edit openEdit(String operation) {
    Edit current = edit;
    if (current == null || !current.isOpen()) {
      throw new IllegalStateException("'" + operation + "' comes outside an edit");
    }
    return current;
  }

  private void suggest(LineScanner line) {
    do {
      Variable variable = nextVariable(line);
      double value = line.number();
      timer.start();
      variable.suggest(value);
      timer.stop();
    } while (line.hasMore());
  }

  private void print(LineScanner line) throws IOException {
    StringBuilder text = new StringBuilder("values");
    for (Variable variable : line.hasMore() ? remainingVariables(line) : variables.values()) {
      text.append(' ').append(variable.name()).append('=').append(variable.value());
    }
    output.append(text.append('\n'));
  }
}
