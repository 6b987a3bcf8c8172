package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qoca.solver.tests.Fixtures.assertFails;

import java.io.IOException;
import java.io.Writer;
import org.junit.jupiter.api.Test;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;
import org.qoca.solver.trace.Recorder;
import org.qoca.solver.trace.Trace;

class RecorderTest {
  private final StringBuilder text = new StringBuilder();
  private final Solver solver = Solvers.linIneq();
  private final Variable x = Variable.nomadic("x", 1);

  @Test
  void writesEachCallAsALine() throws IOException {
    Variable y = Variable.nomadic("y", 2, Weights.of(0, 50)).nonNegative();
    Constraint gap = y.atLeast(x.times(2).plus(3)).named("gap");
    Recorder recorder = Recorder.start(solver, text);
    solver.add(gap);
    solver.prefer(x.equalTo(4), 9);
    try (Edit edit = solver.beginEdit(x)) {
      x.suggest(0.5);
      edit.resolve();
    }
    recorder.close();
    solver.solve();
    assertEquals(
        """
        var y 2.0 stay=0.0 edit=50.0 nonnegative
        var x 1.0
        add gap: y - 2.0 x >= 3.0
        prefer c: x = 4.0 level=0 weight=9.0
        edit x
        suggest x 0.5
        resolve
        end-edit
        """,
        text.toString());
  }

  @Test
  void anyNameStaysOneWord() throws Exception {
    Recorder recorder = Recorder.start(solver, text);
    for (String name : new String[] {"a b", "a\nb", "", "1#", "\u5e45"}) {
      solver.add(Variable.nomadic(name, 0).equalTo(1).named(name + ": solve"));
    }
    solver.solve();
    recorder.close();
    assertEquals(
        "values a_b=1.0 a_b.1=1.0 _=1.0 _1_=1.0 __=1.0\n",
        Fixtures.replay("linineq", Trace.of(text + "print")));
  }

  @Test
  void aLateStartBeginsWithThePresentState() throws Exception {
    Constraint floor = x.atLeast(0);
    solver.add(floor);
    solver.changeRhs(floor, 5);
    solver.prefer(x.equalTo(-10), 2);
    try (Edit edit = solver.beginEdit(x)) {
      Recorder recorder = Recorder.start(solver, text);
      assertFails(IllegalStateException.class, "already", () -> Recorder.start(solver, text));
      x.suggest(3);
      edit.resolve();
      recorder.close();
    }
    assertEquals("values x=5.0\n", Fixtures.replay("linineq", Trace.of(text + "print x")));
  }

  @Test
  void aFailingOutputDoesNotDisturbTheSolver() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    Recorder recorder = Recorder.start(solver, closed);
    solver.add(x.equalTo(8)).orThrow();
    solver.solve();
    assertEquals(8, x.value());
    assertFails(IOException.class, "closed", recorder::close);
  }
}
