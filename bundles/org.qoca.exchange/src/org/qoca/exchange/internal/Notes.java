package org.qoca.exchange.internal;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Counts what a reader simplified, for one short summary. */
public final class Notes {
  /** What can be simplified. In the phrase, a # becomes an s for the plural. */
  public enum Kind {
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

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  private static final int MOST_NAMES = 5;
  private static final int LONGEST_NAME = 60;

  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
  private final Map<Kind, Set<String>> names = new EnumMap<>(Kind.class);

  /** Counts one more. */
  public void add(Kind kind) {
    counts.merge(kind, 1, Integer::sum);
  }

  /** Counts one more, and names it if few others of its kind are named. */
  public void add(Kind kind, String name) {
    add(kind);
    Set<String> known = names.computeIfAbsent(kind, absent -> new LinkedHashSet<>());
    String cut = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    String shown = cut.replaceAll("[\\s\\p{Cc}]+", " ");
    known.add(known.size() < MOST_NAMES || known.contains(shown) ? shown : "...");
  }

  /** One phrase for each kind that was counted. */
  public List<String> phrases() {
    return counts.keySet().stream().map(this::phrase).toList();
  }

  private String phrase(Kind kind) {
    int count = counts.get(kind);
    String phrase = count + " " + kind.phrase.replace("#", count == 1 ? "" : "s");
    return names.containsKey(kind)
        ? phrase + names.get(kind).stream().collect(Collectors.joining(", ", " (", ")"))
        : phrase;
  }
}
