package org.intcone.ilp.engine.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;

class QuotientTest {
  /** The rows of a square matrix, and then one more vector. */
  @Provide
  Arbitrary<List<IntVector>> vectors() {
    Arbitrary<Long> entry =
        Arbitraries.longs().between(-9, 9).withDistribution(RandomDistribution.uniform());
    return Arbitraries.of(1, 2, 3, 4)
        .flatMap(n -> entry.array(long[].class).ofSize(n).map(IntVector::of).list().ofSize(n + 1));
  }

  @Property(seed = "3", tries = 200)
  void hasTheOrderOfTheDeterminantAndDivides(
      @ForAll("vectors") List<IntVector> vectors, @ForAll @IntRange(max = 49) int steps) {
    int n = vectors.size() - 1;
    IntMatrix basis = IntMatrix.ofRows(vectors.subList(0, n));
    Quotient group = Quotient.of(n);
    for (IntVector row : basis.toRows()) {
      group = group.modulo(row, Budget.unlimited());
      assertThat(group.classOf(row).isZero()).isTrue();
    }
    assertThat(group.moduli().stream().reduce(BigInteger.ONE, BigInteger::multiply))
        .isEqualTo(basis.determinant().abs());

    IntVector step = vectors.get(n);
    BigInteger times = BigInteger.valueOf(steps);
    IntVector target = step.multiply(times).add(basis.row(0));
    BigInteger found = group.divide(target, step);
    assertThat(found).isBetween(BigInteger.ZERO, times);
    assertThat(group.classOf(step.multiply(found))).isEqualTo(group.classOf(target));
  }
}
