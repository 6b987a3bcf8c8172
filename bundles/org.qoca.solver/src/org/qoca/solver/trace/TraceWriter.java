package org.qoca.solver.trace;

import java.io.Flushable;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Constraint;
import org.qoca.solver.Priority;
import org.qoca.solver.Term;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;
import org.qoca.solver.internal.CallListener;

/** Writes a line for each call, with every number in enough digits to restore it. */
final class TraceWriter implements CallListener {
  private final Appendable output;
  private final TraceNames<Variable> variables = new TraceNames<>();
  private final TraceNames<Constraint> constraints = new TraceNames<>();
  private @Nullable IOException failure;

  TraceWriter(Appendable output) {
    this.output = output;
  }

  /** A failure is kept for the end: thrown here, it would leave the solver in mid-call. */
  private void write(String line) {
    if (failure == null) {
      try {
        output.append(line + "\n");
      } catch (IOException cause) {
        failure = cause;
      }
    }
  }

  void finish() throws IOException {
    IOException first = failure;
    if (first != null) {
      throw first;
    }
    if (output instanceof Flushable flushable) {
      flushable.flush();
    }
  }

  @Override
  public void addVariable(Variable variable) {
    Weights weights = variable.weights();
    boolean usualEdit = variable.isSedentary() || weights.edit() == Weights.DEFAULT.edit();
    write(
        "var "
            + variables.assign(variable, variable.name())
            + " "
            + variable.desired()
            + (weights.stay() == Weights.DEFAULT.stay() ? "" : " stay=" + weights.stay())
            + (usualEdit ? "" : " edit=" + weights.edit())
            + (variable.isSedentary() ? " sedentary" : "")
            + (variable.isNonNegative() ? " nonnegative" : ""));
  }

  @Override
  public void removeVariable(Variable variable) {
    write("remove-var " + variables.release(variable));
  }

  @Override
  public void add(Constraint constraint, double rhs) {
    write("add " + declaration(constraint, rhs));
  }

  @Override
  public void prefer(Constraint constraint, double rhs, Priority priority) {
    write("prefer " + declaration(constraint, rhs) + options(priority));
  }

  @Override
  public void setPriority(Constraint preference, Priority priority) {
    write("priority " + constraints.of(preference) + options(priority));
  }

  @Override
  public void setStay(Variable variable, Priority priority) {
    write("stay " + variables.of(variable) + options(priority));
  }

  @Override
  public void addToEdit(Variable variable, Priority priority) {
    write("edit-add " + variables.of(variable) + options(priority));
  }

  @Override
  public void holding(Variable variable) {
    write("holding " + variables.of(variable));
  }

  @Override
  public void holding(Constraint preference) {
    write("holding-preference " + constraints.of(preference));
  }

  /** A comment, since a slower replay must not stop where the recorded run went on. */
  @Override
  public void setTimeLimit(Duration limit) {
    write("# time-limit " + (limit.getSeconds() + limit.getNano() / 1e9));
  }

  private static String options(Priority priority) {
    return " level=" + priority.level() + " weight=" + priority.weight();
  }

  private String declaration(Constraint constraint, double rhs) {
    List<Term> terms = constraint.terms();
    StringBuilder line = new StringBuilder();
    line.append(constraints.assign(constraint, constraint.name().orElse("c"))).append(':');
    String plus = " ";
    for (Term term : terms) {
      double size = Math.abs(term.coefficient());
      line.append(term.coefficient() < 0 ? " - " : plus).append(size == 1 ? "" : size + " ");
      line.append(variables.of(term.variable()));
      plus = " + ";
    }
    return line + (terms.isEmpty() ? " 0 " : " ") + constraint.comparison().symbol() + " " + rhs;
  }

  @Override
  public void addAll(Collection<Constraint> block) {
    write("begin-add");
    block.forEach(constraint -> add(constraint, constraint.rhs()));
    write("end-add");
  }

  @Override
  public void refused() {
    write("# refused");
  }

  @Override
  public void aborted() {
    write("aborted");
  }

  @Override
  public void takeBack(Collection<Constraint> block) {
    block.forEach(constraints::release);
  }

  @Override
  public void remove(Constraint constraint) {
    write("remove " + constraints.release(constraint));
  }

  @Override
  public void changeRhs(Constraint constraint, double rhs) {
    write("rhs " + constraints.of(constraint) + " " + rhs);
  }

  @Override
  public void suggest(Variable variable, double desired) {
    write("suggest " + variables.of(variable) + " " + desired);
  }

  @Override
  public void solve() {
    write("solve");
  }

  @Override
  public void beginEdit(Collection<Variable> chosen, int level) {
    StringBuilder line = new StringBuilder("edit");
    chosen.forEach(variable -> line.append(' ').append(variables.of(variable)));
    write(line + (level == 0 ? "" : " level=" + level));
  }

  @Override
  public void resolve() {
    write("resolve");
  }

  @Override
  public void endEdit() {
    write("end-edit");
  }

  @Override
  public void cancelEdit() {
    write("cancel-edit");
  }

  @Override
  public void recompute() {
    write("recompute");
  }
}
