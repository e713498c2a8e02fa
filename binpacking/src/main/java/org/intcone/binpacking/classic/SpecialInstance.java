package org.intcone.binpacking.classic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.ilp.pattern.Combination;
import org.intcone.ilp.pattern.Combination.Term;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/**
 * A facet of the patterns' hull, with patterns on it that span the demands: the special instance of
 * Filippi and Agnetis.
 *
 * @param normal the facet's coefficients, coprime and not negative
 * @param patterns at most one for each type
 * @param weights fractional counts of the patterns that cover the demands
 */
public record SpecialInstance(
    IntVector normal, List<IntVector> patterns, List<BigFraction> weights) {
  /** Returns the facet's right-hand side. */
  public BigInteger capacity() {
    return normal.dot(patterns.get(0));
  }

  /** Returns the lower bound of section 4.3. */
  public BigInteger bound(IntVector demands) {
    return Numbers.ceilDiv(normal.dot(demands), capacity());
  }

  /**
   * Lemma 3: rounds the weights down. What is left fits one bin if the fractions add up to at most
   * 1, and otherwise one bin below each pattern.
   */
  public Combination round(IntVector demands) {
    List<Term> terms = new ArrayList<>();
    List<IntVector> fractional = new ArrayList<>();
    BigFraction fractions = BigFraction.ZERO;
    IntVector left = demands;
    for (int i = 0; i < patterns.size(); i++) {
      BigInteger whole = Numbers.floor(weights.get(i));
      left = take(patterns.get(i), whole, left, terms);
      if (!Numbers.isInteger(weights.get(i))) {
        fractional.add(patterns.get(i));
        fractions = fractions.add(weights.get(i).subtract(whole));
      }
    }
    for (IntVector pattern :
        fractions.compareTo(BigFraction.ONE) <= 0 ? List.of(left) : fractional) {
      left = take(pattern, ONE, left, terms);
    }
    return new Combination(terms);
  }

  /** Adds bins of a pattern, less the copies that are not needed, and returns the demands left. */
  private static IntVector take(
      IntVector pattern, BigInteger count, IntVector demands, List<Term> terms) {
    IntVector left = demands;
    BigInteger bins = count;
    while (bins.signum() > 0) {
      IntVector needed = left;
      IntVector cut = IntVector.generate(left.dimension(), j -> pattern.get(j).min(needed.get(j)));
      if (cut.isZero()) {
        break;
      }
      BigInteger times = bins;
      for (int j = 0; j < cut.dimension(); j++) {
        times = cut.get(j).equals(ZERO) ? times : times.min(left.get(j).divide(cut.get(j)));
      }
      terms.add(new Term(0, cut, times));
      left = left.subtract(cut.multiply(times));
      bins = bins.subtract(times);
    }
    return left;
  }
}
