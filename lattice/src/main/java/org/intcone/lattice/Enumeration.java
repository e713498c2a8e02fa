package org.intcone.lattice;

import java.math.BigInteger;
import java.util.Objects;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lattice vector nearest to a target, in integers (Schnorr and Euchner 1994). From the
 * last basis vector to the first, it tries the factors in the order of the distance that they add,
 * so the first vector reached is Babai's.
 */
final class Enumeration {
  /** What to look for. */
  enum Goal {
    CLOSEST,
    CLOSEST_BUT_ZERO,
    FIRST_REACHED
  }

  private final GramSchmidt basis;
  private final BigInteger scale;
  private final Goal goal;
  private final Budget budget;

  /** Proportional to 1 / (d(j) d(j + 1)), which turns a squared lambda into a squared length. */
  private final BigInteger[] weights;

  private final BigInteger[] factors;
  private @Nullable IntVector best;
  private BigInteger bestDistance = BigInteger.ZERO;

  private Enumeration(GramSchmidt basis, BigInteger scale, Goal goal, Budget budget) {
    this.basis = basis;
    this.scale = scale;
    this.goal = goal;
    this.budget = budget;
    factors = IntVector.zero(basis.size()).toArray();
    weights = new BigInteger[basis.size()];
    BigInteger common = BigInteger.ONE;
    for (int j = 0; j < weights.length; j++) {
      budget.check();
      weights[j] = basis.determinant(j).multiply(basis.determinant(j + 1));
      common = goal == Goal.FIRST_REACHED ? BigInteger.ZERO : Numbers.lcm(common, weights[j]);
    }
    for (int j = 0; j < weights.length; j++) {
      weights[j] = common.divide(weights[j]);
    }
  }

  /** Returns the factors of the basis vectors, given the target's scalar products with them. */
  static IntVector search(GramSchmidt basis, RatVector products, Goal goal, Budget budget) {
    BigInteger[] target = products.numerators().toArray();
    basis.project(target);
    Enumeration search = new Enumeration(basis, products.denominator(), goal, budget);
    search.descend(basis.size() - 1, target, BigInteger.ZERO);
    return Objects.requireNonNull(search.best);
  }

  private void descend(int level, BigInteger[] rest, BigInteger distance) {
    if (level < 0) {
      IntVector reached = IntVector.of(factors);
      if (goal != Goal.CLOSEST_BUT_ZERO || !reached.isZero()) {
        best = reached;
        bestDistance = distance;
      }
      return;
    }
    BigInteger unit = basis.determinant(level + 1).multiply(scale);
    BigInteger factor = GramSchmidt.nearest(rest[level], unit);
    long step = factor.multiply(unit).compareTo(rest[level]) <= 0 ? 1 : -1;
    while (true) {
      budget.check();
      BigInteger[] left = rest.clone();
      basis.subtract(left, factor.multiply(scale), level);
      BigInteger farther = distance.add(left[level].pow(2).multiply(weights[level]));
      if (best != null && farther.compareTo(bestDistance) >= 0) {
        return;
      }
      factors[level] = factor;
      descend(level - 1, left, farther);
      factor = factor.add(BigInteger.valueOf(step));
      step = -step - Long.signum(step);
    }
  }
}
