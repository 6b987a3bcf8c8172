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

  /** Far more than a grammar needs; it bounds the cost of checking a wrong file. */
  private static final int MAX_LINES = 5000;

  /** In pixels: about how far off a shape placed by eye is. */
  private static final double DEFAULT_TOLERANCE = 12;

  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, Set<String>> kinds = new HashMap<>();
  private final Map<String, Grammar.GuideFamily> guides = new LinkedHashMap<>();
  private final GrammarValidator validator = new GrammarValidator(rules, guides.keySet());
  private double tolerance = DEFAULT_TOLERANCE;
  private double reach;
  private @Nullable Rule current;

  Grammar parse(String text) throws GrammarException {
    List<String> lines = text.lines().limit(MAX_LINES + 1).toList();
    if (lines.size() > MAX_LINES) {
      throw new GrammarException(lines.size(), "a grammar may have " + MAX_LINES + " lines");
    }
    for (int i = 0; i < lines.size(); i++) {
      GrammarLine line = new GrammarLine(i + 1, lines.get(i));
      if (!line.atEnd()) {
        read(line);
        line.expectEnd();
      }
    }
    if (rules.isEmpty()) {
      throw new GrammarException(Math.max(1, lines.size()), "the grammar has no rule");
    }
    validator.run();
    return new Grammar(rules, guides, tolerance, reach);
  }

  private void read(GrammarLine line) throws GrammarException {
    String keyword = line.word("a keyword");
    switch (keyword) {
      case "tolerance" -> {
        if (!rules.isEmpty()) {
          throw line.error("the tolerance must come before the first rule");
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
        validator.rule(line, rule);
        current = rule;
      }
      case "part", "uses" -> role(line, keyword.equals("part"));
      case "let" -> value(line);
      case "when" -> statement(line, Clause.WHEN);
      case "hold" -> statement(line, Clause.HOLD);
      case "beautify" -> statement(line, Clause.BEAUTIFY);
      default ->
          throw line.error(
              "a line cannot begin with '"
                  + keyword
                  + "', only with tolerance, kind, guides, rule, part, uses, let, when, hold or"
                  + " beautify");
    }
  }

  private Rule rule(GrammarLine line) throws GrammarException {
    Rule rule = current;
    if (rule == null) {
      throw line.error("this belongs in a rule, and none has begun");
    }
    return rule;
  }

  private String newName(GrammarLine line) throws GrammarException {
    String name = line.word("a name");
    if (rules.containsKey(name)
        || kinds.containsKey(name)
        || name.equals(Grammar.KEPT_ORIGIN_RULE)) {
      throw line.error("the name '" + name + "' is taken");
    }
    if (GrammarValidator.isBuiltIn(name)) {
      throw line.error("'" + name + "' is a built-in kind");
    }
    return name;
  }

  private Set<String> alternatives(GrammarLine line) throws GrammarException {
    Set<String> all = new LinkedHashSet<>();
    do {
      String name = line.word("a kind of shape, a rule or 'connector'");
      all.addAll(kinds.getOrDefault(name, Set.of(name)));
    } while (line.accept("|"));
    validator.kinds(line, all);
    return all;
  }

  private void guides(GrammarLine line) throws GrammarException {
    String name = line.word("a name");
    double within = line.accept("within") ? line.number() : tolerance;
    boolean even = line.accept("even");
    double step = !even && line.accept("step") ? line.number() : 0;
    if (guides.put(name, new Grammar.GuideFamily(within, even, step)) != null) {
      throw line.error("there are guides named '" + name + "' already");
    }
  }

  private void role(GrammarLine line, boolean owned) throws GrammarException {
    Rule rule = rule(line);
    String name = line.word("the name of a part");
    if (rule.role(name) != null || PartReference.ENDS.contains(name)) {
      throw line.error("the name '" + name + "' is taken");
    }
    line.expect(":");
    Set<String> admitted = alternatives(line);
    boolean any = line.accept("*");
    boolean optional = any || line.accept("?");
    boolean many = any || !optional && line.accept("+");
    if (optional && rule.roles().isEmpty()) {
      throw line.error("the first part of a rule cannot be optional");
    }
    PartDeclaration role = new PartDeclaration(name, admitted, owned, optional, many);
    rule.roles().add(role);
    validator.role(line, rule, role);
  }

  private void value(GrammarLine line) throws GrammarException {
    Rule rule = rule(line);
    String name = line.word("the name of a value");
    if (rule.values().containsKey(name) || AttributeExpression.CONSTANT_MEASURES.contains(name)) {
      throw line.error("the name '" + name + "' is taken");
    }
    line.expect("=");
    AttributeExpression value = new StatementParser(line, rule, tolerance).sum();
    rule.values().put(name, value);
    validator.value(line, rule, value);
  }

  private void statement(GrammarLine line, Clause clause) throws GrammarException {
    Rule rule = rule(line);
    Statement statement = new StatementParser(line, rule, tolerance).statement(clause);
    rule.statements().computeIfAbsent(clause, key -> new ArrayList<>()).add(statement);
    if (statement instanceof Statement.VerbStatement verbStatement && verbStatement.isLink()) {
      reach = Math.max(reach, verbStatement.amount());
    }
    validator.statement(line, rule, statement);
  }
}
