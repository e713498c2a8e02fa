package org.intcone.lattice;

import java.math.BigInteger;

/**
 * The greatest common divisor of two integers a and b, with factors such that a·x + b·y = gcd.
 *
 * @param gcd the divisor, never negative
 * @param x the factor of a
 * @param y the factor of b
 */
public record Bezout(BigInteger gcd, BigInteger x, BigInteger y) {
  /** Runs the extended Euclidean algorithm. */
  public static Bezout of(long a, long b) {
    return of(BigInteger.valueOf(a), BigInteger.valueOf(b));
  }

  /**
   * Runs the extended Euclidean algorithm, in O(log min(|a|, |b|)) divisions. Unless a or b is 0,
   * |x| ≤ |b| / gcd and |y| ≤ |a| / gcd.
   */
  public static Bezout of(BigInteger a, BigInteger b) {
    BigInteger gcd = a.abs();
    BigInteger next = b.abs();
    BigInteger x = BigInteger.valueOf(a.signum());
    BigInteger nextX = BigInteger.ZERO;
    while (next.signum() != 0) {
      BigInteger[] division = gcd.divideAndRemainder(next);
      BigInteger following = x.subtract(division[0].multiply(nextX));
      gcd = next;
      next = division[1];
      x = nextX;
      nextX = following;
    }
    return new Bezout(gcd, x, b.signum() == 0 ? b : gcd.subtract(a.multiply(x)).divide(b));
  }
}
