package org.intcone.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class NormalFormsTest {
  @Provide
  static Arbitrary<IntMatrix> matrices() {
    return Combinators.combine(Matrices.evenly(0, 5), Matrices.evenly(0, 5)).flatAs(Matrices::any);
  }

  @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void definingIdentitiesHold(@ForAll("matrices") IntMatrix a) {
    checkHermite(a);
    checkSmith(a);
  }

  private static void checkHermite(IntMatrix a) {
    HermiteForm hermite = HermiteForm.of(a);
    IntMatrix h = hermite.form();
    assertThat(hermite.transform().multiply(a)).isEqualTo(h);
    assertThat(hermite.transform().determinant().abs()).isOne();
    assertThat(hermite.rank()).isEqualTo(a.rank());
    int pivot = -1;
    for (int i = 0; i < hermite.rank(); i++) {
      assertThat(h.row(i).slice(0, ++pivot).isZero()).isTrue();
      while (h.get(i, pivot).signum() == 0) {
        pivot++;
      }
      assertThat(h.get(i, pivot)).isPositive();
      for (int above = 0; above < i; above++) {
        assertThat(h.get(above, pivot)).isNotNegative().isLessThan(h.get(i, pivot));
      }
    }
    assertThat(h.toRows().subList(hermite.rank(), h.rows())).allMatch(IntVector::isZero);
  }

  private static SmithForm checkSmith(IntMatrix a) {
    SmithForm smith = SmithForm.of(a);
    assertThat(smith.left().multiply(a).multiply(smith.right())).isEqualTo(smith.form());
    assertThat(smith.left().determinant().abs()).isOne();
    assertThat(smith.right().determinant().abs()).isOne();
    BigInteger previous = BigInteger.ONE;
    for (BigInteger factor : smith.invariantFactors()) {
      assertThat(factor).isPositive();
      assertThat(factor.mod(previous)).isZero();
      previous = factor;
    }
    return smith;
  }

  @Test
  void coprimeDiagonalEntriesMerge() {
    assertThat(checkSmith(IntMatrix.of(new long[][] {{4, 0}, {0, 6}})).invariantFactors())
        .isEqualTo(List.of(BigInteger.TWO, BigInteger.valueOf(12)));
  }

  @Test
  void theLeftTransformStaysAboutAsShortAsTheDeterminant() {
    Random random = new Random(2);
    for (IntMatrix a :
        List.of(
            Matrices.small(random, 40, 40, 5),
            IntMatrix.generate(6, 6, (i, j) -> new BigInteger(333, random)))) {
      int bits = a.determinant().bitLength();
      for (IntVector row : checkSmith(a).left().toRows()) {
        assertThat(row.toList()).allMatch(entry -> entry.bitLength() <= 2 * bits);
      }
    }
  }
}
