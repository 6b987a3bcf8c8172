package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qoca.solver.lexicographic.Problem.Rank;
import org.qoca.solver.lexicographic.Problem.Row;

/**
 * One call, read from a trace without the library's reader. Numbers keep their decimals, so rows
 * that are redundant as written are exactly so for the oracle.
 *
 * @param text its line, or all the lines of a block
 * @param words what follows the operation, apart from rows and options
 * @param rows the constraints that it adds
 * @param polls from a comment {@code # cancel after N polls}; negative if it is not cancelled
 */
record Call(
    String text,
    String operation,
    List<String> words,
    Map<String, String> options,
    Map<String, Row> rows,
    int polls) {
  private static final Pattern CANCEL = Pattern.compile("# cancel after (\\d+) polls");
  private static final Pattern OPTION = Pattern.compile(" (level|weight|stay|edit)=(\\S+)");
  private static final Pattern ROW = Pattern.compile("(\\S+): (.*) (<=|=|>=) (.*)");
  private static final Pattern TOKEN =
      Pattern.compile("[+-]|[\\d.]+([eE][+-]?\\d+)?|[A-Za-z_][\\w.]*");

  static List<Call> parseAll(String trace) {
    List<Call> calls = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (String line : trace.lines().filter(l -> !l.matches("\\s*(#.*)?|print.*")).toList()) {
      text.append(line).append('\n');
      if (text.indexOf("begin-add") != 0 || line.startsWith("end-add")) {
        calls.add(parse(text.toString().strip()));
        text.setLength(0);
      }
    }
    return calls;
  }

  static Call parse(String text) {
    Matcher cancel = CANCEL.matcher(text);
    int polls = cancel.find() ? Integer.parseInt(cancel.group(1)) : -1;
    String bare = text.replaceAll("\\s*#.*", "");
    Map<String, String> options = new HashMap<>();
    OPTION.matcher(bare).results().forEach(found -> options.put(found.group(1), found.group(2)));
    bare = OPTION.matcher(bare).replaceAll("");
    List<String> words = List.of(bare.split("\\s+"));
    Map<String, Row> rows = new LinkedHashMap<>();
    Call call = new Call(text, words.get(0), words.subList(1, words.size()), options, rows, polls);
    for (Matcher row = ROW.matcher(bare); row.find(); ) {
      Map<String, BigDecimal> terms = new LinkedHashMap<>();
      BigDecimal constant = addSide(terms, row.group(2), 1).add(addSide(terms, row.group(4), -1));
      terms.values().removeIf(coefficient -> coefficient.signum() == 0);
      int sense = List.of("<=", "=", ">=").indexOf(row.group(3)) - 1;
      Rank rank = call.operation.equals("prefer") ? call.rank(new Rank(0, 1)) : null;
      rows.put(row.group(1), new Row(terms, sense, constant.negate(), rank));
    }
    return call;
  }

  /** Adds the terms of an expression times the side's sign, and returns its constant likewise. */
  private static BigDecimal addSide(Map<String, BigDecimal> terms, String expression, int side) {
    List<String> tokens = TOKEN.matcher(expression).results().map(found -> found.group()).toList();
    BigDecimal constant = BigDecimal.ZERO;
    BigDecimal factor = BigDecimal.valueOf(side);
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (isName(token)) {
        terms.merge(token, factor, BigDecimal::add);
        factor = BigDecimal.valueOf(side);
      } else if (token.equals("-")) {
        factor = factor.negate();
      } else if (!token.equals("+")) {
        factor = factor.multiply(new BigDecimal(token));
        if (i + 1 == tokens.size() || !isName(tokens.get(i + 1))) {
          constant = constant.add(factor);
          factor = BigDecimal.valueOf(side);
        }
      }
    }
    return constant;
  }

  private static boolean isName(String token) {
    return Character.isJavaIdentifierStart(token.charAt(0));
  }

  /** The variable or constraint that the call is about. */
  String name() {
    return words.get(0);
  }

  double number(int word) {
    return Double.parseDouble(words.get(word));
  }

  double option(String key, double otherwise) {
    return options.containsKey(key) ? Double.parseDouble(options.get(key)) : otherwise;
  }

  Rank rank(Rank defaults) {
    return new Rank((int) option("level", defaults.level()), option("weight", defaults.weight()));
  }

  /** The names in a call that takes names and values in turn, with those values. */
  Map<String, Double> pairs() {
    Map<String, Double> pairs = new LinkedHashMap<>();
    for (int i = 0; i < words.size(); i += 2) {
      pairs.put(words.get(i), number(i + 1));
    }
    return pairs;
  }
}
