package org.qoca.exchange.internal;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Counts what a reader simplified, for one short summary. */
public final class ImportReport {
  /** What can be simplified. In the phrase, a # becomes an s for the plural. */
  public enum Simplification {
    BOX("shape# drawn as a labelled box"),
    OUTLINE("shape# drawn with a simpler outline"),
    IMAGE("image# drawn as a labelled box"),
    ARROW("arrowhead# replaced by a similar one"),
    LINE("connector# drawn as a plain line"),
    RICH_TEXT("label# of mixed formatting set in one font"),
    EFFECT("effect# not drawn"),
    COLOR("unknown colour# replaced"),
    LOOSE_END("connector end# left loose, for want of a shape there"),
    NEW_ID("repeated id# replaced"),
    RELATION("relation# dropped with a deleted shape"),
    RANK("rank# not aligned, as the given positions differ"),
    DAMAGED("damaged part# skipped"),
    LAYOUT("graph# laid out another way");

    private final String phrase;

    Simplification(String phrase) {
      this.phrase = phrase;
    }
  }

  /** This and the next keep the summary short enough for one notice. */
  private static final int MAX_NAMES = 5;

  private static final int MAX_NAME_LENGTH = 60;

  private final Map<Simplification, Integer> counts = new EnumMap<>(Simplification.class);
  private final Map<Simplification, Set<String>> names = new EnumMap<>(Simplification.class);

  /** Counts one occurrence. */
  public void add(Simplification kind) {
    counts.merge(kind, 1, Integer::sum);
  }

  /** Counts one occurrence, and lists its name if there is room. */
  public void add(Simplification kind, String name) {
    add(kind);
    Set<String> known = names.computeIfAbsent(kind, absent -> new LinkedHashSet<>());
    String cut = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH));
    String shown = cut.replaceAll("[\\s\\p{Cc}]+", " ");
    known.add(known.size() < MAX_NAMES || known.contains(shown) ? shown : "...");
  }

  /** One phrase for each kind that was counted. */
  public List<String> phrases() {
    return counts.keySet().stream().map(this::phrase).toList();
  }

  private String phrase(Simplification kind) {
    int count = counts.get(kind);
    String phrase = count + " " + kind.phrase.replace("#", count == 1 ? "" : "s");
    return names.containsKey(kind)
        ? phrase + names.get(kind).stream().collect(Collectors.joining(", ", " (", ")"))
        : phrase;
  }
}
