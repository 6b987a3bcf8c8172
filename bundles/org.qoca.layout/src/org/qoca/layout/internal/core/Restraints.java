package org.qoca.layout.internal.core;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What an arrangement has to leave as it is, because an earlier attempt did harm there. Shapes are
 * named by id, since each attempt has a copy of its own.
 *
 * @param frozen shapes that neither move nor change size
 * @param rigid sets of shapes that keep their offsets from each other
 */
public record Restraints(Set<String> frozen, Set<Set<String>> rigid) {
  /** Starts with none. */
  public Restraints() {
    this(new LinkedHashSet<>(), new LinkedHashSet<>());
  }
}
