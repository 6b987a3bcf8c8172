package org.qoca.solver.tests.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;

/**
 * A dense dictionary in exact arithmetic: each row's variable is its constant, in the last column,
 * plus its entries times the columns' variables. Entries are integers over one denominator.
 */
final class ExactTableau {
  private static final MathContext DIGITS = new MathContext(120);

  private final BigInteger[][] cells;
  private final int last;
  private final int entryScale;
  private final int constantScale;
  private BigInteger denominator = BigInteger.ONE;

  ExactTableau(BigDecimal[][] rows, int columns) {
    last = columns;
    entryScale = scale(rows, 0, last);
    constantScale = scale(rows, last, last + 1);
    cells = new BigInteger[rows.length][last + 1];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= last; j++) {
        int shift = j == last ? constantScale : entryScale;
        cells[i][j] = rows[i][j].movePointRight(shift).toBigIntegerExact();
      }
    }
  }

  private static int scale(BigDecimal[][] rows, int from, int to) {
    return Arrays.stream(rows)
        .flatMap(row -> Arrays.stream(row, from, to))
        .mapToInt(cell -> cell.stripTrailingZeros().scale())
        .max()
        .orElse(0);
  }

  /** The entry times a positive number that is the same for the whole row and column. */
  BigInteger cell(int row, int column) {
    return cells[row][column];
  }

  BigInteger constant(int row) {
    return cells[row][last];
  }

  /** The value of a row's variable, which was a column's at first or else a row's. */
  BigDecimal value(int row, boolean wasColumn) {
    return new BigDecimal(constant(row))
        .divide(new BigDecimal(denominator), DIGITS)
        .scaleByPowerOfTen((wasColumn ? entryScale : 0) - constantScale);
  }

  /** Exchanges a row's variable with a column's, by Bareiss's rule: every division is exact. */
  void pivot(int row, int column) {
    BigInteger pivot = cells[row][column];
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j <= last; j++) {
        if (i != row && j != column) {
          BigInteger cross = cells[i][column].multiply(cells[row][j]);
          cells[i][j] = cells[i][j].multiply(pivot).subtract(cross).divide(denominator);
        }
      }
    }
    Arrays.setAll(cells[row], j -> j == column ? denominator : cells[row][j].negate());
    denominator = pivot.abs();
    if (pivot.signum() < 0) {
      for (BigInteger[] line : cells) {
        Arrays.setAll(line, j -> line[j].negate());
      }
    }
  }
}
