package org.intcone.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Progress;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

class LenstraTest {
  private static final Limits FEW_NODES = Limits.none().withNodes(2_000);

  @Provide
  Arbitrary<HiddenPolytope> hidden() {
    return HiddenPolytope.any();
  }

  @Property(seed = "1", tries = 400, edgeCases = EdgeCasesMode.NONE)
  void agreesWithEnumeration(@ForAll("hidden") HiddenPolytope hidden) {
    check(hidden);
  }

  static void check(HiddenPolytope hidden) {
    Optional<BigInteger> best = hidden.best();
    List<BigFraction> bounds = new ArrayList<>();
    Limits limits = FEW_NODES.withListener(report -> report.bound().ifPresent(bounds::add));
    Result<IntVector> result = Lenstra.maximize(hidden.polyhedron(), hidden.objective(), limits);
    if (best.isEmpty() || hidden.hasImprovingRay()) {
      assertThat(result.status()).isEqualTo(best.isEmpty() ? Status.INFEASIBLE : Status.UNBOUNDED);
    } else {
      checkOptimum(hidden.polyhedron(), hidden.objective(), best.get(), result);
      assertThat(bounds).allMatch(bound -> bound.compareTo(new BigFraction(best.get())) >= 0);
    }
  }

  private static void checkOptimum(
      Polyhedron polyhedron, IntVector objective, BigInteger best, Result<IntVector> result) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    IntVector point = result.solution().orElseThrow();
    assertThat(polyhedron.contains(point)).isTrue();
    assertThat(objective.dot(point)).isEqualTo(best);
    assertThat(result.objective()).contains(new BigFraction(best));
  }

  /** Items of nearly equal profit for their size, each as its size and its bonus. */
  @Provide
  static Arbitrary<List<Tuple2<Integer, Integer>>> items() {
    return Combinators.combine(
            Arbitraries.integers().between(20, 400), Arbitraries.integers().between(0, 40))
        .as(Tuple::of)
        .list()
        .ofMinSize(2)
        .ofMaxSize(6);
  }

  @Property(seed = "2", tries = 100)
  void agreesWithDynamicProgrammingOnKnapsacks(
      @ForAll("items") List<Tuple2<Integer, Integer>> items,
      @ForAll @IntRange(max = 3_000) int capacity) {
    checkKnapsack(items, capacity);
  }

  static void checkKnapsack(List<Tuple2<Integer, Integer>> items, int capacity) {
    long[] sizes = items.stream().mapToLong(Tuple2::get1).toArray();
    long[] profits = items.stream().mapToLong(item -> 10L * item.get1() + item.get2()).toArray();
    long[] best = new long[capacity + 1];
    for (int j = 0; j < sizes.length; j++) {
      for (int load = (int) sizes[j]; load < best.length; load++) {
        best[load] = Math.max(best[load], best[load - (int) sizes[j]] + profits[j]);
      }
    }
    Polyhedron knapsack =
        Instances.orthant(sizes.length).withAtMost(IntVector.of(sizes), best.length - 1);
    checkOptimum(
        knapsack,
        IntVector.of(profits),
        BigInteger.valueOf(best[best.length - 1]),
        Lenstra.maximize(knapsack, IntVector.of(profits), FEW_NODES));
  }

  @Test
  void theFrobeniusNumberOfTwoHugeCoinsIsTheLastGap() {
    BigInteger a = BigInteger.TWO.pow(3_000);
    BigInteger b = BigInteger.valueOf(3).pow(1_900);
    BigInteger gap = a.multiply(b).subtract(a).subtract(b);
    IntVector coins = IntVector.of(a, b);
    assertThat(Lenstra.find(Instances.orthant(2).withEquality(coins, gap), FEW_NODES).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(
            Lenstra.minimize(Instances.orthant(2).withAtLeast(coins, gap), coins, FEW_NODES)
                .objective())
        .contains(new BigFraction(gap.add(BigInteger.ONE)));
  }

  @Test
  void theTreeDoesNotGrowWithTheDigits() {
    Random random = new Random(3);
    for (int bits : new int[] {40, 400, 4_000}) {
      IntVector sizes = IntVector.generate(4, j -> new BigInteger(bits, random));
      Polyhedron knapsack =
          Instances.orthant(4).withAtMost(sizes, new BigInteger(bits + bits / 5, random));
      assertThat(Lenstra.maximize(knapsack, sizes, Limits.none().withNodes(100)).status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void aLongSearchHasASolutionEarly() {
    Random random = new Random(5);
    IntVector sizes = IntVector.generate(18, j -> new BigInteger(180, random));
    Polyhedron knapsack = Instances.orthant(18).withAtMost(sizes, new BigInteger(192, random));
    Result<IntVector> result = Lenstra.maximize(knapsack, sizes, Limits.none().withNodes(250));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(knapsack.contains(result.solution().orElseThrow())).isTrue();
  }

  /** After 200 nodes a search looks for any solution, which must not replace a better one. */
  @Test
  void aLongSearchNeverFallsBack() {
    Random random = new Random(6);
    IntVector sizes = IntVector.generate(16, j -> new BigInteger(30, random));
    IntVector ones = IntVector.generate(16, j -> BigInteger.ONE);
    Polyhedron knapsack =
        Polyhedron.box(IntVector.zero(16), ones).withAtMost(sizes, sizes.dot(ones).shiftRight(1));
    Result<IntVector> early = Lenstra.maximize(knapsack, sizes, Limits.none().withNodes(199));
    Result<IntVector> later = Lenstra.maximize(knapsack, sizes, Limits.none().withNodes(230));
    assertThat(early.status()).isEqualTo(Status.FEASIBLE);
    assertThat(later.objective().orElseThrow())
        .isGreaterThanOrEqualTo(early.objective().orElseThrow());
  }

  /** The factors are coprime, so the side is met; but seldom within the first boxes. */
  @Property(seed = "3", tries = 20)
  void smallBoxesOfAnEndlessRegionBoundNothing(
      @ForAll @IntRange(min = 100, max = 300) int a,
      @ForAll @IntRange(min = 1000, max = 9000) int offset) {
    IntVector gain = IntVector.of(a, -(a + 1));
    Polyhedron region = Instances.orthant(2).withAtMost(gain, offset);
    List<BigFraction> bounds = new ArrayList<>();
    Limits limits = FEW_NODES.withListener(report -> report.bound().ifPresent(bounds::add));
    checkOptimum(region, gain, BigInteger.valueOf(offset), Lenstra.maximize(region, gain, limits));
    assertThat(bounds).allMatch(bound -> bound.compareTo(new BigFraction(offset)) >= 0);
  }

  /**
   * A prism over a triangle that is wide, but holds no integer point until x is 40. Near the vertex
   * the flattest direction is that of x, so the first walk is given up long before.
   */
  @Test
  void aWalkThatIsGivenUpStartsAgain() {
    Polyhedron prism =
        Polyhedron.box(IntVector.of(0, -9, -9), IntVector.of(100, 9, 9))
            .withAtLeast(IntVector.of(1, 10_000, 0), 40)
            .withAtLeast(IntVector.of(1, 0, 10_000), 40)
            .withAtMost(IntVector.of(-1, 10_000, 10_000), 19_950);
    IntVector gain = IntVector.of(-1000, -1, -1);

    checkOptimum(
        prism, gain, BigInteger.valueOf(-40_000), Lenstra.maximize(prism, gain, FEW_NODES));
  }

  @Test
  void aStoppedSearchKeepsValidBounds() {
    Random random = new Random(4);
    IntVector sizes = IntVector.generate(7, j -> new BigInteger(200, random));
    Polyhedron knapsack = Instances.orthant(7).withAtMost(sizes, new BigInteger(212, random));
    List<Progress> reports = new ArrayList<>();
    Result<IntVector> full =
        Lenstra.minimize(knapsack, sizes.negate(), Limits.none().withListener(reports::add));
    BigFraction best = full.objective().orElseThrow();
    assertThat(reports).allMatch(report -> report.bound().orElseThrow().compareTo(best) <= 0);
    assertThat(reports.get(reports.size() - 1).objective()).contains(best);
    Result<IntVector> cut =
        Lenstra.minimize(knapsack, sizes.negate(), Limits.none().withNodes(full.nodes() - 1));
    assertThat(cut.status()).isEqualTo(Status.FEASIBLE);
    assertThat(best).isBetween(cut.bound().orElseThrow(), cut.objective().orElseThrow());
    assertThat(Lenstra.find(knapsack, Limits.of(Duration.ZERO)).status()).isEqualTo(Status.UNKNOWN);
  }
}
