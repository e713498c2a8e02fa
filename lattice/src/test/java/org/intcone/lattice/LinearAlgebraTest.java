package org.intcone.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class LinearAlgebraTest {
  /** The matrix a, with a vector for its columns and one for its rows. */
  record Equations(IntMatrix a, IntVector x, IntVector b) {}

  private static Arbitrary<Equations> equations(int rows, int columns) {
    return Combinators.combine(
            Matrices.any(rows, columns), Matrices.vectors(columns), Matrices.vectors(rows))
        .as(Equations::new);
  }

  @Provide
  static Arbitrary<Equations> systems() {
    return Combinators.combine(Matrices.evenly(0, 3), Matrices.evenly(0, 4))
        .flatAs(LinearAlgebraTest::equations);
  }

  @Provide
  static Arbitrary<Equations> squares() {
    return Matrices.evenly(0, 4).flatMap(n -> equations(n, n));
  }

  @Provide
  static Arbitrary<IntVector> pairs() {
    return Matrices.vectors(2);
  }

  @Property(seed = "1", tries = 300)
  void solutionsSatisfyTheirSystems(@ForAll("systems") Equations system, @ForAll boolean solvable) {
    checkSystem(system.a, solvable ? system.a.multiply(system.x) : system.b);
  }

  @Property(seed = "2", tries = 300)
  void bezoutsFactorsGiveTheGcd(@ForAll("pairs") IntVector pair) {
    Bezout bezout = Bezout.of(pair.get(0), pair.get(1));
    assertThat(pair.dot(IntVector.of(bezout.x(), bezout.y())))
        .isEqualTo(bezout.gcd())
        .isEqualTo(pair.gcd());
  }

  @Property(seed = "3", tries = 300)
  void squareMatricesHaveTheirDeterminantsAndInverses(@ForAll("squares") Equations square) {
    IntMatrix a = square.a;
    BigInteger determinant = byMinors(a);
    assertThat(a.determinant()).isEqualTo(determinant);
    RatMatrix scaled = RatMatrix.of(a, BigInteger.valueOf(-6));
    assertThat(scaled.determinant().multiply(BigInteger.valueOf(-6).pow(a.rows())))
        .isEqualTo(new BigFraction(determinant));
    assertThat(scaled.inverse().map(scaled::multiply))
        .isEqualTo(
            Optional.of(RatMatrix.of(IntMatrix.identity(a.rows())))
                .filter(identity -> determinant.signum() != 0));
    RatVector b = scaled.multiply(RatVector.of(square.x, 35));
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
