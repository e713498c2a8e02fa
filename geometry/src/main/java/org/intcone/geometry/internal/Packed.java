package org.intcone.geometry.internal;

import java.math.BigInteger;
import org.intcone.lattice.IntVector;

/** An immutable integer vector that is held in longs while every entry is short enough. */
public final class Packed {
  private static final int SHORT_BITS = 62;
  private static final long[] NO_LONGS = {};
  private static final BigInteger[] NO_BIGS = {};

  private final long[] longs;
  private final BigInteger[] bigs;

  /** No entry exceeds 2^bits in absolute value. */
  private final int bits;

  private Packed(long[] longs) {
    long all = 0;
    for (long entry : longs) {
      all |= Math.abs(entry);
    }
    this.longs = longs;
    this.bigs = NO_BIGS;
    this.bits = Long.SIZE - Long.numberOfLeadingZeros(all);
  }

  private Packed(BigInteger[] bigs, int bits) {
    this.longs = NO_LONGS;
    this.bigs = bigs;
    this.bits = bits;
  }

  /** Packs a vector. */
  public static Packed of(IntVector vector) {
    return of(vector.toArray());
  }

  private static Packed of(BigInteger[] entries) {
    int bits = 0;
    for (BigInteger entry : entries) {
      bits = Math.max(bits, entry.bitLength());
    }
    if (bits > SHORT_BITS) {
      return new Packed(entries, bits);
    }
    long[] longs = new long[entries.length];
    for (int i = 0; i < longs.length; i++) {
      longs[i] = entries[i].longValue();
    }
    return new Packed(longs);
  }

  static Packed unit(int size, int index) {
    long[] longs = new long[size];
    longs[index] = 1;
    return new Packed(longs);
  }

  private boolean isShort() {
    return bigs.length == 0;
  }

  int size() {
    return longs.length + bigs.length;
  }

  int bits() {
    return bits;
  }

  /** Returns an entry. */
  public BigInteger get(int index) {
    return isShort() ? BigInteger.valueOf(longs[index]) : bigs[index];
  }

  /** Unpacks the vector. */
  public IntVector toVector() {
    return IntVector.generate(size(), this::get);
  }

  Packed negate() {
    return combine(BigInteger.ZERO, BigInteger.ONE, this, BigInteger.ONE);
  }

  /** Returns the sum of this[k] * dense[indices[k]]. */
  BigInteger dot(int[] indices, Packed dense) {
    int carries = Integer.SIZE - Integer.numberOfLeadingZeros(indices.length);
    if (bits + dense.bits + carries <= SHORT_BITS) {
      long sum = 0;
      for (int k = 0; k < indices.length; k++) {
        sum += longs[k] * dense.longs[indices[k]];
      }
      return BigInteger.valueOf(sum);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < indices.length; k++) {
      sum = sum.add(get(k).multiply(dense.get(indices[k])));
    }
    return sum;
  }

  /** Returns (p * this - q * other) / divisor, given that the positive divisor divides exactly. */
  Packed combine(BigInteger p, BigInteger q, Packed other, BigInteger divisor) {
    int productBits = Math.max(p.bitLength() + bits, q.bitLength() + other.bits);
    if (isShort()
        && other.isShort()
        && Math.max(Math.max(p.bitLength(), q.bitLength()), divisor.bitLength()) <= SHORT_BITS
        && productBits + 2 - divisor.bitLength() <= SHORT_BITS) {
      return combineShort(p.longValue(), q.longValue(), other.longs, divisor.longValue());
    }
    boolean whole = divisor.equals(BigInteger.ONE);
    BigInteger[] result = new BigInteger[size()];
    for (int i = 0; i < result.length; i++) {
      BigInteger entry = p.multiply(get(i)).subtract(q.multiply(other.get(i)));
      result[i] = whole || entry.signum() == 0 ? entry : entry.divide(divisor);
    }
    return of(result);
  }

  /**
   * The quotient is exact and known to fit a long, so it follows from the 128-bit numerator by a
   * shift and a multiplication with the inverse of the divisor's odd part modulo 2^64.
   */
  private Packed combineShort(long p, long q, long[] other, long divisor) {
    int shift = Long.numberOfTrailingZeros(divisor);
    long odd = divisor >> shift;
    long inverse = odd;
    for (int correctBits = 3; correctBits < Long.SIZE; correctBits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    long[] result = new long[longs.length];
    for (int i = 0; i < result.length; i++) {
      long left = p * longs[i];
      long right = q * other[i];
      long low = left - right;
      if (shift > 0) {
        long borrow = Long.compareUnsigned(left, right) < 0 ? 1 : 0;
        long high = Math.multiplyHigh(p, longs[i]) - Math.multiplyHigh(q, other[i]) - borrow;
        low = (low >>> shift) | (high << (Long.SIZE - shift));
      }
      result[i] = low * inverse;
    }
    return new Packed(result);
  }
}
