package org.intcone.geometry;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.intcone.lattice.IntVector;

/** Polyhedra: often degenerate, empty or unbounded, and with numbers near machine limits. */
final class Polyhedra {
  private Polyhedra() {}

  /** Generates small vectors, and sometimes slightly disturbed huge multiples of them. */
  static Arbitrary<IntVector> vectors(int dimension) {
    Arbitrary<IntVector> small =
        Arbitraries.of(0L, 0L, 1L, -1L, 2L, -2L, 3L, -5L)
            .array(long[].class)
            .ofSize(dimension)
            .map(IntVector::of);
    Arbitrary<IntVector> huge =
        Combinators.combine(small, Arbitraries.of(15, 20, 31, 53, 62, 63), small)
            .as((lead, bits, rest) -> rest.addMultiple(BigInteger.ONE.shiftLeft(bits), lead));
    return Arbitraries.frequencyOf(Tuple.of(7, small), Tuple.of(1, huge));
  }

  /** Generates rows (a, b), most of which the origin satisfies. */
  static Arbitrary<IntVector> rows(int dimension) {
    return Combinators.combine(vectors(dimension + 1), Arbitraries.of(true, true, true, false))
        .as((row, easy) -> easy ? row.with(dimension, row.get(dimension).abs()) : row);
  }

  static IntVector small(Random random, int dimension, int reach) {
    return IntVector.generate(
        dimension, i -> BigInteger.valueOf(random.nextInt(-reach, reach + 1)));
  }

  static Arbitrary<Integer> evenly(int least, int most) {
    return Arbitraries.integers()
        .between(least, most)
        .withDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<IntVector> within(int dimension, int reach) {
    return evenly(-reach, reach)
        .map(BigInteger::valueOf)
        .list()
        .ofSize(dimension)
        .map(IntVector::of);
  }

  /** Generates vectors up to the reach, and as often slightly disturbed huge multiples of them. */
  static Arbitrary<IntVector> oftenHuge(int dimension, int reach) {
    return Arbitraries.oneOf(
        within(dimension, reach),
        Combinators.combine(
                within(dimension, reach),
                Arbitraries.of(15, 20, 31, 53, 62, 63),
                within(dimension, 2))
            .as((lead, bits, rest) -> rest.addMultiple(BigInteger.ONE.shiftLeft(bits), lead)));
  }

  /** Generates polyhedra of up to so many rows, a few of which are equations. */
  static Arbitrary<Polyhedron> any(int dimension, int mostRows, int reach) {
    return Arbitraries.frequencyOf(
        Tuple.of(2, of(dimension, mostRows, within(dimension + 1, reach))),
        Tuple.of(1, of(dimension, mostRows, oftenHuge(dimension + 1, reach))));
  }

  private static Arbitrary<Polyhedron> of(int dimension, int mostRows, Arbitrary<IntVector> rows) {
    Polyhedron space = Polyhedron.space(dimension);
    return Combinators.combine(rows, evenly(1, 4), evenly(0, 14))
        .as(
            (row, stretch, kind) -> {
              IntVector normal = row.slice(0, dimension);
              BigInteger bound = row.get(dimension).multiply(BigInteger.valueOf(stretch));
              return kind == 14
                  ? space.withEquality(normal, bound)
                  : space.withAtMost(normal, kind > 10 ? bound : bound.abs());
            })
        .list()
        .ofMaxSize(mostRows)
        .withSizeDistribution(RandomDistribution.uniform())
        .reduce(space, Polyhedron::intersect);
  }
}
