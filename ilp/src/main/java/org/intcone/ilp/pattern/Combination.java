package org.intcone.ilp.pattern;

import java.math.BigInteger;
import java.util.List;
import org.intcone.lattice.IntVector;

/**
 * Patterns with multiplicities: a point of an integer cone, and how it is made.
 *
 * @param terms the patterns that are used
 */
public record Combination(List<Term> terms) {
  /**
   * One pattern, and how often it is used.
   *
   * @param generator the index of the pattern's set, in the order in which the sets were added
   * @param point the pattern, with its hidden coordinates last
   * @param count how often it is used, at least 1
   */
  public record Term(int generator, IntVector point, BigInteger count) {
    /** Checks the count. */
    public Term {
      if (count.signum() <= 0) {
        throw new IllegalArgumentException("a pattern is used at least once, not " + count);
      }
    }
  }

  /** Copies the list. */
  public Combination {
    terms = List.copyOf(terms);
  }

  /** Returns the weighted sum of the patterns' first coordinates. */
  public IntVector sum(int dimension) {
    IntVector sum = IntVector.zero(dimension);
    for (Term term : terms) {
      sum = sum.addMultiple(term.count(), term.point().slice(0, dimension));
    }
    return sum;
  }
}
