package org.intcone.ilp.lenstra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intcone.geometry.Polyhedron;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.junit.jupiter.api.Test;

class PresolveTest {
  /** Orthogonal rows meet Hadamard's inequality: their determinant is a² + 1. */
  @Property(seed = "1")
  void theLastBoxReachesTheDimensionTimesTheGreatestMinor(@ForAll @IntRange(max = 99) int a) {
    Polyhedron cone =
        Polyhedron.space(2).withAtMost(IntVector.of(a, 1), 0).withAtMost(IntVector.of(-1, a), 0);
    Presolve presolve = new Presolve(cone, 2, Budget.unlimited());
    assertThat(presolve.run()).isTrue();
    assertThat(BigInteger.ONE.shiftLeft(presolve.proximityBits()))
        .isGreaterThanOrEqualTo(BigInteger.valueOf(2L * a * a + 2));
  }

  @Test
  void equationsOnContinuousVariablesMayContradictEachOther() {
    Polyhedron two =
        Polyhedron.space(2).withEquality(IntVector.of(1, 0), 1).withEquality(IntVector.of(0, 1), 1);
    assertThat(new Presolve(two.withEquality(IntVector.of(1, 1), 2), 0, Budget.unlimited()).run())
        .isTrue();
    assertThat(new Presolve(two.withEquality(IntVector.of(1, 1), 3), 0, Budget.unlimited()).run())
        .isFalse();
  }
}
