package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.match.Match;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** What an edit by the user means for things that had been recognised. */
public final class Intentions {
  private Intentions() {}

  /** Acts on what the edit has done so far. */
  public static void respect(Transaction tx, Correction correction) {
    Set<Element> touched = tx.touched();
    Map<Shape, Shape> heirs = new HashMap<>();
    for (Element element : touched) {
      if (element instanceof Relation relation) {
        respect(relation, touched, correction);
      } else if (element instanceof Recognition gone && gone.eContainer() == null) {
        findHeir(gone, heirs);
      }
    }
    for (Element element : heirs.isEmpty() ? Set.<Element>of() : touched) {
      if (element instanceof Connector connector && connector.eContainer() == null) {
        rescue(tx, connector, heirs);
      }
    }
  }

  /** Deleting a relation by itself rejects its recognition; changing it makes it the user's own. */
  private static void respect(Relation relation, Set<Element> touched, Correction correction) {
    Recognition origin = relation.getOrigin();
    if (origin == null || !correction.governs(origin) || touched.contains(origin)) {
      return;
    }
    if (relation.eContainer() == null) {
      if (relation.getMembers().stream().noneMatch(touched::contains)) {
        correction.reject(origin);
      }
    } else if (relation.isEnabled()
        && (relation.isPreferred()
            || correction.translation().relations(origin, Rule.Clause.HOLD).stream()
                .noneMatch(wanted -> Translation.same(relation, wanted)))) {
      relation.setOrigin(null);
    }
  }

  /** When the main shape of something is deleted, a shape of its kind inside it takes over. */
  private static void findHeir(Recognition gone, Map<Shape, Shape> heirs) {
    List<Element> parts = Match.elementsOf(gone);
    if (!gone.isRejected()
        && parts.size() > 1
        && parts.get(0) instanceof Shape main
        && main.eContainer() == null) {
      for (Element part : parts) {
        if (part instanceof Shape heir
            && heir.eContainer() != null
            && heir.getKind() == main.getKind()
            && Box.of(main).contains(Box.of(heir))) {
          heirs.putIfAbsent(main, heir);
        }
      }
    }
  }

  /** Brings back a connector that went only because its shape did. */
  private static void rescue(Transaction tx, Connector connector, Map<Shape, Shape> heirs) {
    List<Tip> bereft = new ArrayList<>();
    for (Tip tip : Tip.of(connector)) {
      Shape shape = tip.end().shapeOf(connector);
      if (shape != null && shape.eContainer() == null) {
        bereft.add(tip);
      }
    }
    if (!bereft.isEmpty() && bereft.stream().map(Tip::shape).allMatch(heirs::containsKey)) {
      bereft.forEach(tip -> tip.moveTo(heirs.get(tip.shape()), Vec.ZERO));
      tx.page().getConnectors().add(connector);
    }
  }
}
