package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.languages.internal.grammar.PartDeclaration;
import org.qoca.languages.internal.grammar.PartReference;
import org.qoca.languages.internal.grammar.PartReference.Selector;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.grammar.Statement;
import org.qoca.languages.internal.grammar.Statement.VerbStatement;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Referent.ElementReferent;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.scene.Box;

/** Matches one rule by backtracking: fills its parts in order, trying the best candidate first. */
final class RuleMatcher {
  /** In tolerances. A kind listed later wins only if it is clearly nearer than the first kind. */
  private static final double SECOND_KIND_PENALTY = 0.5;

  /** Pixels added to a search, so that rounding cannot lose what lies exactly at the distance. */
  private static final double SEARCH_SLACK = 1;

  /**
   * The conditions on a part.
   *
   * @param links those that tie it to an earlier part, and so say where to look
   * @param each those on each element by itself
   * @param chain those between neighbours in a set
   * @param whole those on a set as a whole
   */
  private record PartConditions(
      List<Statement> links, List<Statement> each, List<Statement> chain, List<Statement> whole) {}

  private record ScoredElement(Element element, double error) {}

  private final Rule rule;
  private final ParseForest forest;
  private final AttributeEvaluator attributes;
  private final GraphicIndex index;
  private final List<PartConditions> partConditions = new ArrayList<>();

  RuleMatcher(Rule rule, ParseForest forest, AttributeEvaluator attributes, GraphicIndex index) {
    this.rule = rule;
    this.forest = forest;
    this.attributes = attributes;
    this.index = index;
    for (PartDeclaration role : rule.roles()) {
      PartConditions sorted =
          new PartConditions(
              new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (Statement condition : rule.conditionsOn(role)) {
        if (condition.selects(role, selector -> !selector.repeats())) {
          sorted.whole.add(condition);
        } else if (condition.selects(role, Selector.NEXT::equals)) {
          sorted.chain.add(condition);
        } else if (condition instanceof VerbStatement statement
            && statement.isLink()
            && !statement.subject().role().equals(statement.object().role())) {
          sorted.links.add(condition);
        } else {
          sorted.each.add(condition);
        }
      }
      partConditions.add(sorted);
    }
  }

  /** The best match whose first part is, or includes, the element. */
  @Nullable
  RuleMatch from(Element head) {
    RuleMatch empty = new RuleMatch(rule, Map.of());
    if (!forest.isAvailable(head, rule.head())
        || forest.isHeadOf(head, rule)
        || error(partConditions.get(0).each, empty.with(rule.head(), List.of(head)))
            == MatchEvaluator.FAILED) {
      return null;
    }
    return bind(empty, 0, List.of(head));
  }

  private @Nullable RuleMatch bind(RuleMatch partial, int partIndex, List<Element> chosen) {
    PartDeclaration role = rule.roles().get(partIndex);
    RuleMatch match =
        partial.with(role, role.isSet() ? growSet(partial, partIndex, chosen) : chosen);
    return error(partConditions.get(partIndex).whole, match) == MatchEvaluator.FAILED
        ? null
        : fill(match, partIndex + 1);
  }

  private @Nullable RuleMatch fill(RuleMatch partial, int partIndex) {
    if (partIndex == rule.roles().size()) {
      return forest.isRejected(partial) ? null : partial;
    }
    PartDeclaration role = rule.roles().get(partIndex);
    List<Element> candidates = candidates(partial, partIndex);
    List<List<Element>> choices = new ArrayList<>();
    if (!role.isSet() || !partConditions.get(partIndex).chain.isEmpty()) {
      candidates.forEach(candidate -> choices.add(List.of(candidate)));
    } else if (!candidates.isEmpty()) {
      choices.add(candidates);
    }
    if (role.optional()) {
      choices.add(List.of());
    }
    for (List<Element> choice : choices) {
      RuleMatch match = bind(partial, partIndex, choice);
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  private List<Element> candidates(RuleMatch partial, int partIndex) {
    PartDeclaration role = rule.roles().get(partIndex);
    PartConditions conditions = partConditions.get(partIndex);
    List<ScoredElement> passed = new ArrayList<>();
    for (Element element : possibleElements(partial, role, conditions.links)) {
      if (isFree(element, role, partial)) {
        RuleMatch tried = partial.with(role, List.of(element));
        double error = error(conditions.each, tried);
        error += error == MatchEvaluator.FAILED ? 0 : error(conditions.links, tried);
        if (error != MatchEvaluator.FAILED) {
          double penalty =
              role.prefers(element) ? 0 : attributes.grammar().tolerance() * SECOND_KIND_PENALTY;
          passed.add(new ScoredElement(element, error + penalty));
        }
      }
    }
    passed.sort(Comparator.comparingDouble(ScoredElement::error));
    return passed.stream().map(ScoredElement::element).toList();
  }

  private boolean isFree(Element element, PartDeclaration role, RuleMatch partial) {
    return forest.isAvailable(element, role)
        && !partial.owned().contains(element)
        && (!role.owned()
            || partial.parts().values().stream().noneMatch(in -> in.contains(element)));
  }

  /** The elements worth testing: those that the first link whose other side is present allows. */
  private Collection<? extends Element> possibleElements(
      RuleMatch partial, PartDeclaration role, List<Statement> links) {
    for (Statement statement : links) {
      VerbStatement link = (VerbStatement) statement;
      PartReference known =
          link.subject().role().equals(role.name()) ? link.object() : link.subject();
      Referent anchor = new MatchEvaluator(attributes, partial).resolve(known);
      if (link.verb() == Verb.IS && anchor instanceof ElementReferent single) {
        List<Element> related = new ArrayList<>(forest.parents(single.element()));
        related.add(single.element());
        return related;
      } else if (anchor != null) {
        return around(anchor, link.amount());
      }
    }
    return List.of();
  }

  private Set<Element> around(Referent anchor, double distance) {
    Box area = attributes.bounds(anchor);
    for (Graphic graphic : attributes.graphics(anchor)) {
      area =
          graphic instanceof Connector connector
              ? area.union(LocalRouter.searchBounds(connector))
              : area;
    }
    Set<Element> near = new LinkedHashSet<>();
    for (Graphic graphic : index.query(area.grown(distance + SEARCH_SLACK))) {
      Element ancestor = graphic;
      while (ancestor != null && near.add(ancestor)) {
        ancestor = forest.owner(ancestor);
      }
    }
    return near;
  }

  /** Grows a set by whatever could be next to one of its members, on either side. */
  private List<Element> growSet(RuleMatch partial, int partIndex, List<Element> first) {
    PartDeclaration role = rule.roles().get(partIndex);
    PartConditions conditions = partConditions.get(partIndex);
    Comparator<Element> leftToRight =
        Comparator.comparingDouble(
            element -> attributes.bounds(new ElementReferent(element)).centerX());
    List<Element> members = new ArrayList<>(first);
    Set<Element> taken = new HashSet<>(first);
    for (int i = 0; i < members.size() && !conditions.chain.isEmpty(); i++) {
      Element member = members.get(i);
      for (Element other : around(new ElementReferent(member), attributes.grammar().reach())) {
        if (!taken.contains(other)
            && isFree(other, role, partial)
            && error(conditions.each, partial.with(role, List.of(other))) != MatchEvaluator.FAILED
            && error(
                    conditions.chain,
                    partial.with(role, Stream.of(member, other).sorted(leftToRight).toList()))
                != MatchEvaluator.FAILED) {
          taken.add(other);
          members.add(other);
        }
      }
    }
    members.sort(leftToRight);
    return members;
  }

  private double error(List<Statement> conditions, RuleMatch match) {
    double total = 0;
    for (Statement condition : conditions) {
      for (MatchEvaluator evaluator : MatchEvaluator.all(attributes, match, condition)) {
        total += evaluator.error(condition);
        if (total == MatchEvaluator.FAILED) {
          return total;
        }
      }
    }
    return total;
  }
}
