package org.intcone.binpacking.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.BinPacking;
import org.intcone.binpacking.GilmoreGomory;
import org.intcone.ilp.engine.model.Use;
import org.intcone.ilp.pattern.Relaxation;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class StockSolverTest {
  @Provide
  Arbitrary<SmallStock> orders() {
    return SmallStock.any();
  }

  @Provide
  Arbitrary<SmallStock> nearlyTied() {
    return SmallStock.nearlyTied();
  }

  @Provide
  Arbitrary<List<StockChecks.Price>> prices() {
    return StockChecks.prices();
  }

  @Property(seed = "1", tries = 300)
  void packsIntoTheFewestBins(@ForAll("orders") SmallStock order) {
    new StockChecks(order).oneCapacity();
  }

  @Property(seed = "2", tries = 400)
  void cutsAtTheLeastCost(@ForAll("orders") SmallStock order) {
    new StockChecks(order).severalKindsOfStock();
  }

  @Property(seed = "3", tries = 400)
  void pricesExactly(
      @ForAll("orders") SmallStock order, @ForAll("prices") List<StockChecks.Price> prices) {
    new StockChecks(order).pricing(prices);
  }

  @Property(seed = "4", tries = 150)
  void choosesAmongNearlyTiedBars(@ForAll("nearlyTied") SmallStock order) {
    new StockChecks(order).severalKindsOfStock();
  }

  @Test
  void thousandsOfSizesAreLevelledIntoTheBinsThatTheirLengthNeeds() {
    IntVector sizes =
        IntVector.of(
            new Random(1)
                .longs(-50_000, -10_000)
                .distinct()
                .limit(3000)
                .sorted()
                .map(s -> -s)
                .toArray());
    IntVector ones = IntVector.generate(3000, i -> BigInteger.ONE);
    List<Stock> bins = List.of(new Stock(BigInteger.valueOf(100_000), BigFraction.ONE, null));
    Budget budget = Budget.start(Limits.of(Duration.ofSeconds(60)).withNodes(0));
    Result<List<Use>> result = StockSolver.engine(sizes, ones, bins, budget).solveSparse();
    assertThat(result.objective())
        .contains(new BigFraction(Numbers.ceilDiv(sizes.dot(ones), bins.get(0).capacity())));
    assertThat(result.solution().orElseThrow())
        .allMatch(use -> use.column().dot(sizes).longValueExact() <= 100_000);
  }

  @Test
  void theRelaxationCountsEqualSizesUnderTheFirstItem() {
    BinPacking problem =
        BinPacking.withCapacity(10).add(4, 1).add(0, 5).add(6, 1).add(4, 3).build();
    Relaxation relaxation = GilmoreGomory.relax(problem, Limits.none()).solution().orElseThrow();
    BigFraction half = BigFraction.ONE_HALF;
    assertThat(relaxation.value()).isEqualTo(new BigFraction(5, 2));
    assertThat(relaxation.prices()).containsExactly(half, BigFraction.ZERO, half, half);
    assertThat(relaxation.terms())
        .containsExactlyInAnyOrder(
            new Relaxation.Term(0, IntVector.of(1, 0, 1, 0), BigFraction.ONE),
            new Relaxation.Term(0, IntVector.of(2, 0, 0, 0), new BigFraction(3, 2)));
  }

  @Test
  void aCostFarAboveTheOthersDoesNotHideThem() {
    List<Stock> stock =
        List.of(
            new Stock(BigInteger.valueOf(120), new BigFraction(5, 2), null),
            new Stock(BigInteger.valueOf(105), new BigFraction(5, 2), null),
            new Stock(BigInteger.valueOf(121), new BigFraction(2_147_483_649L), null));
    var result =
        StockSolver.engine(
                IntVector.of(56, 49, 48),
                IntVector.of(1, 2, 2),
                stock,
                Budget.start(Limits.none().withNodes(100)))
            .solveSparse();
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
        StockSolver.engine(
                IntVector.of(1300),
                IntVector.of(parts),
                stock,
                Budget.start(Limits.none().withNodes(100)))
            .solveSparse();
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
