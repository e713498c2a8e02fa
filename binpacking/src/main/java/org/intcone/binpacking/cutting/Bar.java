package org.intcone.binpacking.cutting;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;

/**
 * A kind of stock.
 *
 * @param name the name, which no other kind in the problem has
 * @param length the whole length, before trimming; positive
 * @param cost the cost of one bar; it may be 0, as for an offcut
 * @param quantity how many bars there are, or nothing if there is no limit
 */
public record Bar(
    String name, BigFraction length, BigFraction cost, Optional<BigInteger> quantity) {
  /** Checks the signs. */
  public Bar {
    Objects.requireNonNull(name);
    if (Numbers.signum(length) <= 0) {
      throw new IllegalArgumentException(
          "the length of stock " + name + " must be positive, not " + Numbers.format(length));
    }
    if (Numbers.signum(cost) < 0 || quantity.orElse(BigInteger.ZERO).signum() < 0) {
      throw new IllegalArgumentException("the cost or quantity of stock " + name + " is negative");
    }
  }

  /** Returns stock in unlimited supply, of which a bar costs its length. */
  public static Bar of(String name, long length) {
    return of(name, new BigFraction(length));
  }

  /** Returns stock in unlimited supply, of which a bar costs its length. */
  public static Bar of(String name, BigInteger length) {
    return of(name, new BigFraction(length));
  }

  /** Returns stock in unlimited supply, of which a bar costs its length. */
  public static Bar of(String name, BigFraction length) {
    return new Bar(name, length, length, Optional.empty());
  }

  /** Returns a copy with this cost for one bar. */
  public Bar withCost(long cost) {
    return withCost(new BigFraction(cost));
  }

  /** Returns a copy with this cost for one bar. */
  public Bar withCost(BigInteger cost) {
    return withCost(new BigFraction(cost));
  }

  /** Returns a copy with this cost for one bar. */
  public Bar withCost(BigFraction cost) {
    return new Bar(name, length, cost, quantity);
  }

  /** Returns a copy of which there are only so many bars. */
  public Bar withQuantity(long quantity) {
    return withQuantity(BigInteger.valueOf(quantity));
  }

  /** Returns a copy of which there are only so many bars. */
  public Bar withQuantity(BigInteger quantity) {
    return new Bar(name, length, cost, Optional.of(quantity));
  }
}
