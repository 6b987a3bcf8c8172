package org.qoca.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.qoca.solver.internal.CallListener;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.Numbering;

/**
 * The variables of one solver: their numbers, and the flow of values between them and the engine.
 * Every step works through a set of the variables concerned, never through all of them.
 */
final class Variables {
  private static final Variable VACANT = Variable.nomadic("", 0);

  /** A cancelled edit that the engine retraces this closely has been retraced exactly. */
  private static final double RETRACED = 1e-15;

  /** A small value carries the rounding of the larger ones that the drag took it through. */
  private static final double ROOM_FOR_A_DRAG = 1e5;

  private final Engine engine;
  private final Numbering numbers = new Numbering();
  private final Engine.Sink sink = this::receive;
  private CallListener listener = CallListener.NONE;

  private Variable[] seats = {};
  private long[] arrivals = {};
  private int[] uses = {};
  private double[] answers = {};

  /** A copy of each value, since a frame that waited to read every variable would be far slower. */
  private double[] values = {};

  private double[] valuesBeforeEdit = {};
  private double[] desiredBeforeEdit = {};
  private long arrivalCount;
  private long arrivalsAtLastSolve;

  /** The error variables of preferences, which callers never see. */
  private final IntSet hidden = new IntSet();

  /** Those whose value may differ from the engine's answer. */
  private final IntSet unpublished = new IntSet();

  /** Those whose value may differ from their desired value. */
  private final IntSet unsettled = new IntSet();

  private final IntSet moved = new IntSet();
  private final IntSet changedInEdit = new IntSet();
  private boolean editing;

  /** The era in which each variable was last found to be visible, unsettled and remembered. */
  private long[] filedIn = {};

  /** Goes up whenever variables leave those sets. */
  private long era = 1;

  Variables(Engine engine) {
    this.engine = engine;
  }

  void setListener(CallListener newListener) {
    listener = newListener;
  }

  boolean contains(Variable variable) {
    return variable.owner() == this;
  }

  void add(Variable variable, boolean isHidden) {
    listener.addVariable(variable);
    int index = numbers.take();
    if (index == seats.length) {
      grow(Math.max(16, 2 * index));
    }
    seats[index] = variable;
    arrivals[index] = arrivalCount++;
    answers[index] = variable.desired();
    values[index] = variable.value();
    variable.seat(this, index);
    if (isHidden) {
      hidden.add(index);
    }
    if (variable.value() != variable.desired()) {
      unpublished.add(index);
    }
    engine.addVariable(
        index, variable.desired(), variable.weights().stay(), variable.isNonNegative());
  }

  private void grow(int capacity) {
    seats = Arrays.copyOf(seats, capacity);
    arrivals = Arrays.copyOf(arrivals, capacity);
    uses = Arrays.copyOf(uses, capacity);
    filedIn = Arrays.copyOf(filedIn, capacity);
    answers = Arrays.copyOf(answers, capacity);
    values = Arrays.copyOf(values, capacity);
    valuesBeforeEdit = Arrays.copyOf(valuesBeforeEdit, capacity);
    desiredBeforeEdit = Arrays.copyOf(desiredBeforeEdit, capacity);
    for (IntSet set : List.of(unpublished, unsettled, moved, changedInEdit)) {
      set.reserve(capacity);
    }
  }

  void remove(Variable variable) {
    listener.removeVariable(variable);
    int index = variable.index();
    engine.removeVariable(index);
    hidden.remove(index);
    unpublished.remove(index);
    unsettled.remove(index);
    moved.remove(index);
    changedInEdit.remove(index);
    filedIn[index] = 0;
    seats[index] = VACANT;
    variable.seat(null, 0);
    numbers.release(index);
  }

  /** Counts a constraint in, or out, at each of its variables. */
  void countUses(int[] indices, int change) {
    for (int index : indices) {
      uses[index] += change;
    }
  }

  boolean isInUse(Variable variable) {
    return uses[variable.index()] > 0;
  }

  List<Variable> list() {
    List<Variable> all = new ArrayList<>();
    for (int index = 0; index < numbers.limit(); index++) {
      if (seats[index] != VACANT && !hidden.contains(index)) {
        all.add(seats[index]);
      }
    }
    all.sort(Comparator.comparingLong(variable -> arrivals[variable.index()]));
    return List.copyOf(all);
  }

  int movedCount() {
    return moved.size();
  }

  Variable moved(int position) {
    return seats[moved.get(Objects.checkIndex(position, moved.size()))];
  }

  void suggest(Variable variable, double desired) {
    listener.suggest(variable, desired);
    setDesired(variable.index(), desired);
    unsettled.add(variable.index());
  }

  private void setDesired(int index, double desired) {
    if (seats[index].desired() != desired) {
      remember(index);
      seats[index].setDesired(desired);
      engine.setDesired(index, desired);
    }
  }

  private void remember(int index) {
    if (editing && changedInEdit.add(index)) {
      valuesBeforeEdit[index] = seats[index].value();
      desiredBeforeEdit[index] = seats[index].desired();
    }
  }

  private void receive(int index, double value) {
    answers[index] = value + 0.0;
    unpublished.add(index);
  }

  /** Moves the variables to the engine's solution. */
  void solve() {
    engine.solve(sink);
    arrivalsAtLastSolve = arrivalCount;
    moved.clear();
    for (int i = 0; i < unpublished.size(); i++) {
      int index = unpublished.get(i);
      if (filedIn[index] != era) {
        file(index);
      } else if (values[index] != answers[index]) {
        values[index] = answers[index];
        seats[index].setValue(answers[index]);
        moved.add(index);
      }
    }
    unpublished.clear();
  }

  /** Publishes a value the long way, which a variable that moves in every frame needs only once. */
  private void file(int index) {
    setValue(index, answers[index]);
    unsettled.add(index);
    if (!hidden.contains(index) && (!editing || changedInEdit.contains(index))) {
      filedIn[index] = era;
    }
  }

  private void setValue(int index, double value) {
    if (seats[index].value() != value) {
      remember(index);
      values[index] = value;
      seats[index].setValue(value);
      if (!hidden.contains(index)) {
        moved.add(index);
      }
    }
  }

  /** Makes each nomadic variable that has been solved for want to be where it is. */
  void settle() {
    era++;
    for (int i = unsettled.size() - 1; i >= 0; i--) {
      int index = unsettled.get(i);
      if (arrivals[index] < arrivalsAtLastSolve) {
        unsettled.remove(index);
        if (!seats[index].isSedentary() || seats[index].weights().stay() == 0) {
          setDesired(index, seats[index].value());
        }
      }
    }
  }

  void beginEdit() {
    era++;
    editing = true;
    changedInEdit.clear();
  }

  void endEdit() {
    editing = false;
    settle();
  }

  /** Goes back to before the edit, or as near to that as changed constraints allow. */
  void cancelEdit(boolean constraintsChanged) {
    editing = false;
    for (int i = 0; i < changedInEdit.size(); i++) {
      int index = changedInEdit.get(i);
      setDesired(index, desiredBeforeEdit[index]);
      unpublished.add(index);
      unsettled.add(index);
    }
    if (constraintsChanged) {
      solve();
      settle();
      return;
    }
    engine.solve(sink);
    moved.clear();
    for (int i = 0; i < changedInEdit.size(); i++) {
      int index = changedInEdit.get(i);
      double before = valuesBeforeEdit[index];
      setValue(index, before);
      if (Math.abs(answers[index] - before)
          <= RETRACED * (ROOM_FOR_A_DRAG + 4 * Math.abs(before))) {
        answers[index] = before;
      }
    }
  }
}
