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
import org.qoca.languages.internal.grammar.PartReference.Selector;
import org.qoca.model.ShapeKind;

/** Collects the semantic checks of a grammar's lines, and runs them once all rules are known. */
final class GrammarValidator {
  private interface DeferredCheck {
    void run() throws GrammarException;
  }

  private final Map<String, Rule> rules;
  private final Set<String> guides;
  private final List<DeferredCheck> checks = new ArrayList<>();

  GrammarValidator(Map<String, Rule> rules, Set<String> guides) {
    this.rules = rules;
    this.guides = guides;
  }

  static boolean isBuiltIn(String kind) {
    return kind.equals(Grammar.CONNECTOR) || ShapeKind.get(kind) != null;
  }

  void run() throws GrammarException {
    for (DeferredCheck check : checks) {
      check.run();
    }
  }

  private void require(GrammarLine line, Supplier<Boolean> condition, String message) {
    checks.add(
        () -> {
          if (!condition.get()) {
            throw line.error(message);
          }
        });
  }

  void rule(GrammarLine line, Rule rule) {
    require(line, () -> !rule.roles().isEmpty(), "rule '" + rule.name() + "' has no part");
  }

  void kinds(GrammarLine line, Set<String> kinds) {
    for (String kind : kinds) {
      require(
          line,
          () -> isBuiltIn(kind) || rules.containsKey(kind),
          "'" + kind + "' is no kind of shape, no rule, and no kind declared above");
    }
  }

  /** A part that could be anywhere would make each search as large as the drawing. */
  void role(GrammarLine line, Rule rule, PartDeclaration role) {
    if (role != rule.head()) {
      require(
          line,
          () -> rule.conditionsOn(role).stream().anyMatch(GrammarValidator::joinsTwoParts),
          "no condition with near, at or is ties '" + role.name() + "' to a part before it");
    }
  }

  private static boolean joinsTwoParts(Statement statement) {
    return statement instanceof Statement.VerbStatement verbStatement
        && verbStatement.isLink()
        && !verbStatement.subject().role().equals(verbStatement.object().role());
  }

  void value(GrammarLine line, Rule rule, AttributeExpression value) {
    for (AttributeExpression.MeasureAccess access : value.measures()) {
      PartDeclaration role = rule.role(access.reference().role());
      require(
          line,
          () -> role == null || !role.isSet() || !access.reference().selector().repeats(),
          "a value needs first, last or all after the set '" + access.reference().role() + "'");
      checks.add(() -> measure(line, rule, access));
    }
  }

  void statement(GrammarLine line, Rule rule, Statement statement) {
    require(
        line,
        () ->
            rule.roles().stream()
                    .filter(r -> r.isSet() && statement.selects(r, Selector::repeats))
                    .count()
                < 2,
        "a statement can go through only one set: put first, last or all after the other");
    if (statement instanceof Statement.GuideStatement guided) {
      require(
          line,
          () -> guides.contains(guided.guides()),
          "there are no guides named '" + guided.guides() + "'");
    }
    statement.references().forEach(each -> checks.add(() -> kindsAt(line, rule, each)));
    statement.measures().forEach(each -> checks.add(() -> measure(line, rule, each)));
  }

  private void measure(GrammarLine line, Rule rule, AttributeExpression.MeasureAccess access)
      throws GrammarException {
    String word = access.measure();
    if (!AttributeExpression.CONSTANT_MEASURES.contains(word)
        && Arrays.stream(Measure.values()).noneMatch(each -> each.word().equals(word))
        && rulesAmong(kindsAt(line, rule, access.reference()))
            .noneMatch(each -> each.values().containsKey(word))) {
      throw line.error("'" + word + "' is no measure of '" + access.reference().role() + "'");
    }
  }

  /** The kinds that a reference can lead to; none for an end of a connector. */
  private Set<String> kindsAt(GrammarLine line, Rule rule, PartReference reference)
      throws GrammarException {
    Set<String> kinds = kindsOf(Stream.of(rule), reference.role());
    String reached = reference.role();
    for (String step : reference.steps()) {
      boolean isEnd = PartReference.ENDS.contains(step) && kinds.contains(Grammar.CONNECTOR);
      kinds = kindsOf(rulesAmong(kinds), step);
      if (kinds.isEmpty() && !isEnd) {
        throw line.error("'" + reached + "' has no part or end '" + step + "'");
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
