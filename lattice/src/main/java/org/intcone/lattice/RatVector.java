package org.intcone.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An immutable vector of rationals, held as integers over their least common denominator and
 * ordered lexicographically.
 */
public final class RatVector implements Comparable<RatVector> {
  private final IntVector numerators;
  private final BigInteger denominator;

  private RatVector(IntVector numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns the vector with these integer entries. */
  public static RatVector of(IntVector entries) {
    return new RatVector(entries, BigInteger.ONE);
  }

  /** Returns an integer vector divided by a number other than 0. */
  public static RatVector of(IntVector numerators, long denominator) {
    return of(numerators, BigInteger.valueOf(denominator));
  }

  /** Returns an integer vector divided by a number other than 0. */
  public static RatVector of(IntVector numerators, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("the denominator is 0");
    }
    BigInteger gcd = denominator.abs();
    for (int i = 0; i < numerators.dimension() && !gcd.equals(BigInteger.ONE); i++) {
      gcd = gcd.gcd(numerators.get(i).remainder(gcd));
    }
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new RatVector(
        IntVector.generate(numerators.dimension(), i -> numerators.get(i).divide(divisor)),
        denominator.divide(divisor));
  }

  /** Returns the vector with these entries. */
  public static RatVector of(BigFraction... entries) {
    return of(List.of(entries));
  }

  /** Returns the vector with these entries. */
  public static RatVector of(List<BigFraction> entries) {
    BigInteger common = Numbers.commonDenominator(entries);
    return new RatVector(
        IntVector.generate(entries.size(), i -> Numbers.scale(entries.get(i), common)), common);
  }

  /** Returns the number of entries. */
  public int dimension() {
    return numerators.dimension();
  }

  /** Returns the entry at the index, counted from 0. */
  public BigFraction get(int index) {
    return new BigFraction(numerators.get(index), denominator);
  }

  /** Returns this vector times its {@link #denominator()}. */
  public IntVector numerators() {
    return numerators;
  }

  /** Returns the least positive integer that makes every entry whole. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Tells whether every entry is whole. */
  public boolean isIntegral() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Rounds every entry down. */
  public IntVector floor() {
    return IntVector.generate(dimension(), i -> Numbers.floorDiv(numerators.get(i), denominator));
  }

  /** Rounds every entry up. */
  public IntVector ceil() {
    return IntVector.generate(dimension(), i -> Numbers.ceilDiv(numerators.get(i), denominator));
  }

  /** Returns the sum. */
  public RatVector add(RatVector other) {
    return of(
        numerators.multiply(other.denominator).add(other.numerators.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns the difference. */
  public RatVector subtract(RatVector other) {
    return add(other.negate());
  }

  /** Returns the multiple. */
  public RatVector multiply(BigFraction factor) {
    return of(
        numerators.multiply(factor.getNumerator()), denominator.multiply(factor.getDenominator()));
  }

  /** Returns the opposite vector. */
  public RatVector negate() {
    return new RatVector(numerators.negate(), denominator);
  }

  /** Returns the scalar product. */
  public BigFraction dot(IntVector other) {
    return new BigFraction(numerators.dot(other), denominator);
  }

  /** Returns the scalar product. */
  public BigFraction dot(RatVector other) {
    return new BigFraction(
        numerators.dot(other.numerators), denominator.multiply(other.denominator));
  }

  /** Returns the entries as an unmodifiable list. */
  public List<BigFraction> toList() {
    return IntStream.range(0, dimension()).mapToObj(this::get).toList();
  }

  @Override
  public int compareTo(RatVector other) {
    return numerators.multiply(other.denominator).compareTo(other.numerators.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RatVector that
        && denominator.equals(that.denominator)
        && numerators.equals(that.numerators);
  }

  @Override
  public int hashCode() {
    return 31 * numerators.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return toList().stream()
        .map(entry -> entry.toString().replace(" ", ""))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
