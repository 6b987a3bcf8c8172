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
import org.qoca.languages.internal.grammar.Reference;
import org.qoca.languages.internal.grammar.Reference.Pick;
import org.qoca.languages.internal.grammar.Role;
import org.qoca.languages.internal.grammar.Rule;
import org.qoca.languages.internal.grammar.Statement;
import org.qoca.languages.internal.grammar.Statement.Phrase;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Thing.Whole;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.scene.Box;

/** Fills the parts of one rule in order, nearest first, going back when a part cannot be filled. */
final class Search {
  /**
   * The conditions on a part.
   *
   * @param links those that tie it to an earlier part, and so say where to look
   * @param chain those between neighbours in a set
   * @param whole those on a set as a whole
   */
  private record Tests(
      List<Statement> links, List<Statement> each, List<Statement> chain, List<Statement> whole) {}

  private record Candidate(Element element, double miss) {}

  private final Rule rule;
  private final Chart chart;
  private final Survey survey;
  private final Vicinity vicinity;
  private final List<Tests> tests = new ArrayList<>();

  Search(Rule rule, Chart chart, Survey survey, Vicinity vicinity) {
    this.rule = rule;
    this.chart = chart;
    this.survey = survey;
    this.vicinity = vicinity;
    for (Role role : rule.roles()) {
      Tests sorted =
          new Tests(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (Statement condition : rule.conditionsOn(role)) {
        if (condition.picks(role, pick -> !pick.repeats())) {
          sorted.whole.add(condition);
        } else if (condition.picks(role, Pick.NEXT::equals)) {
          sorted.chain.add(condition);
        } else if (condition instanceof Phrase phrase
            && phrase.isLink()
            && !phrase.subject().role().equals(phrase.object().role())) {
          sorted.links.add(condition);
        } else {
          sorted.each.add(condition);
        }
      }
      tests.add(sorted);
    }
  }

  /** The best match whose first part is, or includes, the element. */
  @Nullable
  Match from(Element head) {
    Match empty = new Match(rule, Map.of());
    if (!chart.isAvailable(head, rule.head())
        || chart.heads(head, rule)
        || miss(tests.get(0).each, empty.with(rule.head(), List.of(head))) == Scope.FAILED) {
      return null;
    }
    return bind(empty, 0, List.of(head));
  }

  private @Nullable Match bind(Match sofar, int place, List<Element> chosen) {
    Role role = rule.roles().get(place);
    Match match = sofar.with(role, role.many() ? chained(sofar, place, chosen) : chosen);
    return miss(tests.get(place).whole, match) == Scope.FAILED ? null : fill(match, place + 1);
  }

  private @Nullable Match fill(Match sofar, int place) {
    if (place == rule.roles().size()) {
      return chart.isRejected(sofar) ? null : sofar;
    }
    Role role = rule.roles().get(place);
    List<Element> candidates = candidates(sofar, place);
    List<List<Element>> choices = new ArrayList<>();
    if (!role.many() || !tests.get(place).chain.isEmpty()) {
      candidates.forEach(candidate -> choices.add(List.of(candidate)));
    } else if (!candidates.isEmpty()) {
      choices.add(candidates);
    }
    if (role.optional()) {
      choices.add(List.of());
    }
    for (List<Element> choice : choices) {
      Match match = bind(sofar, place, choice);
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  private List<Element> candidates(Match sofar, int place) {
    Role role = rule.roles().get(place);
    Tests test = tests.get(place);
    List<Candidate> passed = new ArrayList<>();
    for (Element element : suspects(sofar, role, test.links)) {
      if (isFree(element, role, sofar)) {
        Match tried = sofar.with(role, List.of(element));
        double miss = miss(test.each, tried);
        miss += miss == Scope.FAILED ? 0 : miss(test.links, tried);
        if (miss != Scope.FAILED) {
          double handicap = role.prefers(element) ? 0 : survey.grammar().tolerance() / 2;
          passed.add(new Candidate(element, miss + handicap));
        }
      }
    }
    passed.sort(Comparator.comparingDouble(Candidate::miss));
    return passed.stream().map(Candidate::element).toList();
  }

  private boolean isFree(Element element, Role role, Match sofar) {
    return chart.isAvailable(element, role)
        && !sofar.owned().contains(element)
        && (!role.owned() || sofar.parts().values().stream().noneMatch(in -> in.contains(element)));
  }

  /** What the first link whose other side is present allows. */
  private Collection<? extends Element> suspects(Match sofar, Role role, List<Statement> links) {
    for (Statement statement : links) {
      Phrase link = (Phrase) statement;
      Reference known = link.subject().role().equals(role.name()) ? link.object() : link.subject();
      Thing anchor = new Scope(survey, sofar).resolve(known);
      if (link.verb() == Verb.IS && anchor instanceof Whole whole) {
        List<Element> related = new ArrayList<>(chart.users(whole.element()));
        related.add(whole.element());
        return related;
      } else if (anchor != null) {
        return around(anchor, link.amount());
      }
    }
    return List.of();
  }

  private Set<Element> around(Thing anchor, double distance) {
    Box area = survey.bounds(anchor);
    for (Graphic graphic : survey.graphics(anchor)) {
      area = graphic instanceof Connector connector ? area.union(Routes.reach(connector)) : area;
    }
    Set<Element> near = new LinkedHashSet<>();
    for (Graphic graphic : vicinity.in(area.grown(distance + 1))) {
      Element up = graphic;
      while (up != null && near.add(up)) {
        up = chart.owner(up);
      }
    }
    return near;
  }

  /** A set grows by whatever could be next to one of its members, on either side. */
  private List<Element> chained(Match sofar, int place, List<Element> first) {
    Role role = rule.roles().get(place);
    Tests test = tests.get(place);
    Comparator<Element> leftToRight =
        Comparator.comparingDouble(element -> survey.bounds(new Whole(element)).centerX());
    List<Element> members = new ArrayList<>(first);
    Set<Element> taken = new HashSet<>(first);
    for (int i = 0; i < members.size() && !test.chain.isEmpty(); i++) {
      Element member = members.get(i);
      for (Element other : around(new Whole(member), survey.grammar().reach())) {
        if (!taken.contains(other)
            && isFree(other, role, sofar)
            && miss(test.each, sofar.with(role, List.of(other))) != Scope.FAILED
            && miss(
                    test.chain,
                    sofar.with(role, Stream.of(member, other).sorted(leftToRight).toList()))
                != Scope.FAILED) {
          taken.add(other);
          members.add(other);
        }
      }
    }
    members.sort(leftToRight);
    return members;
  }

  private double miss(List<Statement> conditions, Match match) {
    double total = 0;
    for (Statement condition : conditions) {
      for (Scope scope : Scope.all(survey, match, condition)) {
        total += scope.miss(condition);
        if (total == Scope.FAILED) {
          return total;
        }
      }
    }
    return total;
  }
}
