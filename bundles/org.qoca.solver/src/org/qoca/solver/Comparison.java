package org.qoca.solver;

/**
 * How the two sides of a constraint compare. A strict inequality has no closest solution, so there
 * is none.
 */
public enum Comparison {
  /** The sides are equal. */
  EQUAL("="),
  /** The left side is less than or equal to the right. */
  AT_MOST("<="),
  /** The left side is greater than or equal to the right. */
  AT_LEAST(">=");

  private final String symbol;

  Comparison(String symbol) {
    this.symbol = symbol;
  }

  /** Returns {@code =}, {@code <=} or {@code >=}. */
  public String symbol() {
    return symbol;
  }
}
