package org.intcone.internal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Basis reduction of exact vectors, guided by doubles. Each coordinate has a weight, and one of
 * weight 0 is merely carried along. The vectors always remain a basis of the same lattice; how well
 * it is reduced is not proved.
 *
 * <p>This is LLL in the manner of Schnorr and Euchner (1994). As in Lehmer's gcd, steps are made on
 * the doubles alone and collected in a small matrix, which is applied to the exact vectors once the
 * doubles have lost too many bits. Each vector has an exponent of its own, so lengths may differ by
 * any factor.
 */
public final class FloatLll {
  private static final double DELTA = 0.95;
  private static final double HALF = 0.51;
  private static final double MAX_FACTOR = 0x1p20;
  private static final double NOISE = 0x1p-40;
  private static final int MANTISSA_BITS = 52;

  private final BigInteger[][] vectors;
  private final Budget budget;
  private final int size;

  private final int[] measured;
  private final int[] weightExponents;
  private final double[] weightMantissas;

  /** Vector k is about floats[k] * 2^exponents[k], and exactly pending[k] times the vectors. */
  private final double[][] floats;

  private final int[] exponents;
  private final long[][] pending;

  private final double[][] orthogonal;
  private final double[] squares;
  private final double[][] mu;

  private FloatLll(BigInteger[][] vectors, double[] logWeights, Budget budget) {
    this.vectors = vectors;
    this.budget = budget;
    size = vectors.length;
    int count = 0;
    int[] indices = new int[logWeights.length];
    weightExponents = new int[logWeights.length];
    weightMantissas = new double[logWeights.length];
    for (int i = 0; i < logWeights.length; i++) {
      if (logWeights[i] > Double.NEGATIVE_INFINITY) {
        weightExponents[count] = (int) Math.ceil(logWeights[i]);
        weightMantissas[count] = StrictMath.pow(2, logWeights[i] - weightExponents[count]);
        indices[count++] = i;
      }
    }
    measured = Arrays.copyOf(indices, count);
    floats = new double[size][count];
    orthogonal = new double[size][count];
    exponents = new int[size];
    pending = new long[size][size];
    squares = new double[size];
    mu = new double[size][size];
    resetPending();
  }

  /**
   * Reduces the vectors in place and returns the binary logarithm of the first one's length. The
   * arrays of single vectors are replaced, never written to.
   *
   * @param vectors at least one vector
   * @param logWeights the binary logarithm of each coordinate's weight
   * @param logEnough a vector this short, or of length 0, is put first and ends the reduction
   */
  public static double reduce(
      BigInteger[][] vectors, double[] logWeights, double logEnough, Budget budget) {
    return new FloatLll(vectors, logWeights, budget).run(logEnough);
  }

  private double run(double logEnough) {
    load();
    double enough = Math.max(logEnough, Integer.MIN_VALUE);
    int k = 0;
    for (long steps = stepLimit(); k < size && steps > 0; steps--) {
      if (steps % 16 == 0) {
        budget.check();
      }
      orthogonalize(k);
      boolean accurate = sizeReduce(k);
      double square = dot(floats[k], floats[k]);
      if (!accurate) {
        flush();
        load();
        k = 0;
      } else if (square == 0 || exponents[k] + Math.getExponent(square) / 2.0 + 1 < enough) {
        swap(0, k);
        break;
      } else if (k > 0 && violatesLovasz(k)) {
        swap(k - 1, k);
        k--;
      } else {
        k++;
      }
    }
    flush();
    return exponents[0] + Magnitudes.log2(dot(floats[0], floats[0])) / 2;
  }

  /** Far more steps than exact LLL can take, in case rounding errors keep it from ending. */
  private long stepLimit() {
    long bits = 0;
    for (int exponent : exponents) {
      bits = Math.max(bits, Math.abs(exponent));
    }
    long finest = 0;
    for (int exponent : weightExponents) {
      finest = Math.max(finest, Math.abs(exponent));
    }
    return 64L * size * size * (bits + finest + 16);
  }

  private void load() {
    for (int k = 0; k < size; k++) {
      int top = Integer.MIN_VALUE;
      for (int i = 0; i < measured.length; i++) {
        BigInteger entry = vectors[k][measured[i]];
        if (entry.signum() != 0) {
          top = Math.max(top, entry.bitLength() + weightExponents[i]);
        }
      }
      exponents[k] = top == Integer.MIN_VALUE ? 0 : top;
      for (int i = 0; i < measured.length; i++) {
        floats[k][i] =
            weightMantissas[i]
                * Magnitudes.scaled(vectors[k][measured[i]], weightExponents[i] - exponents[k]);
      }
    }
  }

  private void orthogonalize(int k) {
    double[] rest = orthogonal[k];
    System.arraycopy(floats[k], 0, rest, 0, rest.length);
    for (int j = 0; j < k; j++) {
      mu[k][j] = dot(rest, orthogonal[j]) / squares[j];
      subtract(rest, mu[k][j], orthogonal[j], rest.length);
    }
    squares[k] = dot(rest, rest);
  }

  /** Shortens vector k by the earlier ones, and tells whether its doubles can still be trusted. */
  private boolean sizeReduce(int k) {
    double noise = NOISE * dot(floats[k], floats[k]);
    boolean accurate = true;
    boolean changed = false;
    for (int j = k - 1; j >= 0; j--) {
      int shift = exponents[k] - exponents[j];
      double factor = Math.scalb(mu[k][j], shift);
      if (!(Math.abs(factor) > HALF && mu[k][j] * mu[k][j] * squares[j] > noise)) {
        continue;
      }
      factor = Math.rint(factor);
      double scaledFactor = Double.isInfinite(factor) ? mu[k][j] : Math.scalb(factor, -shift);
      if (Math.abs(factor) > MAX_FACTOR) {
        subtractExactly(k, scaledFactor, shift, j);
        accurate = false;
      } else {
        for (int i = 0; i < size; i++) {
          pending[k][i] -= ((long) factor) * pending[j][i];
          accurate &= Math.abs(pending[k][i]) <= (long) MAX_FACTOR;
        }
      }
      subtract(floats[k], scaledFactor, floats[j], measured.length);
      subtract(mu[k], scaledFactor, mu[j], j);
      mu[k][j] -= scaledFactor;
      changed = true;
    }
    return accurate && (!changed || dot(floats[k], floats[k]) > NOISE);
  }

  private void subtractExactly(int k, double factor, int shift, int j) {
    flush();
    int lift = MANTISSA_BITS - Math.getExponent(factor);
    BigInteger times = BigInteger.valueOf((long) Math.scalb(factor, lift)).shiftLeft(shift - lift);
    vectors[k] = vectors[k].clone();
    addMultiple(vectors[k], times.negate(), vectors[j]);
  }

  private boolean violatesLovasz(int k) {
    double projected = squares[k] + mu[k][k - 1] * mu[k][k - 1] * squares[k - 1];
    return Math.scalb(projected, 2 * (exponents[k] - exponents[k - 1])) < DELTA * squares[k - 1];
  }

  private void swap(int j, int k) {
    double[] approximation = floats[j];
    floats[j] = floats[k];
    floats[k] = approximation;
    long[] factors = pending[j];
    pending[j] = pending[k];
    pending[k] = factors;
    int exponent = exponents[j];
    exponents[j] = exponents[k];
    exponents[k] = exponent;
  }

  /** Applies the pending steps to the exact vectors. */
  private void flush() {
    BigInteger[][] old = vectors.clone();
    for (int k = 0; k < size; k++) {
      vectors[k] = combination(pending[k], old);
    }
    resetPending();
  }

  private BigInteger[] combination(long[] factors, BigInteger[][] old) {
    int terms = 0;
    int last = 0;
    for (int j = 0; j < size; j++) {
      if (factors[j] != 0) {
        terms++;
        last = j;
      }
    }
    if (terms == 1 && factors[last] == 1) {
      return old[last];
    }
    budget.check();
    BigInteger[] sum = new BigInteger[old[0].length];
    Arrays.fill(sum, BigInteger.ZERO);
    for (int j = 0; j <= last; j++) {
      if (factors[j] != 0) {
        addMultiple(sum, BigInteger.valueOf(factors[j]), old[j]);
      }
    }
    return sum;
  }

  private void resetPending() {
    for (int k = 0; k < size; k++) {
      Arrays.fill(pending[k], 0);
      pending[k][k] = 1;
    }
  }

  private static void addMultiple(BigInteger[] sum, BigInteger factor, BigInteger[] other) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i].add(factor.multiply(other[i]));
    }
  }

  private static void subtract(double[] from, double factor, double[] other, int length) {
    for (int i = 0; i < length; i++) {
      from[i] -= factor * other[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
