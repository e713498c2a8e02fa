package org.intcone.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Budget;
import org.intcone.internal.FloatLll;
import org.intcone.internal.Magnitudes;
import org.intcone.internal.Numbers;

/**
 * The orthogonalisation of a basis in integers, and LLL on it (de Weger 1987). With d(i) the Gram
 * determinant of the first i vectors, the square of orthogonal vector i is d(i + 1) / d(i), and
 * lambda(i, j) is d(j + 1) times the coefficient of orthogonal vector j in vector i.
 */
final class GramSchmidt {
  private final int size;
  private final BigInteger[] determinants;
  private final BigInteger[][] lambda;
  private final Budget budget;

  /** Takes the matrix of scalar products, which must be positive definite. */
  GramSchmidt(IntMatrix gram, Budget budget) {
    this.budget = budget;
    size = gram.rows();
    determinants = new BigInteger[size + 1];
    determinants[0] = BigInteger.ONE;
    lambda = new BigInteger[size][];
    for (int i = 0; i < size; i++) {
      lambda[i] = gram.row(i).slice(0, i + 1).toArray();
      project(lambda[i]);
      determinants[i + 1] = lambda[i][i];
      if (lambda[i][i].signum() <= 0) {
        throw new IllegalArgumentException("the form is not positive definite");
      }
    }
  }

  /** Checks Sylvester's criterion on a symmetric matrix. */
  static void requirePositiveDefinite(IntMatrix form) {
    var unused = new GramSchmidt(form, Budget.unlimited());
  }

  /** Turns a vector's scalar products with the first basis vectors into its lambdas. */
  void project(BigInteger[] products) {
    for (int j = 0; j < products.length; j++) {
      budget.check();
      for (int k = 0; k < j; k++) {
        products[j] =
            products[j]
                .multiply(determinants[k + 1])
                .subtract(products[k].multiply(lambda[j][k]))
                .divide(determinants[k]);
      }
    }
  }

  int size() {
    return size;
  }

  BigInteger determinant(int vectors) {
    return determinants[vectors];
  }

  /** Returns a unimodular matrix that nearly reduces the basis, found with doubles. */
  IntMatrix roughTransform() {
    if (size == 0) {
      return IntMatrix.identity(0);
    }
    double[] weights = new double[2 * size];
    BigInteger[][] vectors = new BigInteger[size][];
    for (int i = 0; i < size; i++) {
      weights[i] = -(Magnitudes.log2(determinants[i]) + Magnitudes.log2(determinants[i + 1])) / 2;
      weights[size + i] = Double.NEGATIVE_INFINITY;
      vectors[i] =
          IntVector.of(lambda[i])
              .concat(IntVector.zero(size - i - 1))
              .concat(IntVector.unit(size, i))
              .toArray();
    }
    FloatLll.reduce(vectors, weights, Double.NEGATIVE_INFINITY, budget);
    return IntMatrix.generate(size, size, (i, j) -> vectors[i][size + j]);
  }

  /** Runs LLL, and returns the given matrix after the same row operations. */
  IntMatrix reduce(BigFraction delta, IntMatrix companion) {
    List<IntVector> rows = new ArrayList<>(companion.toRows());
    int k = 1;
    while (k < size) {
      sizeReduce(rows, k, k - 1);
      BigInteger swapped =
          determinants[k + 1].multiply(determinants[k - 1]).add(lambda[k][k - 1].pow(2));
      BigInteger present = determinants[k].pow(2).multiply(delta.getNumerator());
      if (swapped.multiply(delta.getDenominator()).compareTo(present) < 0) {
        Collections.swap(rows, k - 1, k);
        swap(k, swapped.divide(determinants[k]));
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          sizeReduce(rows, k, j);
        }
        k++;
      }
    }
    return IntMatrix.ofRows(companion.columns(), rows);
  }

  private void sizeReduce(List<IntVector> rows, int k, int j) {
    budget.check();
    BigInteger times = nearest(lambda[k][j], determinants[j + 1]);
    if (times.signum() != 0) {
      rows.set(k, rows.get(k).addMultiple(times.negate(), rows.get(j)));
      subtract(lambda[k], times, j);
    }
  }

  /** Takes a multiple of basis vector j from a vector given by its lambdas. */
  void subtract(BigInteger[] lambdas, BigInteger times, int j) {
    for (int i = 0; i <= j; i++) {
      lambdas[i] = lambdas[i].subtract(times.multiply(lambda[j][i]));
    }
  }

  /** Rounds a fraction with a positive denominator. */
  static BigInteger nearest(BigInteger numerator, BigInteger denominator) {
    return Numbers.floorDiv(numerator.shiftLeft(1).add(denominator), denominator.shiftLeft(1));
  }

  private void swap(int k, BigInteger between) {
    for (int j = 0; j < k - 1; j++) {
      BigInteger upper = lambda[k - 1][j];
      lambda[k - 1][j] = lambda[k][j];
      lambda[k][j] = upper;
    }
    BigInteger pivot = lambda[k][k - 1];
    for (int i = k + 1; i < size; i++) {
      BigInteger old = lambda[i][k];
      lambda[i][k] =
          determinants[k + 1]
              .multiply(lambda[i][k - 1])
              .subtract(pivot.multiply(old))
              .divide(determinants[k]);
      lambda[i][k - 1] =
          between.multiply(old).add(pivot.multiply(lambda[i][k])).divide(determinants[k + 1]);
    }
    determinants[k] = between;
    lambda[k - 1][k - 1] = between;
  }
}
