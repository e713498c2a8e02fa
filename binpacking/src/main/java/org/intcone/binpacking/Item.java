package org.intcone.binpacking;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;

/**
 * Copies of one size, in an order or in a bin.
 *
 * @param size the size of each copy, not negative
 * @param count the number of copies, not negative
 */
public record Item(BigFraction size, BigInteger count) {
  /** Checks the signs. */
  public Item {
    if (Numbers.signum(size) < 0) {
      throw new IllegalArgumentException("a size is negative: " + Numbers.format(size));
    }
    if (count.signum() < 0) {
      throw new IllegalArgumentException("a count is negative: " + count);
    }
  }
}
