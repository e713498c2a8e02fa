package org.intcone.binpacking;

import static org.apache.commons.math3.fraction.BigFraction.ONE;
import static org.apache.commons.math3.fraction.BigFraction.ONE_HALF;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;

/**
 * A map from [0, 1] to [0, 1] under which sizes that fit a bin of capacity 1 still fit it. A lower
 * bound for the mapped sizes is therefore one for the sizes themselves; see {@link
 * FeketeSchepers#bound}. Whoever implements it answers for that property.
 *
 * <p>Source: Fekete and Schepers, <i>New classes of fast lower bounds for bin packing problems</i>
 * (2001), section 3.
 */
@FunctionalInterface
public interface DualFeasibleFunction {
  /** Maps a size from 0 to 1, given as a share of the capacity. */
  BigFraction apply(BigFraction x);

  /** Returns the function that applies the inner one first, and then this one. */
  default DualFeasibleFunction compose(DualFeasibleFunction inner) {
    return x -> apply(inner.apply(x));
  }

  /**
   * Returns the convex combination of this function and another.
   *
   * @param weight the share of the other function, from 0 to 1
   */
  default DualFeasibleFunction mix(DualFeasibleFunction other, BigFraction weight) {
    requireWithin("the weight", weight, ONE);
    BigFraction own = ONE.subtract(weight);
    return x -> apply(x).multiply(own).add(other.apply(x).multiply(weight));
  }

  /** Returns the function that changes nothing. Its bound is L1. */
  static DualFeasibleFunction identity() {
    return x -> x;
  }

  /**
   * Returns u(k) of Theorem 2. It keeps the multiples of 1/(k + 1), and maps the sizes between i/(k
   * + 1) and the next multiple to i/k.
   *
   * @param k at least 1
   */
  static DualFeasibleFunction stair(long k) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, not " + k);
    }
    BigInteger steps = BigInteger.valueOf(k);
    return x -> {
      BigFraction parts = x.multiply(steps.add(BigInteger.ONE));
      return Numbers.isInteger(parts) ? x : new BigFraction(Numbers.floor(parts), steps);
    };
  }

  /**
   * Returns U(&epsilon;) of Theorem 3. It maps the sizes below &epsilon; to 0 and those above 1 -
   * &epsilon; to 1, and keeps the others.
   *
   * @param epsilon from 0 to 1/2
   */
  static DualFeasibleFunction threshold(BigFraction epsilon) {
    requireWithin("epsilon", epsilon, ONE_HALF);
    BigFraction top = ONE.subtract(epsilon);
    return x -> x.compareTo(top) > 0 ? ONE : x.compareTo(epsilon) < 0 ? ZERO : x;
  }

  /**
   * Returns &phi;(&epsilon;) of Theorem 4. It drops the sizes below &epsilon;, counts those up to
   * 1/2 alike, and charges a larger size for the room that it denies them.
   *
   * @param epsilon above 0, where the paper's formula is undefined, and at most 1/2
   */
  static DualFeasibleFunction phi(BigFraction epsilon) {
    requireWithin("epsilon", epsilon, ONE_HALF);
    if (Numbers.signum(epsilon) == 0) {
      throw new IllegalArgumentException("phi is undefined for epsilon 0");
    }
    BigInteger perBin = Numbers.floor(epsilon.reciprocal());
    return x -> {
      int side = x.compareTo(ONE_HALF);
      if (side > 0) {
        return ONE.subtract(
            new BigFraction(Numbers.floor(ONE.subtract(x).divide(epsilon)), perBin));
      }
      return side == 0 ? ONE_HALF : x.compareTo(epsilon) < 0 ? ZERO : ONE.divide(perBin);
    };
  }

  private static void requireWithin(String name, BigFraction value, BigFraction most) {
    if (Numbers.signum(value) < 0 || value.compareTo(most) > 0) {
      throw new IllegalArgumentException(
          name
              + " must lie between 0 and "
              + Numbers.format(most)
              + ", not "
              + Numbers.format(value));
    }
  }
}
