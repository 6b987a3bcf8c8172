package org.qoca.solver.internal.precise;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.SolverException;

/**
 * A rational number, known as a binary approximation of many digits and exactly as a residue modulo
 * a prime. The residue tells a true zero from a small number, which no approximation can. It also
 * shows when the digits have run out, and an operation then throws {@link PrecisionLoss}.
 */
final class BigFloat {
  /** The digits do not suffice. The work must be repeated with more. */
  static final class PrecisionLoss extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean residual;

    PrecisionLoss() {
      this(false);
    }

    PrecisionLoss(boolean residual) {
      super(null, null, false, false);
      this.residual = residual;
    }

    /** Returns whether the arithmetic ran to its end, and it is the result that misses a row. */
    boolean isResidual() {
      return residual;
    }
  }

  static final BigFloat ZERO = new BigFloat(BigInteger.ZERO, 0, 0, 0);

  /** The largest prime below 2^62. Residues are in Montgomery form, with the radix 2^64. */
  private static final long PRIME = (1L << 62) - 57;

  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);
  private static final long PRIME_INVERSE =
      BIG_PRIME.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
  private static final long RADIX_SQUARED =
      BigInteger.ONE.shiftLeft(128).mod(BIG_PRIME).longValue();

  /** The exponent of the last place of the smallest double. */
  private static final int MIN_EXPONENT = -1074;

  private static final long[] POWERS_OF_TWO = powersOfTwo();

  /**
   * The bits that a number must keep, and to which a true zero must cancel: more than a double has.
   */
  private static final int GUARD_BITS = 64;

  /**
   * A double of up to this many bits, such as a whole number or a half, is taken as not rounded.
   */
  private static final int MAX_EXACT_BITS = 40;

  /** With more digits, many a computed double would pass for a decimal by chance. */
  private static final MathContext SHORT_DECIMAL = new MathContext(14);

  /** The largest power of ten that a double holds exactly. */
  private static final int MAX_DECIMAL_EXPONENT = 22;

  private final BigInteger mantissa;
  private final int exponent;
  private final long residue;
  private final int precision;

  private BigFloat(BigInteger mantissa, int exponent, long residue, int precision) {
    this.mantissa = mantissa;
    this.exponent = exponent;
    this.residue = residue;
    this.precision = precision;
  }

  private static long[] powersOfTwo() {
    long[] powers = new long[Double.MAX_EXPONENT - MIN_EXPONENT + 1];
    powers[0] = BigInteger.TWO.modPow(BigInteger.valueOf(64 + MIN_EXPONENT), BIG_PRIME).longValue();
    for (int i = 1; i < powers.length; i++) {
      powers[i] = 2 * powers[i - 1] % PRIME;
    }
    return powers;
  }

  /** Montgomery multiplication. */
  private static long multiplyResidues(long a, long b) {
    long result = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * PRIME_INVERSE, PRIME);
    return result < 0 ? result + PRIME : result >= PRIME ? result - PRIME : result;
  }

  /** By Fermat's little theorem. */
  private static long invertResidue(long a) {
    long result = POWERS_OF_TWO[-MIN_EXPONENT];
    long square = a;
    for (long rest = PRIME - 2; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = multiplyResidues(result, square);
      }
      square = multiplyResidues(square, square);
    }
    return result;
  }

  /**
   * Returns the short decimal that a double was rounded from, or the double itself if there is
   * none. Rows that are dependent, or costs that tie, as the caller wrote them then do so exactly.
   */
  static BigFloat ofDecimal(double value, int precision) {
    BigFloat binary = of(value, precision);
    BigDecimal decimal = binary.mantissa.bitLength() <= MAX_EXACT_BITS ? null : shortDecimal(value);
    if (decimal == null) {
      return binary;
    }
    BigFloat digits = of(decimal.unscaledValue().doubleValue(), precision);
    BigFloat power = of(Math.pow(10, Math.abs(decimal.scale())), precision);
    return decimal.scale() > 0 ? digits.dividedBy(power) : digits.times(power);
  }

  /** Returns whether a double is too long, in both bases, to be just what the caller meant. */
  static boolean isRounded(double value) {
    return of(value, 0).mantissa.bitLength() > MAX_EXACT_BITS && shortDecimal(value) == null;
  }

  private static @Nullable BigDecimal shortDecimal(double value) {
    BigDecimal decimal = new BigDecimal(value).round(SHORT_DECIMAL).stripTrailingZeros();
    return Math.abs(decimal.scale()) <= MAX_DECIMAL_EXPONENT && decimal.doubleValue() == value
        ? decimal
        : null;
  }

  /** Returns a double exactly, as a number whose results keep the given number of bits. */
  static BigFloat of(double value, int precision) {
    if (value == 0) {
      return ZERO;
    }
    if (!Double.isFinite(value)) {
      throw new SolverException(
          "the solver cannot vouch for an answer: a number is beyond the range of a double");
    }
    int exponent = Math.max(MIN_EXPONENT, Math.getExponent(value) - 52);
    long whole = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(whole);
    whole >>= zeros;
    exponent += zeros;
    long residue =
        multiplyResidues(
            multiplyResidues(Math.floorMod(whole, PRIME), RADIX_SQUARED),
            POWERS_OF_TWO[exponent - MIN_EXPONENT]);
    return new BigFloat(BigInteger.valueOf(whole), exponent, residue, precision);
  }

  private static BigFloat rounded(BigInteger mantissa, int exponent, long residue, int precision) {
    int excess = mantissa.bitLength() - precision;
    return excess <= 0
        ? new BigFloat(mantissa, exponent, residue, precision)
        : new BigFloat(mantissa.shiftRight(excess), exponent + excess, residue, precision);
  }

  int signum() {
    return mantissa.signum();
  }

  boolean isZero() {
    return this == ZERO;
  }

  /** Returns the base-2 logarithm of the size, to within one. Zero's is below every other. */
  int log2() {
    return isZero() ? Integer.MIN_VALUE / 4 : exponent + mantissa.bitLength();
  }

  BigFloat negate() {
    return isZero() ? this : new BigFloat(mantissa.negate(), exponent, PRIME - residue, precision);
  }

  BigFloat abs() {
    return signum() < 0 ? negate() : this;
  }

  BigFloat plus(BigFloat other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    long sumResidue = residue + other.residue - (residue + other.residue >= PRIME ? PRIME : 0);
    int bits = Math.max(precision, other.precision);
    BigFloat larger = log2() >= other.log2() ? this : other;
    BigFloat smaller = larger == this ? other : this;
    if (larger.log2() - smaller.log2() > bits && sumResidue != 0) {
      return new BigFloat(larger.mantissa, larger.exponent, sumResidue, bits);
    }
    int low = Math.min(exponent, other.exponent);
    BigInteger sum =
        mantissa.shiftLeft(exponent - low).add(other.mantissa.shiftLeft(other.exponent - low));
    int cancelled = sum.signum() == 0 ? bits : larger.log2() - low - sum.bitLength();
    if (sumResidue == 0 ? cancelled < GUARD_BITS : cancelled > bits - GUARD_BITS) {
      throw new PrecisionLoss();
    }
    return sumResidue == 0 ? ZERO : rounded(sum, low, sumResidue, bits);
  }

  BigFloat minus(BigFloat other) {
    return plus(other.negate());
  }

  BigFloat times(BigFloat other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return rounded(
        mantissa.multiply(other.mantissa),
        exponent + other.exponent,
        multiplyResidues(residue, other.residue),
        Math.max(precision, other.precision));
  }

  BigFloat reciprocal() {
    int shift = precision + mantissa.bitLength();
    BigInteger quotient = BigInteger.ONE.shiftLeft(shift).divide(mantissa);
    int zeros = quotient.getLowestSetBit();
    return rounded(
        quotient.shiftRight(zeros), zeros - shift - exponent, invertResidue(residue), precision);
  }

  BigFloat dividedBy(BigFloat other) {
    return times(other.reciprocal());
  }

  double toDouble() {
    int excess = Math.max(0, mantissa.bitLength() - 2 * GUARD_BITS);
    return Math.scalb(mantissa.shiftRight(excess).doubleValue(), exponent + excess);
  }
}
