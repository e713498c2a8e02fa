package org.intcone.ilp.structure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntVector;

/** Generated polytopes inside a cube, and their integer points by brute force. */
final class Polytopes {
  private Polytopes() {}

  /** Generates the cube from low to high, cut by a few rows that pass near one of its points. */
  static Arbitrary<Polyhedron> inCube(int dimension, int low, int high) {
    Arbitrary<IntVector> cut =
        Combinators.combine(vectors(dimension, -5, 5), vectors(1, -1, 2 * (high - low)))
            .as(IntVector::concat);
    return Combinators.combine(vectors(dimension, low, high), cut.list().ofMaxSize(3))
        .as(
            (near, cuts) -> {
              Polyhedron polytope =
                  Polyhedron.box(constant(dimension, low), constant(dimension, high));
              for (IntVector row : cuts) {
                IntVector normal = row.slice(0, dimension);
                polytope = polytope.withAtMost(normal, normal.dot(near).add(row.get(dimension)));
              }
              return polytope;
            });
  }

  static Arbitrary<IntVector> vectors(int dimension, int low, int high) {
    return Arbitraries.longs()
        .between(low, high)
        .array(long[].class)
        .ofSize(dimension)
        .map(IntVector::of);
  }

  static IntVector constant(int dimension, int value) {
    return IntVector.generate(dimension, j -> BigInteger.valueOf(value));
  }

  static List<IntVector> points(Polyhedron polytope, int low, int high) {
    List<IntVector> points = List.of(IntVector.zero(0));
    for (int j = 0; j < polytope.dimension(); j++) {
      List<IntVector> longer = new ArrayList<>();
      for (IntVector point : points) {
        for (int x = low; x <= high; x++) {
          longer.add(point.concat(IntVector.of(x)));
        }
      }
      points = longer;
    }
    return points.stream().filter(polytope::contains).toList();
  }

  /** Returns the patterns of the sizes 13 and 21 in a bin of the capacity. */
  static Polyhedron triangle(BigInteger capacity) {
    return Polyhedron.space(2)
        .withAtLeast(IntVector.of(1, 0), 0)
        .withAtLeast(IntVector.of(0, 1), 0)
        .withAtMost(IntVector.of(13, 21), capacity);
  }
}
