package org.intcone.ilp;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable unknown of an {@link IntegerProgram}, with its name, kind and bounds. It is free in
 * sign unless it is given a bound. Variables that agree in all of these are the same variable.
 */
public final class Variable implements Linear {
  private final String name;
  private final boolean integer;
  private final Optional<BigFraction> lower;
  private final Optional<BigFraction> upper;

  Variable(String name, boolean integer, Optional<BigFraction> lower, Optional<BigFraction> upper) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a variable needs a name");
    }
    this.name = name;
    this.integer = integer;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns a variable that takes any integer. */
  public static Variable integer(String name) {
    return new Variable(name, true, Optional.empty(), Optional.empty());
  }

  /** Returns a variable that takes 0 or 1. */
  public static Variable binary(String name) {
    return integer(name).withLower(0).withUpper(1);
  }

  /** Returns a variable that takes any real number. */
  public static Variable continuous(String name) {
    return new Variable(name, false, Optional.empty(), Optional.empty());
  }

  /** Returns a copy with this least value. */
  public Variable withLower(long bound) {
    return withLower(new BigFraction(bound));
  }

  /** Returns a copy with this least value. */
  public Variable withLower(BigInteger bound) {
    return withLower(new BigFraction(bound));
  }

  /** Returns a copy with this least value. */
  public Variable withLower(BigFraction bound) {
    return new Variable(name, integer, Optional.of(bound), upper);
  }

  /** Returns a copy with this greatest value. */
  public Variable withUpper(long bound) {
    return withUpper(new BigFraction(bound));
  }

  /** Returns a copy with this greatest value. */
  public Variable withUpper(BigInteger bound) {
    return withUpper(new BigFraction(bound));
  }

  /** Returns a copy with this greatest value. */
  public Variable withUpper(BigFraction bound) {
    return new Variable(name, integer, lower, Optional.of(bound));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Tells whether the variable takes only integers. */
  public boolean isInteger() {
    return integer;
  }

  /** Returns the least value, if there is one. */
  public Optional<BigFraction> lower() {
    return lower;
  }

  /** Returns the greatest value, if there is one. */
  public Optional<BigFraction> upper() {
    return upper;
  }

  @Override
  public Map<Variable, BigFraction> terms() {
    return Map.of(this, BigFraction.ONE);
  }

  @Override
  public BigFraction constant() {
    return BigFraction.ZERO;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Variable that
            && name.equals(that.name)
            && integer == that.integer
            && lower.equals(that.lower)
            && upper.equals(that.upper));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
