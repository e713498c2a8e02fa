package org.intcone.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
  @Property(seed = "1", tries = 300)
  void solutionsSatisfyTheirSystems(@ForAll long seed) {
    check(new Random(seed));
  }

  static void check(Random random) {
    int n = random.nextInt(5);
    checkSquare(Matrices.any(random, n, n), random);
    IntMatrix a = Matrices.any(random, random.nextInt(4), n);
    IntVector b =
        random.nextBoolean()
            ? a.multiply(Matrices.any(random, 1, n).row(0))
            : Matrices.any(random, 1, a.rows()).row(0);
    checkSystem(a, b);
    IntVector pair = Matrices.any(random, 1, 2).row(0);
    Bezout bezout = Bezout.of(pair.get(0), pair.get(1));
    assertThat(pair.dot(IntVector.of(bezout.x(), bezout.y())))
        .isEqualTo(bezout.gcd())
        .isEqualTo(pair.gcd());
  }

  private static void checkSquare(IntMatrix a, Random random) {
    BigInteger determinant = byMinors(a);
    assertThat(a.determinant()).isEqualTo(determinant);
    RatMatrix scaled = RatMatrix.of(a, BigInteger.valueOf(-6));
    assertThat(scaled.determinant().multiply(BigInteger.valueOf(-6).pow(a.rows())))
        .isEqualTo(new BigFraction(determinant));
    assertThat(scaled.inverse().map(scaled::multiply))
        .isEqualTo(
            Optional.of(RatMatrix.of(IntMatrix.identity(a.rows())))
                .filter(identity -> determinant.signum() != 0));
    RatVector b = scaled.multiply(RatVector.of(Matrices.any(random, 1, a.rows()).row(0), 35));
    assertThat(scaled.solve(b).map(scaled::multiply)).contains(b);
  }

  private static BigInteger byMinors(IntMatrix a) {
    int n = a.rows();
    BigInteger sum = n == 0 ? BigInteger.ONE : BigInteger.ZERO;
    for (int k = n - 1; k >= 0; k--) {
      int left = k;
      IntMatrix minor =
          IntMatrix.generate(n - 1, n - 1, (i, j) -> a.get(i + 1, j < left ? j : j + 1));
      sum = a.get(0, k).multiply(byMinors(minor)).subtract(sum);
    }
    return sum;
  }

  /** A system is solvable in integers when b adds nothing to the invariant factors. */
  private static void checkSystem(IntMatrix a, IntVector b) {
    int n = a.columns();
    IntMatrix augmented =
        IntMatrix.generate(a.rows(), n + 1, (i, j) -> j < n ? a.get(i, j) : b.get(i));
    assertThat(a.solve(b).map(a::multiply))
        .isEqualTo(Optional.of(RatVector.of(b)).filter(side -> augmented.rank() == a.rank()));
    Optional<Diophantine.Solutions> solutions = Diophantine.solve(a, b);
    assertThat(solutions.isPresent())
        .isEqualTo(
            SmithForm.of(a).invariantFactors().equals(SmithForm.of(augmented).invariantFactors()));
    IntMatrix kernel = Diophantine.kernel(a);
    assertThat(a.multiply(kernel.transpose()).toRows()).allMatch(IntVector::isZero);
    assertThat(SmithForm.of(kernel).invariantFactors())
        .hasSize(n - a.rank())
        .allMatch(BigInteger.ONE::equals);
    IntVector factors = IntVector.generate(kernel.rows(), i -> BigInteger.valueOf(i + 2));
    solutions.ifPresent(all -> assertThat(a.multiply(all.at(factors))).isEqualTo(b));
  }

  @Test
  void theParticularSolutionIsShort() {
    assertThat(Diophantine.solve(IntVector.of(1_000_003, 999_983), 20).orElseThrow().particular())
        .isEqualTo(IntVector.of(1, -1));
  }

  @Test
  void rationalVectorsAreValues() {
    RatVector x = RatVector.of(IntVector.of(2, -9), -6);
    assertThat(x).hasToString("(-1/3, 3/2)").isEqualTo(RatVector.of(x.toList()));
    assertThat(List.of(x.floor(), x.ceil()))
        .containsExactly(IntVector.of(-1, 1), IntVector.of(0, 2));
    assertThat(RatMatrix.ofRows(List.of(x, x.negate())).transpose().column(0)).isEqualTo(x);
  }
}
