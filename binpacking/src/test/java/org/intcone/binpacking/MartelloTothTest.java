package org.intcone.binpacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intcone.binpacking.Draws.evenly;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

class MartelloTothTest {
  private static final BinPacking EXAMPLE_3 =
      SmallOrder.of(100, 49, 41, 34, 33, 29, 26, 26, 22, 20, 19);

  @Test
  void example81() {
    BinPacking problem = SmallOrder.of(100, 70, 60, 50, 33, 33, 33, 11, 7, 3);
    assertThat(MartelloToth.l1(problem)).isEqualTo(3);
    assertThat(MartelloToth.lAlpha(problem, new BigFraction(50))).isEqualTo(3);
    assertThat(MartelloToth.lAlpha(problem, new BigFraction(33))).isEqualTo(4);
    assertThat(MartelloToth.l2(problem)).isEqualTo(4);
    assertThat(optimum(problem)).isEqualTo(4);
  }

  @Test
  void example82() {
    BinPacking problem = SmallOrder.of(100, 99, 94, 79, 64, 50, 46, 43, 37, 32, 19, 18, 7, 6, 3);
    MartelloToth.Reduction first = MartelloToth.reduce(problem);
    assertThat(fixed(first)).containsExactly(sizes(99), sizes(94, 6));
    assertThat(MartelloToth.l2(first.rest())).isEqualTo(4);
    var second = MartelloToth.reduce(SmallOrder.of(100, 79, 64, 50, 46, 43, 37, 32, 19, 18, 7));
    assertThat(fixed(second))
        .containsExactly(sizes(79, 19), sizes(64, 32), sizes(50, 46), sizes(43, 37, 18), sizes(7));
    assertThat(MartelloToth.l3(problem)).isEqualTo(7);
    assertThat(optimum(problem)).isEqualTo(7);
  }

  @Test
  void example83() {
    assertThat(MartelloToth.l2(EXAMPLE_3)).isEqualTo(3);
    assertThat(MartelloToth.l3(EXAMPLE_3)).isEqualTo(3);
    assertThat(Fit.FIRST_DECREASING.solve(EXAMPLE_3, Limits.none()).solution().orElseThrow().bins())
        .isEqualTo(4);
    var node16 = MartelloToth.reduce(SmallOrder.of(100, 74, 49, 34, 29, 26, 26, 22, 20, 19));
    assertThat(fixed(node16)).first().isEqualTo(sizes(74, 26));
    assertThat(optimum(EXAMPLE_3)).isEqualTo(3);
  }

  @Test
  void stopsAtItsLimitsWithAPackingAndABound() {
    long nodes = MartelloToth.solve(EXAMPLE_3, Limits.none()).nodes();
    Result<Packing> cut = MartelloToth.solve(EXAMPLE_3, Limits.none().withNodes(nodes - 1));
    assertThat(cut.nodes()).isEqualTo(nodes - 1);
    for (var result : List.of(cut, MartelloToth.solve(EXAMPLE_3, Limits.of(Duration.ZERO)))) {
      assertThat(SmallOrder.checkedBins(EXAMPLE_3, result)).isEqualTo(4);
      assertThat(result.bound()).contains(new BigFraction(3));
    }
  }

  @Test
  void worstCaseFamilies() {
    BinPacking halves = BinPacking.withCapacity(2000).add(1001, 2000).build();
    assertThat(MartelloToth.l1(halves)).isEqualTo(1001);
    assertThat(MartelloToth.l2(halves)).isEqualTo(2000);
    BinPacking thirds = BinPacking.withCapacity(3000).add(1001, 3000).build();
    assertThat(MartelloToth.l2(thirds)).isEqualTo(1001);
    assertThat(MartelloToth.l3(thirds)).isEqualTo(1500);
  }

  @Test
  void dominanceNeedsAPartition() {
    assertThat(MartelloToth.dominates(sizes(50, 30), sizes(30, 25, 25), Limits.none())).isTrue();
    assertThat(MartelloToth.dominates(sizes(50, 30), sizes(40, 35), Limits.none())).isFalse();
    assertThat(MartelloToth.dominates(sizes(25, 25), sizes(50), Limits.none())).isFalse();
    assertThat(MartelloToth.dominates(sizes(6, 5), sizes(5, 3, 3), Limits.none())).isTrue();
  }

  @Property(seed = "9", tries = 200)
  void dominanceAgreesWithEveryWayToShareOut(
      @ForAll @Size(max = 3) List<@LongRange(min = 1, max = 12) Long> hosts,
      @ForAll @Size(max = 5) List<@LongRange(min = 1, max = 7) Long> guests) {
    long[] rooms = hosts.stream().mapToLong(size -> size).toArray();
    long[] sizes = guests.stream().mapToLong(size -> size).toArray();
    assertThat(MartelloToth.dominates(sizes(rooms), sizes(sizes), Limits.none()))
        .isEqualTo(sharesOut(rooms, guests));
  }

  private static boolean sharesOut(long[] rooms, List<Long> guests) {
    for (int host = 0; host < rooms.length && !guests.isEmpty(); host++) {
      long[] left = rooms.clone();
      left[host] -= guests.get(0);
      if (left[host] >= 0 && sharesOut(left, guests.subList(1, guests.size()))) {
        return true;
      }
    }
    return guests.isEmpty();
  }

  /**
   * Beside the 11, the pair 7 and 2 does not dominate the two fives, which fill the bin exactly.
   */
  @Test
  void aPairThatJustFitsPreventsAReduction() {
    assertThat(MartelloToth.reduce(SmallOrder.of(21, 11, 7, 5, 5, 2)).bins()).isZero();
  }

  @Test
  void refusesWhatItCannotDo() {
    BinPacking many = BinPacking.withCapacity(10).add(3, 1_000_000_000_000L).build();
    assertThatThrownBy(() -> MartelloToth.solve(many, Limits.none())).hasMessageContaining("auto");
    assertThatThrownBy(() -> MartelloToth.l3(many)).hasMessageContaining("L2");
    assertThatThrownBy(() -> MartelloToth.l2(SmallOrder.of(5, 6))).hasMessageContaining("exceeds");
  }

  @Provide
  static Arbitrary<BinPacking> orders() {
    return Arbitraries.oneOf(SmallOrder.problems(10, 1), SmallOrder.problems(5, 5));
  }

  @Property(seed = "2", tries = 500)
  void agreesWithBruteForce(@ForAll("orders") BinPacking problem) {
    BigInteger optimum = BigInteger.valueOf(SmallOrder.optimum(problem));
    assertThat(optimum(problem)).isEqualTo(optimum);
    BigInteger l2 = MartelloToth.l2(problem);
    assertThat(List.of(MartelloToth.l1(problem), l2, MartelloToth.l3(problem), optimum)).isSorted();
    assertThat(3 * l2.intValue()).isGreaterThanOrEqualTo(2 * optimum.intValue());
    assertThat(MartelloToth.lbfd(problem)).isLessThanOrEqualTo(optimum);
    MartelloToth.Reduction reduction = MartelloToth.reduce(problem);
    assertThat(reduction.bins().intValue() + SmallOrder.optimum(reduction.rest()))
        .isEqualTo(optimum.intValue());
  }

  @Provide
  Arbitrary<BinPacking> nineItems() {
    return SmallOrder.uniform(9, 1, 30, 30);
  }

  @Property(seed = "3", tries = 200)
  void l2IsTheBestAlphaAndNoHeuristicBeatsTheOptimum(@ForAll("nineItems") BinPacking problem) {
    assertThat(MartelloToth.l2(problem))
        .isEqualTo(
            LongStream.rangeClosed(0, 15)
                .mapToObj(alpha -> MartelloToth.lAlpha(problem, new BigFraction(alpha)))
                .reduce(BigInteger.ZERO, BigInteger::max));
    BigInteger optimum = BigInteger.valueOf(SmallOrder.optimum(problem));
    for (Fit fit : Fit.values()) {
      assertThat(SmallOrder.checkedBins(problem, fit.solve(problem, Limits.none())))
          .isGreaterThanOrEqualTo(optimum);
    }
  }

  /** Cuts nearly full bins of 100 into pieces, which the heuristics rarely put together again. */
  @Provide
  static Arbitrary<List<List<Integer>>> fullBins() {
    return Combinators.combine(Arbitraries.of(100, 99), evenly(15, 44).list().ofSize(4))
        .as(
            (load, sizes) -> {
              List<Integer> pieces = new ArrayList<>();
              int room = load;
              for (int k = 0; room > 50; k++) {
                pieces.add(sizes.get(k));
                room -= sizes.get(k);
              }
              pieces.add(room);
              return pieces;
            })
        .list()
        .ofMinSize(3)
        .ofMaxSize(5)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  @Property(seed = "4", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void findsPackingsWithoutWaste(@ForAll("fullBins") List<List<Integer>> bins) {
    long[] sizes = bins.stream().flatMap(List::stream).mapToLong(size -> size).toArray();
    assertThat(optimum(SmallOrder.of(100, sizes))).isEqualTo(bins.size());
  }

  private static BigInteger optimum(BinPacking problem) {
    Result<Packing> result = MartelloToth.solve(problem, Limits.none());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return SmallOrder.checkedBins(problem, result);
  }

  private static List<List<BigFraction>> fixed(MartelloToth.Reduction reduction) {
    return reduction.fixed().stream()
        .map(pattern -> pattern.items().stream().map(Item::size).toList())
        .toList();
  }

  private static List<BigFraction> sizes(long... sizes) {
    return LongStream.of(sizes).mapToObj(BigFraction::new).toList();
  }
}
