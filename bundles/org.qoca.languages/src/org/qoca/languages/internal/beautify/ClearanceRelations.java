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
import org.qoca.languages.internal.correct.RuleCompiler;
import org.qoca.languages.internal.correct.RuleCompiler.BoundStatement;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.AttributeEvaluator;
import org.qoca.languages.internal.match.LinearQuantity;
import org.qoca.languages.internal.match.Referent;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Recognition;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/**
 * Carries out {@code apart}. Only pairs that have come too close get a relation, so their number
 * stays small. It is along the axis that they were further apart on to begin with.
 */
final class ClearanceRelations {
  /**
   * An item must lie this many pixels inside another to be nested in it, so equal boxes are not.
   */
  private static final double NESTING_INSET = 1;

  private record ClearedItem(BoundStatement statement, Box before) {}

  private final List<ClearedItem> items = new ArrayList<>();
  private final Set<List<Integer>> tried = new HashSet<>();

  ClearanceRelations(RuleCompiler compiler, List<Recognition> recognitions) {
    Set<Referent> seen = new HashSet<>();
    for (BoundStatement statement :
        compiler.boundStatements(recognitions, Rule.Clause.BEAUTIFY, Verb.APART)) {
      if (seen.add(statement.subject())) {
        items.add(new ClearedItem(statement, compiler.attributes().bounds(statement.subject())));
      }
    }
  }

  /** Relations for the pairs that are too close now. A pair that stays so gets the other axis. */
  List<CandidateRelation> candidates(RuleCompiler compiler) {
    List<CandidateRelation> candidates = new ArrayList<>();
    BoxIndex<Integer> index = new BoxIndex<>();
    for (int i = 0; i < items.size(); i++) {
      ClearedItem item = items.get(i);
      Box room =
          compiler
              .attributes()
              .bounds(item.statement.subject())
              .grown(item.statement.syntax().amount() / 2 - Condition.TOLERANCE);
      for (int j : new TreeSet<>(index.query(room))) {
        ClearedItem other = items.get(j);
        boolean horizontal = gap(item, other, Axis.X) >= gap(item, other, Axis.Y);
        if (item.before.grown(-NESTING_INSET).contains(other.before)
            || other.before.grown(-NESTING_INSET).contains(item.before)) {
          continue;
        }
        if (tried.add(List.of(i, j, 0))) {
          apart(compiler, other, item, horizontal ? Axis.X : Axis.Y).ifPresent(candidates::add);
        } else if (tried.add(List.of(i, j, 1))) {
          apart(compiler, other, item, horizontal ? Axis.Y : Axis.X).ifPresent(candidates::add);
        }
      }
      index.put(i, room);
    }
    return candidates;
  }

  private static double gap(ClearedItem a, ClearedItem b, Axis axis) {
    Measure start = Measure.start(axis);
    Measure end = Measure.end(axis);
    return Math.max(start.of(a.before) - end.of(b.before), start.of(b.before) - end.of(a.before));
  }

  private static Optional<CandidateRelation> apart(
      RuleCompiler compiler, ClearedItem a, ClearedItem b, Axis axis) {
    boolean inOrder = Measure.center(axis).of(a.before) <= Measure.center(axis).of(b.before);
    BoundStatement first = (inOrder ? a : b).statement;
    BoundStatement second = (inOrder ? b : a).statement;
    AttributeEvaluator attributes = compiler.attributes();
    LinearQuantity excess =
        attributes
            .measure(second.subject(), Measure.start(axis))
            .minus(attributes.measure(first.subject(), Measure.end(axis)))
            .plus(-(first.syntax().amount() + second.syntax().amount()) / 2);
    List<Recognition> sources = Stream.of(first.source(), second.source()).distinct().toList();
    return compiler
        .relation(excess, Comparison.AT_LEAST)
        .map(each -> new CandidateRelation(each, sources));
  }
}
