package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A rational number, held twice: rounded to some hundreds of bits, and exactly modulo a prime. The
 * residue says whether it is zero, so rank and degeneracy are decided with no tolerance, and the
 * bits give its sign and size. Where the two disagree, the bits were too few.
 */
final class Real {
  /** Rounding has used up half of the bits. The computation must start again with more. */
  static final class PrecisionLost extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * A number that is not zero has a residue of zero about once in 2^61. The prime is far from any
   * power of two or ten, so that round inputs make that no likelier.
   */
  private static final BigInteger PRIME =
      BigInteger.valueOf(0x2B7E151628AED2A6L).nextProbablePrime();

  private static final long MODULUS = PRIME.longValueExact();

  /** Residues are in Montgomery form, which is times 2^64. */
  private static final long MODULUS_INVERSE =
      PRIME.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();

  private final BigInteger mantissa;
  private final int exponent;
  private final long residue;
  private final int bits;

  private Real(BigInteger mantissa, int exponent, long residue, int bits) {
    int excess = Math.max(0, mantissa.bitLength() - bits);
    this.mantissa = mantissa.shiftRight(excess);
    this.exponent = exponent + excess;
    this.residue = residue;
    this.bits = bits;
  }

  static Real of(BigDecimal number, int bits) {
    Real digits = of(number.unscaledValue(), bits);
    if (number.scale() == 0) {
      return digits;
    }
    Real power = of(BigInteger.TEN.pow(Math.abs(number.scale())), bits);
    return number.scale() > 0 ? digits.over(power) : digits.times(power);
  }

  private static Real of(BigInteger number, int bits) {
    return new Real(number, 0, number.shiftLeft(Long.SIZE).mod(PRIME).longValue(), bits);
  }

  private static long product(long a, long b) {
    long high = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * MODULUS_INVERSE, MODULUS);
    return high < 0 ? high + MODULUS : high;
  }

  /** By Fermat's little theorem. */
  private static long quotient(long a, long b) {
    long result = a;
    long square = b;
    for (long power = MODULUS - 2; power > 0; power >>= 1) {
      if ((power & 1) == 1) {
        result = product(result, square);
      }
      square = product(square, square);
    }
    return result;
  }

  boolean isZero() {
    return residue == 0;
  }

  int signum() {
    return mantissa.signum();
  }

  Real negate() {
    return isZero() ? this : new Real(mantissa.negate(), exponent, MODULUS - residue, bits);
  }

  Real minus(Real other) {
    return plus(other.negate());
  }

  Real plus(Real other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int top = Math.max(top(), other.top());
    int bottom = Math.max(Math.min(exponent, other.exponent), top - bits);
    BigInteger sum =
        mantissa
            .shiftLeft(exponent - bottom)
            .add(other.mantissa.shiftLeft(other.exponent - bottom));
    long sumResidue = (residue + other.residue) % MODULUS;
    boolean cancelled = sum.signum() == 0 || bottom + sum.bitLength() < top - bits / 2;
    if (cancelled != (sumResidue == 0)) {
      throw new PrecisionLost();
    }
    return new Real(cancelled ? BigInteger.ZERO : sum, bottom, sumResidue, bits);
  }

  private int top() {
    return exponent + mantissa.bitLength();
  }

  Real times(Real other) {
    return new Real(
        mantissa.multiply(other.mantissa),
        exponent + other.exponent,
        product(residue, other.residue),
        bits);
  }

  Real over(Real other) {
    int shift = bits + other.mantissa.bitLength() - mantissa.bitLength();
    BigInteger ratio = mantissa.shiftLeft(shift).divide(other.mantissa);
    // A quotient that is exact stays short, and so is cheap to multiply.
    int zeros = Math.max(0, ratio.getLowestSetBit());
    return new Real(
        ratio.shiftRight(zeros),
        exponent - other.exponent - shift + zeros,
        quotient(residue, other.residue),
        bits);
  }

  double doubleValue() {
    int excess = Math.max(0, mantissa.bitLength() - 2 * Long.SIZE);
    return Math.scalb(mantissa.shiftRight(excess).doubleValue(), exponent + excess);
  }
}
