package org.qoca.solver.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Outcome;
import org.qoca.solver.Solver;
import org.qoca.solver.Variable;

/** One run of a trace on one solver. */
final class TraceInterpreter {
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
    while (lines.hasNext()) {
      lineNumber++;
      LineScanner line = new LineScanner(lines.next());
      if (line.hasMore()) {
        String operation = line.word();
        try {
          perform(operation, line);
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException fault) {
          throw new TraceException(lineNumber, String.valueOf(fault.getMessage()));
        }
        timer.endLine(operation);
      }
    }
    if (blockLine != 0) {
      throw new TraceException(blockLine, "'begin-add' has no 'end-add'");
    }
    return timer.timings();
  }

  private void perform(String operation, LineScanner line) throws IOException {
    switch (operation) {
      case "var" -> declare(TraceSyntax.variable(line));
      case "remove-var" -> removeVariable(line);
      case "add" -> add(TraceSyntax.constraint(line, this::variable));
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

  private void add(Constraint constraint) throws IOException {
    String name = nameOf(constraint);
    if (constraints.containsKey(name) || block.containsKey(name)) {
      throw new IllegalArgumentException("constraint '" + name + "' already exists");
    }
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
      StringBuilder text = new StringBuilder("refused ").append(lineNumber).append(':');
      outcome.conflict().forEach(member -> text.append(' ').append(nameOf(member)));
      output.append(text.append('\n'));
    }
    return outcome.accepted();
  }

  private void beginEdit(LineScanner line) {
    List<Variable> chosen = remainingVariables(line);
    call(line, () -> edit = solver.beginEdit(chosen));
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
