package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Relations;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/**
 * Makes the user's preferred relations that hold now required until it is closed, so that relations
 * added meanwhile give way to them.
 */
public final class PreferencePromotion implements AutoCloseable {
  private final List<Relation> promoted = new ArrayList<>();

  /** Promotes the preferences that share a member with the relations about to be added. */
  public PreferencePromotion(LivePage live, Collection<Relation> added) {
    Set<Element> seen = new HashSet<>();
    for (Relation relation : added) {
      relation.getMembers().stream()
          .filter(seen::add)
          .flatMap(member -> live.relationsOf(member).stream())
          .filter(own -> own.isPreferred() && own.isEnabled() && Relations.holds(own))
          .forEach(this::promote);
    }
  }

  private void promote(Relation preference) {
    preference.setPreferred(false);
    promoted.add(preference);
  }

  @Override
  public void close() {
    promoted.forEach(preference -> preference.setPreferred(true));
  }
}
