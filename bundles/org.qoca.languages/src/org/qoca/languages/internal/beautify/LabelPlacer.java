package org.qoca.languages.internal.beautify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.correct.RuleCompiler;
import org.qoca.languages.internal.correct.RuleCompiler.BoundStatement;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Referent.ElementReferent;
import org.qoca.model.Connector;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * Carries out {@code beside}: puts texts close to their connectors, on the side that they are on.
 */
final class LabelPlacer {

  /** Pixels between the line and the letters: clear of it, and still plainly its label. */
  private static final double GAP = 5;

  /** A text within this many pixels of the middle of its route is taken to be meant for it. */
  private static final double MIDDLE_SNAP_DISTANCE = 30;

  /** A smaller move, in pixels, is skipped, so that a second run changes nothing. */
  private static final double MIN_MOVE = 0.5;

  private LabelPlacer() {}

  /**
   * Places the texts. One stays if it has other relations, or its connector has a label already.
   * The relations of one that moves are deleted, and the caller has to restore them.
   */
  static void place(Transaction tx, RuleCompiler compiler, List<Recognition> recognitions) {
    List<BoundStatement> statements =
        compiler.boundStatements(recognitions, Rule.Clause.BEAUTIFY, Verb.BESIDE);
    if (statements.isEmpty()) {
      return;
    }
    Scene scene = new Scene(tx.page(), Theme.LIGHT);
    Map<Shape, Box> places = new LinkedHashMap<>();
    Set<Connector> labelled = new HashSet<>();
    List<Relation> ownRelations = new ArrayList<>();
    for (BoundStatement statement : statements) {
      if (statement.subject() instanceof ElementReferent one
          && one.element() instanceof Shape text
          && statement.object() instanceof ElementReferent other
          && other.element() instanceof Connector connector
          && labelled.add(connector)
          && connector.getLabel().isBlank()
          && tx.live().relationsOf(text).stream()
              .allMatch(r -> r.getOrigin() == statement.source())) {
        Box textBounds = compiler.attributes().visibleBounds(text);
        Vec shift = place(scene.route(connector), textBounds).minus(textBounds.center());
        if (shift.length() > MIN_MOVE) {
          ownRelations.addAll(tx.live().relationsOf(text));
          places.put(text, Box.of(text).moved(shift.x(), shift.y()));
        }
      }
    }
    Edits.delete(tx, ownRelations);
    places.forEach((text, box) -> Edits.setBox(tx, text, box));
  }

  /**
   * The new centre of a text. One far from the middle, such as the answer at a decision, keeps its
   * place along the route.
   */
  private static Vec place(Route route, Box textBounds) {
    double nearest = route.fractionNearest(textBounds.center());
    double fraction =
        Math.abs(nearest - 0.5) * route.length() <= MIDDLE_SNAP_DISTANCE ? 0.5 : nearest;
    return Stream.of(GAP, -GAP)
        .map(gap -> route.beside(fraction, textBounds, gap).center())
        .min(Comparator.comparingDouble(textBounds.center()::distance))
        .orElseThrow();
  }
}
