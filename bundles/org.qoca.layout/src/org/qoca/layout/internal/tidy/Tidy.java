package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.layout.internal.core.Course;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.core.Problem;
import org.qoca.layout.internal.core.Snapshot;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;

/**
 * Corrects sizes, then lines, then spacing, then connectors, and goes round again until a whole
 * round changes nothing. A second tidy repeats that last round, and so changes nothing either. The
 * rounds end, because each makes something exact and the guards let nothing exact be spoilt.
 */
public final class Tidy {
  private static final String STAGE = "Tidying";

  /** Only a backstop. */
  private static final int MOST_ROUNDS = 40;

  private final Draft draft;
  private final Looks looks;
  private Survey survey;

  private Tidy(Draft draft) {
    this.draft = draft;
    looks = new Looks(draft.page());
    survey = new Survey(draft);
  }

  /** Tidies the selection. */
  public static void run(Draft draft, Progress progress) {
    Snapshot origin = new Snapshot(draft.page());
    Tidy tidy = new Tidy(draft);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Progress steady = Problem.steady(progress, STAGE, round / (round + 1.0));
      steady.report(STAGE, 0);
      boolean changed = tidy.take(tidy.sizes(), steady);
      changed |= tidy.take(tidy.lines(), steady);
      changed |= tidy.take(tidy.spacings(), steady);
      changed |= tidy.straighten();
      if (!changed && !Keeping.keep(draft, tidy.survey, origin)) {
        return;
      }
    }
  }

  private boolean take(List<Relation> aims, Progress progress) {
    boolean moved = new Step(draft, survey, looks, progress).reach(aims);
    if (moved) {
      survey = new Survey(draft);
    }
    return moved;
  }

  private List<Relation> sizes() {
    List<Relation> aims = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      Sizes.near(survey, axis).forEach(group -> aims.add(Sizes.relation(group, axis)));
    }
    return aims;
  }

  /** A crooked connector is the plainest fault, so straightening comes first. */
  private List<Relation> lines() {
    List<Relation> aims = new ArrayList<>(Straights.near(draft.page(), survey.bodies()));
    aims.removeIf(aim -> !aim.getMembers().stream().allMatch(end -> isActive((Shape) end)));
    for (Axis axis : Axis.VALUES) {
      Alignments.near(survey, axis).forEach(line -> aims.add(line.relation()));
    }
    return aims;
  }

  private List<Relation> spacings() {
    List<Relation> aims = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      Spacings.near(survey, axis).forEach(run -> aims.add(Spacings.relation(run, axis)));
    }
    return aims;
  }

  /** Moves bends and loose ends, where the connector is then drawn better and in no way worse. */
  private boolean straighten() {
    boolean whole = draft.page().getShapes().stream().allMatch(draft::isSelected);
    boolean changed = false;
    for (Connector connector : draft.page().getConnectors()) {
      boolean chosen = whole || isActive(connector.getSource()) || isActive(connector.getTarget());
      Course old = Course.of(connector);
      Course straight = Straights.straightened(connector);
      if (chosen && !connector.isHidden() && !straight.equals(old)) {
        Looks.Faults before = looks.of(connector);
        straight.applyTo(connector);
        Looks.Faults after = looks.of(connector);
        if (after.exceed(before) || after.equals(before)) {
          old.applyTo(connector);
        } else {
          changed = true;
        }
      }
    }
    return changed;
  }

  private boolean isActive(@Nullable Shape shape) {
    return shape != null && survey.bodies().of(shape).isActive();
  }
}
