package org.qoca.languages.internal.beautify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.languages.internal.correct.Translation;
import org.qoca.languages.internal.correct.Translation.Saying;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Quantity;
import org.qoca.languages.internal.match.Survey;
import org.qoca.languages.internal.match.Thing;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Recognition;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/**
 * Keeps things apart. Only pairs that have come too close get a relation, so their number stays
 * small; it is along the axis that they were further apart on to begin with.
 */
final class Clearance {
  private record Body(Saying saying, Box before) {}

  private final List<Body> bodies = new ArrayList<>();
  private final Set<List<Integer>> tried = new HashSet<>();

  Clearance(Translation translation, List<Recognition> recognitions) {
    Set<Thing> seen = new HashSet<>();
    for (Saying saying : translation.sayings(recognitions, Rule.Clause.BEAUTIFY, Verb.APART)) {
      if (seen.add(saying.subject())) {
        bodies.add(new Body(saying, translation.survey().bounds(saying.subject())));
      }
    }
  }

  /** Relations for the pairs that are too close now. A pair that stays so gets the other axis. */
  List<Wish> wishes(Translation translation) {
    List<Wish> wishes = new ArrayList<>();
    BoxIndex<Integer> index = new BoxIndex<>();
    for (int i = 0; i < bodies.size(); i++) {
      Body body = bodies.get(i);
      Box room =
          translation
              .survey()
              .bounds(body.saying.subject())
              .grown(body.saying.phrase().amount() / 2 - Condition.TOLERANCE);
      for (int j : new TreeSet<>(index.query(room))) {
        Body other = bodies.get(j);
        boolean across = gap(body, other, Axis.X) >= gap(body, other, Axis.Y);
        if (body.before.grown(-1).contains(other.before)
            || other.before.grown(-1).contains(body.before)) {
          continue;
        }
        if (tried.add(List.of(i, j, 0))) {
          apart(translation, other, body, across ? Axis.X : Axis.Y).ifPresent(wishes::add);
        } else if (tried.add(List.of(i, j, 1))) {
          apart(translation, other, body, across ? Axis.Y : Axis.X).ifPresent(wishes::add);
        }
      }
      index.put(i, room);
    }
    return wishes;
  }

  private static double gap(Body a, Body b, Axis axis) {
    Measure start = Measure.start(axis);
    Measure end = Measure.end(axis);
    return Math.max(start.of(a.before) - end.of(b.before), start.of(b.before) - end.of(a.before));
  }

  private static Optional<Wish> apart(Translation translation, Body a, Body b, Axis axis) {
    boolean inOrder = Measure.center(axis).of(a.before) <= Measure.center(axis).of(b.before);
    Saying first = (inOrder ? a : b).saying;
    Saying second = (inOrder ? b : a).saying;
    Survey survey = translation.survey();
    Quantity excess =
        survey
            .measure(second.subject(), Measure.start(axis))
            .minus(survey.measure(first.subject(), Measure.end(axis)))
            .plus(-(first.phrase().amount() + second.phrase().amount()) / 2);
    List<Recognition> sources = Stream.of(first.source(), second.source()).distinct().toList();
    return translation.relation(excess, Comparison.AT_LEAST).map(each -> new Wish(each, sources));
  }
}
