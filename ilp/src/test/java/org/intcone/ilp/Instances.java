package org.intcone.ilp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;

/** Polytopes inside a small box, whose integer points can be listed. */
final class Instances {
  static final int REACH = 3;

  private Instances() {}

  static Arbitrary<IntVector> small(int dimension, int reach) {
    return Arbitraries.integers()
        .between(-reach, reach)
        .withDistribution(RandomDistribution.uniform())
        .map(BigInteger::valueOf)
        .list()
        .ofSize(dimension)
        .map(IntVector::of);
  }

  /** Generates small vectors, and sometimes slightly disturbed huge multiples of them. */
  static Arbitrary<IntVector> vectors(int dimension, int reach) {
    Arbitrary<IntVector> huge =
        Combinators.combine(
                small(dimension, reach), Arbitraries.of(31, 53, 63, 150), small(dimension, 2))
            .as((lead, bits, rest) -> rest.addMultiple(BigInteger.ONE.shiftLeft(bits), lead));
    return Arbitraries.frequencyOf(Tuple.of(3, small(dimension, reach)), Tuple.of(1, huge));
  }

  static Polyhedron orthant(int n) {
    return Polyhedron.of(
        IntMatrix.ofRows(IntMatrix.identity(n).toRows().stream().map(IntVector::negate).toList()),
        IntVector.zero(n));
  }

  /** Generates the box, cut by rows of which some have a lower side too. */
  static Arbitrary<Polyhedron> polytopes(int dimension) {
    IntVector corner = IntVector.generate(dimension, i -> BigInteger.valueOf(REACH));
    return Combinators.combine(
            vectors(dimension + 1, 12), Arbitraries.of(-1, -1, -1, -1, -1, -1, -1, 0, 2, 7))
        .as(
            (row, width) -> {
              IntVector normal = row.slice(0, dimension);
              BigInteger bound = row.get(dimension);
              Polyhedron below = Polyhedron.space(dimension).withAtMost(normal, bound);
              return width < 0
                  ? below
                  : below.withAtLeast(normal, bound.subtract(BigInteger.valueOf(width)));
            })
        .list()
        .ofMaxSize(5)
        .withSizeDistribution(RandomDistribution.uniform())
        .reduce(Polyhedron.box(corner.negate(), corner), Polyhedron::intersect);
  }

  /** Returns the x for which map·x + shift lies in the polyhedron. */
  static Polyhedron preimage(Polyhedron polyhedron, IntMatrix map, IntVector shift) {
    return Polyhedron.of(
        polyhedron.a().multiply(map), polyhedron.b().subtract(polyhedron.a().multiply(shift)));
  }

  /** Lists the integer points of the box. */
  static List<IntVector> grid(int dimension) {
    if (dimension == 0) {
      return List.of(IntVector.zero(0));
    }
    List<IntVector> points = new ArrayList<>();
    for (IntVector start : grid(dimension - 1)) {
      for (long last = -REACH; last <= REACH; last++) {
        points.add(start.concat(IntVector.of(last)));
      }
    }
    return points;
  }

  static List<IntVector> points(Polyhedron polytope) {
    return grid(polytope.dimension()).stream().filter(polytope::contains).toList();
  }
}
