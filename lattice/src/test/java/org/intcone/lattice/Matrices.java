package org.intcone.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/**
 * Seeded matrices, often singular, with entries that are small or near the limits of machine words.
 */
final class Matrices {
  private static final int[] EDGES = {31, 53, 63, 200};

  private Matrices() {}

  static IntMatrix small(Random random, int rows, int columns, int reach) {
    return IntMatrix.generate(
        rows, columns, (i, j) -> BigInteger.valueOf(random.nextInt(-reach, reach + 1)));
  }

  static IntMatrix any(Random random, int rows, int columns) {
    int inner = random.nextInt(4);
    return switch (random.nextInt(4)) {
      case 0 -> small(random, rows, inner, 4).multiply(small(random, inner, columns, 4));
      case 1 -> IntMatrix.generate(rows, columns, (i, j) -> nearEdge(random));
      default -> small(random, rows, columns, 1 + random.nextInt(9));
    };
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

  private static BigInteger nearEdge(Random random) {
    return BigInteger.valueOf(random.nextInt(-1, 2))
        .shiftLeft(EDGES[random.nextInt(EDGES.length)])
        .add(BigInteger.valueOf(random.nextInt(-3, 4)));
  }
}
