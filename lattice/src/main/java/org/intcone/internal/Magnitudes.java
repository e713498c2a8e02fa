package org.intcone.internal;

import java.math.BigInteger;

/** Approximations of integers of any length, for choices that need not be exact. */
public final class Magnitudes {
  private static final double LN_2 = StrictMath.log(2);
  private static final int KEPT_BITS = 62;

  private Magnitudes() {}

  /** Returns the binary logarithm of |x|; negative infinity for 0. */
  public static double log2(BigInteger x) {
    int dropped = Math.max(0, x.bitLength() - KEPT_BITS);
    return dropped + log2(Math.abs((double) x.shiftRight(dropped).longValue()));
  }

  /** Returns the binary logarithm, alike on every platform. */
  public static double log2(double x) {
    return StrictMath.log(x) / LN_2;
  }

  /** Returns x times 2^exponent, to about 50 bits and rounded down. */
  public static BigInteger timesPowerOfTwo(BigInteger x, double exponent) {
    int whole = (int) Math.floor(exponent);
    long mantissa = (long) StrictMath.pow(2, exponent - whole + KEPT_BITS - 1);
    return x.multiply(BigInteger.valueOf(mantissa)).shiftLeft(whole - KEPT_BITS + 1);
  }

  /** Returns x times 2^exponent. */
  public static double scaled(BigInteger x, int exponent) {
    int dropped = Math.max(0, x.bitLength() - KEPT_BITS);
    return Math.scalb((double) x.shiftRight(dropped).longValue(), dropped + exponent);
  }
}
