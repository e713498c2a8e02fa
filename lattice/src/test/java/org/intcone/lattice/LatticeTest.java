package org.intcone.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Limits;
import org.junit.jupiter.api.Test;

class LatticeTest {
  private static final BigFraction DELTA = new BigFraction(99, 100);

  /** Rows that generate a lattice, the root of a form on it, and a target. */
  record Question(IntMatrix rows, IntMatrix root, RatVector target) {}

  @Provide
  static Arbitrary<Question> questions() {
    return Combinators.combine(Matrices.evenly(1, 3), Matrices.evenly(1, 4))
        .flatAs(
            (rows, n) ->
                Combinators.combine(
                        Matrices.any(rows, n),
                        Arbitraries.oneOf(
                            Arbitraries.just(IntMatrix.identity(n)), Matrices.any(n, n)),
                        Combinators.combine(Matrices.vectors(n), Matrices.evenly(1, 4))
                            .as((vector, denominator) -> RatVector.of(vector, denominator)))
                    .as(Question::new));
  }

  @Property(seed = "1", tries = 150, edgeCases = EdgeCasesMode.NONE)
  void reducesAndFindsNearestVectors(@ForAll("questions") Question question) {
    IntMatrix rows = question.rows;
    IntMatrix root = question.root;
    int n = rows.columns();
    Lattice lattice = rows.rank() == rows.rows() ? Lattice.of(rows) : Lattice.generatedBy(rows);
    IntMatrix form = root.rank() == n ? root.multiply(root.transpose()) : IntMatrix.identity(n);
    lattice = lattice.withForm(form);
    assertThat(rows.toRows()).allMatch(lattice::contains);
    IntMatrix reduced = checkReduction(lattice, form);

    RatVector target = question.target;
    IntVector closest = lattice.closestVector(target);
    assertThat(lattice.contains(closest)).isTrue();
    IntVector miss = RatVector.of(closest).subtract(target).numerators();
    if (reduced.rows() > 0) {
      IntVector shortest = lattice.shortestVector();
      assertThat(lattice.contains(shortest) && !shortest.isZero()).isTrue();
      // In a reduced basis of rank 3, the factors of all Voronoi-relevant vectors are within 2.
      for (IntVector factors : Matrices.grid(reduced.rows(), 2)) {
        IntVector step = reduced.transpose().multiply(factors);
        assertThat(step.isZero() || square(step, form).compareTo(square(shortest, form)) >= 0)
            .isTrue();
        IntVector other = miss.addMultiple(target.denominator(), step);
        assertThat(square(other, form)).isGreaterThanOrEqualTo(square(miss, form));
      }
    }
  }

  private static BigInteger square(IntVector x, IntMatrix form) {
    return x.dot(form.multiply(x));
  }

  private static IntMatrix checkReduction(Lattice lattice, IntMatrix form) {
    Lattice.Reduction reduction = lattice.reduce();
    assertThat(reduction.transform().multiply(lattice.basis())).isEqualTo(reduction.basis());
    assertThat(reduction.transform().determinant().abs()).isOne();
    List<RatVector> orthogonal = new ArrayList<>();
    BigFraction previous = BigFraction.ZERO;
    for (IntVector row : reduction.basis().toRows()) {
      RatVector rest = RatVector.of(row);
      BigFraction mu = BigFraction.ZERO;
      for (RatVector earlier : orthogonal) {
        RatVector image = form.multiply(earlier);
        mu = image.dot(row).divide(image.dot(earlier));
        assertThat(mu.abs()).isLessThanOrEqualTo(BigFraction.ONE_HALF);
        rest = rest.subtract(earlier.multiply(mu));
      }
      BigFraction square = rest.dot(form.multiply(rest));
      assertThat(square).isGreaterThanOrEqualTo(DELTA.subtract(mu.pow(2)).multiply(previous));
      orthogonal.add(rest);
      previous = square;
    }
    return reduction.basis();
  }

  @Test
  void recoversAPlantedRelationAmongLongNumbers() {
    Random random = new Random(2);
    int n = 12;
    IntVector relation = Matrices.small(random, 1, n, 9).row(0).with(0, BigInteger.ONE);
    IntVector numbers = IntVector.generate(n, j -> new BigInteger(600, random));
    IntVector planted = numbers.with(0, numbers.get(0).subtract(numbers.dot(relation)));
    List<IntVector> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      rows.add(IntVector.unit(n, i).concat(planted.slice(i, i + 1)));
    }
    Lattice lattice = Lattice.of(IntMatrix.ofRows(rows));
    checkReduction(lattice, IntMatrix.identity(n + 1));
    assertThat(lattice.shortestVector().slice(0, n)).isIn(relation, relation.negate());
    assertThatThrownBy(() -> lattice.reduce(DELTA, Limits.of(Duration.ZERO)))
        .isInstanceOf(LimitReachedException.class);
  }

  @Test
  void refusesDependentRowsAndIndefiniteForms() {
    IntMatrix singular = IntMatrix.of(new long[][] {{1, 2}, {2, 4}});
    assertThatThrownBy(() -> Lattice.of(singular)).hasMessageContaining("dependent");
    assertThatThrownBy(() -> Lattice.of(IntMatrix.identity(2)).withForm(singular))
        .hasMessage("the form is not positive definite");
  }
}
