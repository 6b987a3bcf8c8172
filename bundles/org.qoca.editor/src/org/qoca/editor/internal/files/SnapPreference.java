package org.qoca.editor.internal.files;

import java.util.List;
import java.util.stream.Stream;
import org.qoca.diagram.SnapStrength;

/** What the user wants snap lines to leave behind, in every diagram. */
public final class SnapPreference {
  private static final String FILE = "snapping";

  private static SnapStrength chosen = read();

  private SnapPreference() {}

  /** Light alignments, unless the user has chosen otherwise. */
  public static SnapStrength get() {
    return chosen;
  }

  /** Remembers the choice for later starts too. */
  public static void set(SnapStrength strength) {
    chosen = strength;
    UserState.write(FILE, List.of(strength.name()));
  }

  private static SnapStrength read() {
    List<String> lines = UserState.read(FILE);
    return Stream.of(SnapStrength.values())
        .filter(each -> lines.contains(each.name()))
        .findFirst()
        .orElse(SnapStrength.LIGHT);
  }
}
