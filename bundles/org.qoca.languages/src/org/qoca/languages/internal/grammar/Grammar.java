package org.qoca.languages.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qoca.languages.GrammarException;

/**
 * A constraint multiset grammar: the rules of a visual language, in the order in which they are
 * tried.
 *
 * @param reach how far apart the parts of a rule can be, in pixels
 */
public record Grammar(
    Map<String, Rule> rules, Map<String, GuideFamily> guides, double tolerance, double reach) {
  /** The kind of part that any connector is. */
  public static final String CONNECTOR = "connector";

  /** The rule name of the recognitions that serve as origins of kept beautifying relations. */
  public static final String KEPT_ORIGIN_RULE = "beautified";

  /**
   * A family of invisible lines that beautifying puts values on.
   *
   * @param within values no further apart than this share a line
   * @param even whether lines that are nearly evenly spaced become so
   * @param step the distance between neighbouring lines, or 0 if it is free
   */
  public record GuideFamily(double within, boolean even, double step) {}

  /** Reads a grammar. */
  public static Grammar parse(String text) throws GrammarException {
    return new GrammarParser().parse(text);
  }

  /**
   * Returns the rules in strata, to be tried in order. A rule that names one further down shares a
   * stratum with it, and with all between.
   */
  public List<List<Rule>> strata() {
    List<String> names = List.copyOf(rules.keySet());
    List<List<Rule>> strata = new ArrayList<>();
    int last = -1;
    for (int i = 0; i < names.size(); i++) {
      Rule rule = rules.get(names.get(i));
      if (i > last) {
        strata.add(new ArrayList<>());
      }
      strata.get(strata.size() - 1).add(rule);
      for (PartDeclaration role : rule.roles()) {
        for (String kind : role.kinds()) {
          last = Math.max(last, names.indexOf(kind));
        }
      }
    }
    return strata;
  }
}
