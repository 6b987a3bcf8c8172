package example;

import org.qoca.solver.Edit;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/** The paper's midpoint example, as a user of the library would write it. */
public final class Midpoint {
  private Midpoint() {}

  public static void main(String[] arguments) {
    Variable left = Variable.nomadic("left", 45);
    Variable right = Variable.nomadic("right", 60);
    Variable middle = Variable.nomadic("middle", 0, Weights.of(0, 1000));
    Solver solver = Solvers.euclidean();
    solver.add(left.plus(right).equalTo(middle.times(2)));
    solver.solve();
    try (Edit edit = solver.beginEdit(middle)) {
      middle.suggest(100);
      edit.resolve();
    }
    System.out.println(middle.value());
  }
}
