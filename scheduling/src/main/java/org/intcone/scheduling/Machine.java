package org.intcone.scheduling;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A type of machine, with the cost of using one and the number there are. Immutable. */
public final class Machine {
  private final String name;
  private final BigFraction cost;
  private final @Nullable BigInteger count;

  private Machine(String name, BigFraction cost, @Nullable BigInteger count) {
    this.name = name;
    this.cost = cost;
    this.count = count;
  }

  /** Returns a type of which there are any number of machines, at cost 1 each. */
  public static Machine of(String name) {
    return new Machine(Arguments.name(name), BigFraction.ONE, null);
  }

  /** Returns a copy with this cost for each machine used, which is not negative. */
  public Machine withCost(long cost) {
    return withCost(new BigFraction(cost));
  }

  /** Returns a copy with this cost for each machine used, which is not negative. */
  public Machine withCost(BigInteger cost) {
    return withCost(new BigFraction(cost));
  }

  /** Returns a copy with this cost for each machine used, which is not negative. */
  public Machine withCost(BigFraction cost) {
    return new Machine(name, Arguments.notNegative("the cost", cost), count);
  }

  /** Returns a copy of which there are so many machines, possibly none. */
  public Machine withCount(long count) {
    return withCount(BigInteger.valueOf(count));
  }

  /** Returns a copy of which there are so many machines, possibly none. */
  public Machine withCount(BigInteger count) {
    return new Machine(name, cost, Arguments.notNegative("the count", count));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the cost of using one machine, which counts for {@link Objective#COST} only. */
  public BigFraction cost() {
    return cost;
  }

  /** Returns the number of machines, if it is limited. */
  public Optional<BigInteger> count() {
    return Optional.ofNullable(count);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Machine that
        && Objects.equals(name, that.name)
        && Objects.equals(cost, that.cost)
        && Objects.equals(count, that.count);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, cost, count);
  }

  @Override
  public String toString() {
    return name;
  }
}
