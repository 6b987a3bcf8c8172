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

/** While it is open, what the user merely prefers and has got counts as required, and so wins. */
public final class Deference implements AutoCloseable {
  private final List<Relation> hardened = new ArrayList<>();

  /** Protects the preferences that are tied to the members of relations about to be added. */
  public Deference(LivePage live, Collection<Relation> newcomers) {
    Set<Element> seen = new HashSet<>();
    for (Relation newcomer : newcomers) {
      newcomer.getMembers().stream()
          .filter(seen::add)
          .flatMap(member -> live.relationsOf(member).stream())
          .filter(own -> own.isPreferred() && own.isEnabled() && Relations.holds(own))
          .forEach(this::harden);
    }
  }

  private void harden(Relation preference) {
    preference.setPreferred(false);
    hardened.add(preference);
  }

  @Override
  public void close() {
    hardened.forEach(preference -> preference.setPreferred(true));
  }
}
