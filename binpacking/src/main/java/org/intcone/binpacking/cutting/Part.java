package org.intcone.binpacking.cutting;

import java.math.BigInteger;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;

/**
 * Copies of a named length, in an order or in a bar.
 *
 * @param name the name that the plan repeats; it need not be unique
 * @param length the finished length, without the kerf; positive
 * @param quantity the number of copies, not negative
 */
public record Part(String name, BigFraction length, BigInteger quantity) {
  /** Checks the signs. */
  public Part {
    Objects.requireNonNull(name);
    if (Numbers.signum(length) <= 0) {
      throw new IllegalArgumentException(
          "the length of part " + name + " must be positive, not " + Numbers.format(length));
    }
    if (quantity.signum() < 0) {
      throw new IllegalArgumentException(
          "the quantity of part " + name + " is negative: " + quantity);
    }
  }
}
