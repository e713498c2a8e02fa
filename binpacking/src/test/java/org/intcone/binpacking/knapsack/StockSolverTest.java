package org.intcone.binpacking.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.junit.jupiter.api.Test;

class StockSolverTest {
  @Property(seed = "1", tries = 500)
  void packsIntoTheFewestBins(@ForAll long seed) {
    new StockChecks(seed).oneCapacity();
  }

  @Property(seed = "2", tries = 500)
  void cutsAtTheLeastCost(@ForAll long seed) {
    new StockChecks(seed).severalKindsOfStock();
  }

  @Property(seed = "3", tries = 500)
  void pricesExactly(@ForAll long seed) {
    new StockChecks(seed).pricing();
  }

  @Test
  void thePatternProgramMayOrMayNotExceedTheDemands() {
    IntVector sizes = IntVector.of(3);
    IntVector demands = IntVector.of(2);
    assertThat(PatternLp.solve(sizes, demands, BigInteger.TEN, true, Budget.unlimited()).value())
        .isEqualTo(BigFraction.ONE);
    assertThat(PatternLp.solve(sizes, demands, BigInteger.TEN, false, Budget.unlimited()).value())
        .isEqualTo(BigFraction.TWO_THIRDS);
  }
}
