package org.intcone.benchmarks;

import java.math.BigInteger;
import java.util.Random;
import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntVector;

/** Seeded numbers and polytopes of a given length in digits. */
public final class Workloads {
  private Workloads() {}

  /** Returns a number with exactly so many digits. */
  public static BigInteger number(int digits, Random random) {
    BigInteger least = BigInteger.TEN.pow(digits - 1);
    return new BigInteger(4 * digits + 32, random)
        .mod(least.multiply(BigInteger.valueOf(9)))
        .add(least);
  }

  /** Returns a vector whose entries have so many digits. */
  public static IntVector vector(int dimension, int digits, Random random) {
    return IntVector.generate(dimension, j -> number(digits, random));
  }

  /** Returns the x ≥ 0, without further rows. */
  public static Polyhedron orthant(int dimension) {
    Polyhedron orthant = Polyhedron.space(dimension);
    for (int j = 0; j < dimension; j++) {
      orthant = orthant.withAtLeast(IntVector.unit(dimension, j), 0);
    }
    return orthant;
  }

  /** Returns a knapsack with three sizes that holds about a thousand items. */
  public static Polyhedron roomyKnapsack(int digits, Random random) {
    return orthant(3).withAtMost(vector(3, digits, random), number(digits + 3, random));
  }

  /** Returns a polygon around the origin whose sides are long enough for many hull vertices. */
  public static Polyhedron polygon(int sides, int digits, Random random) {
    Polyhedron polygon = Polyhedron.space(2);
    BigInteger scale = BigInteger.TEN.pow(digits - 3);
    for (int i = 0; i < sides; i++) {
      double angle = 2 * Math.PI * (i + 0.3) / sides;
      IntVector rough =
          IntVector.of(Math.round(999 * Math.cos(angle)), Math.round(999 * Math.sin(angle)));
      IntVector normal = vector(2, digits - 3, random).addMultiple(scale, rough);
      polygon = polygon.withAtMost(normal, normal.dot(normal));
    }
    return polygon;
  }
}
