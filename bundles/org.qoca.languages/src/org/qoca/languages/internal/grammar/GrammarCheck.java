package org.qoca.languages.internal.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qoca.diagram.Measure;
import org.qoca.languages.GrammarException;
import org.qoca.languages.internal.grammar.Reference.Pick;
import org.qoca.model.ShapeKind;

/** Gathers what must be true of a grammar's lines, and checks it once all rules are known. */
final class GrammarCheck {
  private interface Check {
    void run() throws GrammarException;
  }

  private final Map<String, Rule> rules;
  private final Set<String> guides;
  private final List<Check> checks = new ArrayList<>();

  GrammarCheck(Map<String, Rule> rules, Set<String> guides) {
    this.rules = rules;
    this.guides = guides;
  }

  static boolean isBuiltIn(String kind) {
    return kind.equals(Grammar.CONNECTOR) || ShapeKind.get(kind) != null;
  }

  void run() throws GrammarException {
    for (Check check : checks) {
      check.run();
    }
  }

  private void require(Line line, Supplier<Boolean> truth, String otherwise) {
    checks.add(
        () -> {
          if (!truth.get()) {
            throw line.fault(otherwise);
          }
        });
  }

  void rule(Line line, Rule rule) {
    require(line, () -> !rule.roles().isEmpty(), "rule '" + rule.name() + "' has no part");
  }

  void kinds(Line line, Set<String> kinds) {
    for (String kind : kinds) {
      require(
          line,
          () -> isBuiltIn(kind) || rules.containsKey(kind),
          "'" + kind + "' is no kind of shape, no rule, and no kind declared above");
    }
  }

  /** A part that could be anywhere would make each search as large as the drawing. */
  void role(Line line, Rule rule, Role role) {
    if (role != rule.head()) {
      require(
          line,
          () -> rule.conditionsOn(role).stream().anyMatch(GrammarCheck::joinsTwoParts),
          "no condition with near, at or is ties '" + role.name() + "' to a part before it");
    }
  }

  private static boolean joinsTwoParts(Statement statement) {
    return statement instanceof Statement.Phrase phrase
        && phrase.isLink()
        && !phrase.subject().role().equals(phrase.object().role());
  }

  void value(Line line, Rule rule, Expression value) {
    for (Expression.Measured measured : value.measures()) {
      Role role = rule.role(measured.of().role());
      require(
          line,
          () -> role == null || !role.many() || !measured.of().pick().repeats(),
          "a value needs first, last or all after the set '" + measured.of().role() + "'");
      checks.add(() -> measure(line, rule, measured));
    }
  }

  void statement(Line line, Rule rule, Statement statement) {
    require(
        line,
        () ->
            rule.roles().stream().filter(r -> r.many() && statement.picks(r, Pick::repeats)).count()
                < 2,
        "a statement can go through only one set: put first, last or all after the other");
    if (statement instanceof Statement.Guided guided) {
      require(
          line,
          () -> guides.contains(guided.guides()),
          "there are no guides named '" + guided.guides() + "'");
    }
    statement.references().forEach(each -> checks.add(() -> kindsAt(line, rule, each)));
    statement.measures().forEach(each -> checks.add(() -> measure(line, rule, each)));
  }

  private void measure(Line line, Rule rule, Expression.Measured measured) throws GrammarException {
    String word = measured.measure();
    if (!Expression.FIXED.contains(word)
        && Arrays.stream(Measure.values()).noneMatch(each -> each.word().equals(word))
        && rulesAmong(kindsAt(line, rule, measured.of()))
            .noneMatch(each -> each.values().containsKey(word))) {
      throw line.fault("'" + word + "' is no measure of '" + measured.of().role() + "'");
    }
  }

  /** The kinds of thing that a reference can lead to; none for an end of a connector. */
  private Set<String> kindsAt(Line line, Rule rule, Reference reference) throws GrammarException {
    Set<String> kinds = kindsOf(Stream.of(rule), reference.role());
    String reached = reference.role();
    for (String step : reference.steps()) {
      boolean isEnd = Reference.ENDS.contains(step) && kinds.contains(Grammar.CONNECTOR);
      kinds = kindsOf(rulesAmong(kinds), step);
      if (kinds.isEmpty() && !isEnd) {
        throw line.fault("'" + reached + "' has no part or end '" + step + "'");
      }
      reached = step;
    }
    return kinds;
  }

  private Stream<Rule> rulesAmong(Set<String> kinds) {
    return kinds.stream().filter(rules::containsKey).map(rules::get);
  }

  private static Set<String> kindsOf(Stream<Rule> owners, String roleName) {
    return owners
        .flatMap(owner -> owner.roles().stream())
        .filter(role -> role.name().equals(roleName))
        .flatMap(role -> role.kinds().stream())
        .collect(Collectors.toSet());
  }
}
