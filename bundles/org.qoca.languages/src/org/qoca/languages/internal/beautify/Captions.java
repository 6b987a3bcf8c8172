package org.qoca.languages.internal.beautify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.correct.Translation;
import org.qoca.languages.internal.correct.Translation.Saying;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Thing.Whole;
import org.qoca.model.Connector;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Puts texts close beside their connectors, on the side that they are on. */
final class Captions {
  private static final double GAP = 5;
  private static final double NEAR_MIDDLE = 30;

  private Captions() {}

  /**
   * A text stays if other relations bind it or its place is taken. Its own relations are deleted,
   * and have to be made again.
   */
  static void place(Transaction tx, Translation translation, List<Recognition> recognitions) {
    List<Saying> sayings = translation.sayings(recognitions, Rule.Clause.BEAUTIFY, Verb.BESIDE);
    if (sayings.isEmpty()) {
      return;
    }
    Scene scene = new Scene(tx.page(), Theme.LIGHT);
    Map<Shape, Box> places = new LinkedHashMap<>();
    Set<Connector> captioned = new HashSet<>();
    List<Relation> ties = new ArrayList<>();
    for (Saying saying : sayings) {
      if (saying.subject() instanceof Whole one
          && one.element() instanceof Shape text
          && saying.object() instanceof Whole other
          && other.element() instanceof Connector connector
          && captioned.add(connector)
          && connector.getLabel().isBlank()
          && tx.live().relationsOf(text).stream().allMatch(r -> r.getOrigin() == saying.source())) {
        Box ink = translation.survey().ink(text);
        Vec shift = place(scene.route(connector), ink).minus(ink.center());
        if (shift.length() > 0.5) {
          ties.addAll(tx.live().relationsOf(text));
          places.put(text, Box.of(text).moved(shift.x(), shift.y()));
        }
      }
    }
    Edits.delete(tx, ties);
    places.forEach((text, box) -> Edits.setBox(tx, text, box));
  }

  /** A text far from the middle, such as the answer at a decision, is meant to be where it is. */
  private static Vec place(Route route, Box ink) {
    double nearest = route.fractionNearest(ink.center());
    double fraction = Math.abs(nearest - 0.5) * route.length() <= NEAR_MIDDLE ? 0.5 : nearest;
    double pixel = 1 / Math.max(1, route.length());
    Vec middle = route.at(fraction);
    Vec along =
        route.at(Math.min(1, fraction + pixel)).minus(route.at(Math.max(0, fraction - pixel)));
    Vec side = along.unit().normal();
    double reach = (Math.abs(side.x()) * ink.width() + Math.abs(side.y()) * ink.height()) / 2 + GAP;
    return middle.plus(side.times(ink.center().minus(middle).dot(side) < 0 ? -reach : reach));
  }
}
