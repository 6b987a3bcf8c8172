package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.languages.internal.match.RuleMatch;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Interprets a user's edit of things that had been recognised. */
public final class EditInterpreter {
  private EditInterpreter() {}

  /** Acts on what the edit has done so far. */
  public static void interpret(Transaction tx, ErrorCorrector corrector) {
    Set<Element> touched = tx.touched();
    Map<Shape, Shape> replacements = new HashMap<>();
    for (Element element : touched) {
      if (element instanceof Relation relation) {
        interpret(relation, touched, corrector);
      } else if (element instanceof Recognition deleted && deleted.eContainer() == null) {
        findReplacement(deleted, replacements);
      }
    }
    for (Element element : replacements.isEmpty() ? Set.<Element>of() : touched) {
      if (element instanceof Connector connector && connector.eContainer() == null) {
        reattach(tx, connector, replacements);
      }
    }
  }

  /** Deleting a relation by itself rejects its recognition; changing it makes it the user's own. */
  private static void interpret(Relation relation, Set<Element> touched, ErrorCorrector corrector) {
    Recognition origin = relation.getOrigin();
    if (origin == null || !corrector.isInForce(origin) || touched.contains(origin)) {
      return;
    }
    if (relation.eContainer() == null) {
      if (relation.getMembers().stream().noneMatch(touched::contains)) {
        corrector.reject(origin);
      }
    } else if (relation.isEnabled()
        && (relation.isPreferred()
            || corrector.compiler().relations(origin, Rule.Clause.HOLD).stream()
                .noneMatch(wanted -> RuleCompiler.same(relation, wanted)))) {
      relation.setOrigin(null);
    }
  }

  /** When the main shape of a recognition is deleted, a shape of its kind inside it replaces it. */
  private static void findReplacement(Recognition deleted, Map<Shape, Shape> replacements) {
    List<Element> parts = RuleMatch.elementsOf(deleted);
    if (!deleted.isRejected()
        && parts.size() > 1
        && parts.get(0) instanceof Shape main
        && main.eContainer() == null) {
      for (Element part : parts) {
        if (part instanceof Shape replacement
            && replacement.eContainer() != null
            && replacement.getKind() == main.getKind()
            && Box.of(main).contains(Box.of(replacement))) {
          replacements.putIfAbsent(main, replacement);
        }
      }
    }
  }

  /** Restores a connector that was deleted only because its shape was, onto the replacement. */
  private static void reattach(
      Transaction tx, Connector connector, Map<Shape, Shape> replacements) {
    List<EndReferent> detached = new ArrayList<>();
    for (EndReferent end : EndReferent.of(connector)) {
      Shape shape = end.end().shapeOf(connector);
      if (shape != null && shape.eContainer() == null) {
        detached.add(end);
      }
    }
    if (!detached.isEmpty()
        && detached.stream().map(EndReferent::shape).allMatch(replacements::containsKey)) {
      detached.forEach(end -> end.moveTo(replacements.get(end.shape()), Vec.ZERO));
      tx.page().getConnectors().add(connector);
    }
  }
}
