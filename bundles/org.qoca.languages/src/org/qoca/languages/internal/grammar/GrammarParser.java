package org.qoca.languages.internal.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.languages.GrammarException;
import org.qoca.languages.internal.grammar.Rule.Clause;

/** Reads the lines of a grammar. What may name something further down is checked at the end. */
final class GrammarParser {
  private static final int MOST_LINES = 5000;
  private static final double USUAL_TOLERANCE = 12;

  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, Set<String>> kinds = new HashMap<>();
  private final Map<String, Grammar.Guides> guides = new LinkedHashMap<>();
  private final GrammarCheck check = new GrammarCheck(rules, guides.keySet());
  private double tolerance = USUAL_TOLERANCE;
  private double reach;
  private @Nullable Rule current;

  Grammar parse(String text) throws GrammarException {
    List<String> lines = text.lines().limit(MOST_LINES + 1).toList();
    if (lines.size() > MOST_LINES) {
      throw new GrammarException(lines.size(), "a grammar may have " + MOST_LINES + " lines");
    }
    for (int i = 0; i < lines.size(); i++) {
      Line line = new Line(i + 1, lines.get(i));
      if (!line.atEnd()) {
        read(line);
        line.expectEnd();
      }
    }
    if (rules.isEmpty()) {
      throw new GrammarException(Math.max(1, lines.size()), "the grammar has no rule");
    }
    check.run();
    return new Grammar(rules, guides, tolerance, reach);
  }

  private void read(Line line) throws GrammarException {
    String keyword = line.word("a keyword");
    switch (keyword) {
      case "tolerance" -> {
        if (!rules.isEmpty()) {
          throw line.fault("the tolerance must come before the first rule");
        }
        tolerance = line.number();
      }
      case "kind" -> {
        String name = newName(line);
        line.expect("=");
        kinds.put(name, alternatives(line));
      }
      case "guides" -> guides(line);
      case "rule" -> {
        Rule rule = new Rule(newName(line), new ArrayList<>(), new HashMap<>(), new HashMap<>());
        rules.put(rule.name(), rule);
        check.rule(line, rule);
        current = rule;
      }
      case "part", "uses" -> role(line, keyword.equals("part"));
      case "let" -> value(line);
      case "when" -> statement(line, Clause.WHEN);
      case "hold" -> statement(line, Clause.HOLD);
      case "beautify" -> statement(line, Clause.BEAUTIFY);
      default ->
          throw line.fault(
              "a line cannot begin with '"
                  + keyword
                  + "', only with tolerance, kind, guides, rule, part, uses, let, when, hold or"
                  + " beautify");
    }
  }

  private Rule rule(Line line) throws GrammarException {
    Rule rule = current;
    if (rule == null) {
      throw line.fault("this belongs in a rule, and none has begun");
    }
    return rule;
  }

  private String newName(Line line) throws GrammarException {
    String name = line.word("a name");
    if (rules.containsKey(name) || kinds.containsKey(name) || name.equals(Grammar.KEPT)) {
      throw line.fault("the name '" + name + "' is taken");
    }
    if (GrammarCheck.isBuiltIn(name)) {
      throw line.fault("'" + name + "' is a built-in kind");
    }
    return name;
  }

  private Set<String> alternatives(Line line) throws GrammarException {
    Set<String> all = new LinkedHashSet<>();
    do {
      String name = line.word("a kind of shape, a rule or 'connector'");
      all.addAll(kinds.getOrDefault(name, Set.of(name)));
    } while (line.accept("|"));
    check.kinds(line, all);
    return all;
  }

  private void guides(Line line) throws GrammarException {
    String name = line.word("a name");
    double within = line.accept("within") ? line.number() : tolerance;
    boolean even = line.accept("even");
    double step = !even && line.accept("step") ? line.number() : 0;
    if (guides.put(name, new Grammar.Guides(within, even, step)) != null) {
      throw line.fault("there are guides named '" + name + "' already");
    }
  }

  private void role(Line line, boolean owned) throws GrammarException {
    Rule rule = rule(line);
    String name = line.word("the name of a part");
    if (rule.role(name) != null || Reference.ENDS.contains(name)) {
      throw line.fault("the name '" + name + "' is taken");
    }
    line.expect(":");
    Set<String> admitted = alternatives(line);
    boolean any = line.accept("*");
    boolean optional = any || line.accept("?");
    boolean many = any || !optional && line.accept("+");
    if (optional && rule.roles().isEmpty()) {
      throw line.fault("the first part of a rule cannot be optional");
    }
    Role role = new Role(name, admitted, owned, optional, many);
    rule.roles().add(role);
    check.role(line, rule, role);
  }

  private void value(Line line) throws GrammarException {
    Rule rule = rule(line);
    String name = line.word("the name of a value");
    if (rule.values().containsKey(name) || Expression.FIXED.contains(name)) {
      throw line.fault("the name '" + name + "' is taken");
    }
    line.expect("=");
    Expression value = new StatementParser(line, rule, tolerance).sum();
    rule.values().put(name, value);
    check.value(line, rule, value);
  }

  private void statement(Line line, Clause clause) throws GrammarException {
    Rule rule = rule(line);
    Statement statement = new StatementParser(line, rule, tolerance).statement(clause);
    rule.statements().computeIfAbsent(clause, key -> new ArrayList<>()).add(statement);
    if (statement instanceof Statement.Phrase phrase && phrase.isLink()) {
      reach = Math.max(reach, phrase.amount());
    }
    check.statement(line, rule, statement);
  }
}
