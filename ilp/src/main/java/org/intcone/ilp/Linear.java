package org.intcone.ilp;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * An immutable sum of variables with rational coefficients, plus a constant. A {@link Variable} is
 * one too.
 */
public sealed interface Linear permits Variable, Sum {
  /** Returns the sum of any number of expressions, in linear time. */
  static Linear sum(Collection<? extends Linear> parts) {
    return Sum.of(parts);
  }

  /**
   * Returns the coefficients other than 0, in the order in which their variables first appeared.
   */
  Map<Variable, BigFraction> terms();

  /** Returns the constant. */
  BigFraction constant();

  /** Returns the sum. */
  default Linear plus(Linear other) {
    return sum(List.of(this, other));
  }

  /** Returns the sum. */
  default Linear plus(long number) {
    return plus(new BigFraction(number));
  }

  /** Returns the sum. */
  default Linear plus(BigInteger number) {
    return plus(new BigFraction(number));
  }

  /** Returns the sum. */
  default Linear plus(BigFraction number) {
    return plus(new Sum(Map.of(), number));
  }

  /** Returns the difference. */
  default Linear minus(Linear other) {
    return plus(other.times(-1));
  }

  /** Returns the multiple. */
  default Linear times(long factor) {
    return times(new BigFraction(factor));
  }

  /** Returns the multiple. */
  default Linear times(BigInteger factor) {
    return times(new BigFraction(factor));
  }

  /** Returns the multiple. */
  default Linear times(BigFraction factor) {
    return Sum.multiple(this, factor);
  }

  /** Returns the constraint that this is at most the other. */
  default Constraint atMost(Linear other) {
    return minus(other).atMost(0);
  }

  /** Returns the constraint that this is at most the value. */
  default Constraint atMost(long value) {
    return atMost(new BigFraction(value));
  }

  /** Returns the constraint that this is at most the value. */
  default Constraint atMost(BigInteger value) {
    return atMost(new BigFraction(value));
  }

  /** Returns the constraint that this is at most the value. */
  default Constraint atMost(BigFraction value) {
    return new Constraint("", this, Optional.empty(), Optional.of(value));
  }

  /** Returns the constraint that this is at least the other. */
  default Constraint atLeast(Linear other) {
    return minus(other).atLeast(0);
  }

  /** Returns the constraint that this is at least the value. */
  default Constraint atLeast(long value) {
    return atLeast(new BigFraction(value));
  }

  /** Returns the constraint that this is at least the value. */
  default Constraint atLeast(BigInteger value) {
    return atLeast(new BigFraction(value));
  }

  /** Returns the constraint that this is at least the value. */
  default Constraint atLeast(BigFraction value) {
    return new Constraint("", this, Optional.of(value), Optional.empty());
  }

  /** Returns the constraint that this equals the other. */
  default Constraint equalTo(Linear other) {
    return minus(other).equalTo(0);
  }

  /** Returns the constraint that this equals the value. */
  default Constraint equalTo(long value) {
    return equalTo(new BigFraction(value));
  }

  /** Returns the constraint that this equals the value. */
  default Constraint equalTo(BigInteger value) {
    return equalTo(new BigFraction(value));
  }

  /** Returns the constraint that this equals the value. */
  default Constraint equalTo(BigFraction value) {
    return new Constraint("", this, Optional.of(value), Optional.of(value));
  }
}
