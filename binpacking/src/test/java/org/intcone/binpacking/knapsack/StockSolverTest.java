package org.intcone.binpacking.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Status;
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
  void aCostFarAboveTheOthersDoesNotHideThem() {
    List<Stock> stock =
        List.of(
            new Stock(BigInteger.valueOf(120), new BigFraction(5, 2), null),
            new Stock(BigInteger.valueOf(105), new BigFraction(5, 2), null),
            new Stock(BigInteger.valueOf(121), new BigFraction(2_147_483_649L), null));
    var result =
        StockSolver.solve(
            IntVector.of(56, 49, 48),
            IntVector.of(1, 2, 2),
            stock,
            Budget.start(Limits.none().withNodes(100)));
    assertThat(result.bound()).contains(new BigFraction(15, 2));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  /** Short bars are dearer per part, but one of them is cheaper than a long bar for the rest. */
  @Test
  void weightedStockIsProvedAtAnyMultiplicity() {
    BigInteger many = BigInteger.TEN.pow(40);
    List<Stock> stock =
        List.of(
            new Stock(BigInteger.valueOf(6500), new BigFraction(6190), null),
            new Stock(BigInteger.valueOf(2750), new BigFraction(2832), many));
    BigInteger parts = many.multiply(BigInteger.valueOf(5)).add(BigInteger.TWO);
    var result =
        StockSolver.solve(
            IntVector.of(1300),
            IntVector.of(parts),
            stock,
            Budget.start(Limits.none().withNodes(100)));
    assertThat(result.bound()).contains(new BigFraction(6190).multiply(many).add(2832));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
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
