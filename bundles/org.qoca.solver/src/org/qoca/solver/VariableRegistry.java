package org.qoca.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.qoca.solver.internal.CallListener;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IdAllocator;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.verify.VerifyingEngine;

/**
 * The variables of one solver: their numbers, and the flow of values between them and the engine.
 * Each operation visits only the variables concerned, never all of them.
 */
final class VariableRegistry {
  private static final Variable VACANT = Variable.nomadic("", 0);

  /**
   * After a cancelled edit, an engine's value this close to the old one is taken as equal to it: 32
   * ulps of the old value and the last one of the drag, for the rounding of the way out and back.
   */
  private static final double RESTORED_TOLERANCE = 0x1p-47;

  private final VerifyingEngine engine;
  private final IdAllocator numbers = new IdAllocator();
  private final Engine.ValueSink sink = this::receive;
  private CallListener listener = CallListener.NONE;

  private Variable[] slots = {};
  private long[] sequences = {};
  private int[] uses = {};

  /** The stay of each variable. For the error variable of a preference, that is its priority. */
  private int[] stayLevels = {};

  private double[] stayWeights = {};
  private final IntSet edited = new IntSet();
  private double[] engineValues = {};

  /** A copy of each value, since a frame that waited to read every variable would be far slower. */
  private double[] values = {};

  private double[] valuesBeforeEdit = {};
  private double[] desiredBeforeEdit = {};
  private long nextSequence;
  private long sequenceAtLastSolve;

  /** The error variables of preferences, which callers never see. */
  private final IntSet hidden = new IntSet();

  /** Those whose value may differ from the engine's answer. */
  private final IntSet unpublished = new IntSet();

  /** Those whose value may differ from their desired value. */
  private final IntSet offDesired = new IntSet();

  private final IntSet moved = new IntSet();
  private final IntSet changedInEdit = new IntSet();
  private boolean editing;

  /**
   * The epoch in which each variable was last found to be visible, marked as off its desired value,
   * and saved for cancelling. While that is the present epoch, publishing can skip those steps.
   */
  private long[] trackedInEpoch = {};

  /** Goes up whenever variables leave those sets. */
  private long epoch = 1;

  VariableRegistry(VerifyingEngine engine) {
    this.engine = engine;
  }

  void setListener(CallListener newListener) {
    listener = newListener;
  }

  boolean contains(Variable variable) {
    return variable.owner() == this;
  }

  void add(Variable variable, boolean isHidden) {
    if (!isHidden) {
      listener.addVariable(variable);
    }
    int index = numbers.take();
    if (index == slots.length) {
      grow(Math.max(16, 2 * index));
    }
    slots[index] = variable;
    sequences[index] = nextSequence++;
    engineValues[index] = variable.desired();
    values[index] = variable.value();
    stayLevels[index] = 0;
    stayWeights[index] = variable.weights().stay();
    variable.attach(this, index);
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
    slots = Arrays.copyOf(slots, capacity);
    sequences = Arrays.copyOf(sequences, capacity);
    uses = Arrays.copyOf(uses, capacity);
    stayLevels = Arrays.copyOf(stayLevels, capacity);
    stayWeights = Arrays.copyOf(stayWeights, capacity);
    trackedInEpoch = Arrays.copyOf(trackedInEpoch, capacity);
    engineValues = Arrays.copyOf(engineValues, capacity);
    values = Arrays.copyOf(values, capacity);
    valuesBeforeEdit = Arrays.copyOf(valuesBeforeEdit, capacity);
    desiredBeforeEdit = Arrays.copyOf(desiredBeforeEdit, capacity);
    for (IntSet set : List.of(unpublished, offDesired, moved, changedInEdit)) {
      set.reserve(capacity);
    }
  }

  void remove(Variable variable) {
    int index = variable.index();
    if (!hidden.contains(index)) {
      listener.removeVariable(variable);
    }
    engine.removeVariable(index);
    hidden.remove(index);
    unpublished.remove(index);
    offDesired.remove(index);
    moved.remove(index);
    changedInEdit.remove(index);
    trackedInEpoch[index] = 0;
    slots[index] = VACANT;
    variable.attach(null, 0);
    numbers.release(index);
  }

  /** Adds 1 or -1 to the count of constraints at each of these variables. */
  void countUses(int[] indices, int change) {
    for (int index : indices) {
      uses[index] += change;
    }
  }

  boolean isInUse(Variable variable) {
    return uses[variable.index()] > 0;
  }

  Priority stay(Variable variable) {
    return Priority.of(stayLevels[variable.index()], stayWeights[variable.index()]);
  }

  void setStay(Variable variable, Priority priority) {
    int index = variable.index();
    stayLevels[index] = priority.level();
    stayWeights[index] = priority.weight();
    if (!edited.contains(index)) {
      engine.setWeight(index, priority.level(), priority.weight(), false);
    }
    if (priority.weight() == 0) {
      offDesired.add(index);
    }
  }

  boolean isEdited(Variable variable) {
    return edited.contains(variable.index());
  }

  void edit(Variable variable, int level, double weight) {
    edited.add(variable.index());
    engine.setWeight(variable.index(), level, weight, true);
  }

  void stopEditing(Variable variable) {
    int index = variable.index();
    edited.remove(index);
    engine.setWeight(index, stayLevels[index], stayWeights[index], false);
  }

  /** Returns the published values, by number. */
  double[] values() {
    return values;
  }

  List<Variable> list() {
    List<Variable> all = new ArrayList<>();
    for (int index = 0; index < numbers.limit(); index++) {
      if (slots[index] != VACANT && !hidden.contains(index)) {
        all.add(slots[index]);
      }
    }
    all.sort(Comparator.comparingLong(variable -> sequences[variable.index()]));
    return List.copyOf(all);
  }

  int movedCount() {
    return moved.size();
  }

  Variable moved(int position) {
    return slots[moved.get(Objects.checkIndex(position, moved.size()))];
  }

  void suggest(Variable variable, double desired) {
    listener.suggest(variable, desired);
    setDesired(variable.index(), desired);
    offDesired.add(variable.index());
  }

  private void setDesired(int index, double desired) {
    if (slots[index].desired() != desired) {
      saveForCancel(index);
      slots[index].setDesired(desired);
      engine.setDesired(index, desired);
    }
  }

  private void saveForCancel(int index) {
    if (editing && changedInEdit.add(index)) {
      valuesBeforeEdit[index] = slots[index].value();
      desiredBeforeEdit[index] = slots[index].desired();
    }
  }

  private void receive(int index, double value) {
    engineValues[index] = value + 0.0;
    unpublished.add(index);
  }

  /** Moves the variables to the engine's solution. */
  void solve() {
    engine.solve(sink);
    sequenceAtLastSolve = nextSequence;
    moved.clear();
    for (int i = 0; i < unpublished.size(); i++) {
      int index = unpublished.get(i);
      if (trackedInEpoch[index] != epoch) {
        publishAndTrack(index);
      } else if (values[index] != engineValues[index]) {
        values[index] = engineValues[index];
        slots[index].setValue(engineValues[index]);
        moved.add(index);
      }
    }
    unpublished.clear();
  }

  /** Publishes a value with all the bookkeeping, which a variable needs only once in an epoch. */
  private void publishAndTrack(int index) {
    setValue(index, engineValues[index]);
    offDesired.add(index);
    if (!hidden.contains(index) && (!editing || changedInEdit.contains(index))) {
      trackedInEpoch[index] = epoch;
    }
  }

  private void setValue(int index, double value) {
    if (slots[index].value() != value) {
      saveForCancel(index);
      values[index] = value;
      slots[index].setValue(value);
      if (!hidden.contains(index)) {
        moved.add(index);
      }
    }
  }

  /** Sets the desired value of each nomadic variable that has been solved for to its value. */
  void updateDesiredValues() {
    epoch++;
    for (int i = offDesired.size() - 1; i >= 0; i--) {
      int index = offDesired.get(i);
      if (sequences[index] < sequenceAtLastSolve) {
        offDesired.remove(index);
        if (!slots[index].isSedentary() || stayWeights[index] == 0 && !hidden.contains(index)) {
          setDesired(index, slots[index].value());
        }
      }
    }
  }

  void beginEdit() {
    epoch++;
    editing = true;
    changedInEdit.clear();
  }

  void endEdit() {
    editing = false;
    updateDesiredValues();
  }

  /** The first step in cancelling an edit. */
  void restoreDesiredValues() {
    editing = false;
    for (int i = 0; i < changedInEdit.size(); i++) {
      int index = changedInEdit.get(i);
      setDesired(index, desiredBeforeEdit[index]);
      unpublished.add(index);
      offDesired.add(index);
    }
  }

  /** Puts the values back, with the engine brought along now so that the next solve is quick. */
  void restoreValuesQuietly() {
    try {
      engine.solve(sink);
    } catch (SolverException ignored) {
      // The old values are known without the engine, which tries again at the next solve.
    }
    restoreValues();
  }

  /** Puts back the values from before the edit. */
  void restoreValues() {
    moved.clear();
    for (int i = 0; i < changedInEdit.size(); i++) {
      int index = changedInEdit.get(i);
      double before = valuesBeforeEdit[index];
      double rounding = RESTORED_TOLERANCE * (Math.abs(before) + Math.abs(values[index]));
      setValue(index, before);
      if (Math.abs(engineValues[index] - before) <= rounding) {
        engineValues[index] = before;
      }
    }
  }
}
