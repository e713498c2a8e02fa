package org.intcone.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** Matrices, often singular, with entries that are small or near the limits of machine words. */
final class Matrices {
  private Matrices() {}

  static IntMatrix small(Random random, int rows, int columns, int reach) {
    return IntMatrix.generate(
        rows, columns, (i, j) -> BigInteger.valueOf(random.nextInt(-reach, reach + 1)));
  }

  static Arbitrary<IntMatrix> any(int rows, int columns) {
    Arbitrary<IntMatrix> ofLowRank =
        evenly(0, 3)
            .flatMap(
                rank ->
                    Combinators.combine(of(rows, rank, upTo(4)), of(rank, columns, upTo(4)))
                        .as((left, right) -> left.multiply(right)));
    Arbitrary<BigInteger> nearEdge =
        Combinators.combine(upTo(1), Arbitraries.of(31, 53, 63, 200), upTo(3))
            .as((sign, bits, rest) -> sign.shiftLeft(bits).add(rest));
    return Arbitraries.frequencyOf(
        Tuple.of(2, evenly(1, 9).flatMap(reach -> of(rows, columns, upTo(reach)))),
        Tuple.of(1, ofLowRank),
        Tuple.of(1, of(rows, columns, nearEdge)));
  }

  static Arbitrary<IntVector> vectors(int dimension) {
    return any(1, dimension).map(matrix -> matrix.row(0));
  }

  static Arbitrary<Integer> evenly(int least, int most) {
    return Arbitraries.integers()
        .between(least, most)
        .withDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<BigInteger> upTo(int reach) {
    return evenly(-reach, reach).map(BigInteger::valueOf);
  }

  private static Arbitrary<IntMatrix> of(int rows, int columns, Arbitrary<BigInteger> entry) {
    return entry
        .list()
        .ofSize(rows * columns)
        .map(all -> IntMatrix.generate(rows, columns, (i, j) -> all.get(i * columns + j)));
  }

  /** Lists the vectors with entries up to the reach. */
  static List<IntVector> grid(int dimension, int reach) {
    return dimension == 0
        ? List.of(IntVector.zero(0))
        : grid(dimension - 1, reach).stream()
            .flatMap(
                start ->
                    LongStream.rangeClosed(-reach, reach)
                        .mapToObj(last -> start.concat(IntVector.of(last))))
            .toList();
  }
}
