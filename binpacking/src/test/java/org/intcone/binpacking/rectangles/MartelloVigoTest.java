package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intcone.binpacking.Draws.evenly;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.intcone.solve.Limits;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class MartelloVigoTest {
  private static final Limits NONE = Limits.none();

  static RectanglePacking pinwheel() {
    return RectanglePacking.onSheets(5, 5).add(3, 3, 1).add(1, 4, 2).add(4, 1, 2).build();
  }

  @Test
  void l3BeatsL2OnThePapersFivePieces() {
    var problem = RectanglePacking.onSheets(20, 10).add(16, 8, 1).add(3, 3, 4).build();
    assertThat(MartelloVigo.bounds(problem, NONE)).hasToString("{L0=1, L1=1, L2=1, L3=2, L4=2}");
    Plans.assertOptimal(problem, MartelloVigo.solve(problem, NONE), TWO);
  }

  @Test
  void l2BeatsL3OnThePapersSixteenPieces() {
    var problem =
        RectanglePacking.onSheets(20, 10).add(16, 8, 1).add(3, 3, 3).add(2, 2, 12).build();
    assertThat(MartelloVigo.l2(problem)).isEqualTo(2);
    assertThat(MartelloVigo.l3(problem)).isEqualTo(1);
    Plans.assertOptimal(problem, MartelloVigo.solve(problem, NONE), TWO);
  }

  @Test
  void neitherL0NorL1DominatesTheOther() {
    var larger = RectanglePacking.onSheets(1000, 1000).add(501, 501, 40).build();
    assertThat(MartelloVigo.l0(larger)).isEqualTo(11);
    assertThat(MartelloVigo.l1(larger)).isEqualTo(40);
    var smaller = RectanglePacking.onSheets(1000, 1000).add(499, 499, 40).build();
    assertThat(MartelloVigo.l0(smaller)).isEqualTo(10);
    assertThat(MartelloVigo.l1(smaller)).isZero();
  }

  @Test
  void theInnerTreeFindsThePinwheel() {
    Plans.assertOptimal(pinwheel(), MartelloVigo.innerTree(pinwheel(), NONE), ONE);
    Plans.assertOptimal(pinwheel(), MartelloVigo.solve(pinwheel(), NONE), ONE);
    assertThat(MartelloVigo.solve(pinwheel(), NONE.withNodes(2)).status())
        .isEqualTo(Status.FEASIBLE);
    assertThat(MartelloVigo.innerTree(pinwheel(), NONE.withNodes(2)).status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void theReductionFixesOnlyWhatDominates() {
    var pairs = RectanglePacking.onSheets(10, 10).add(10, 7, 5).add(10, 3, 3).add(9, 9, 2).build();
    assertThat(MartelloVigo.reduce(pairs, NONE).fixed().sheets()).isEqualTo(7);
    // The 4 x 3 piece fits beside the largest companion, so the pair is no whole sheet.
    var third = RectanglePacking.onSheets(10, 10).add(10, 7, 1).add(6, 3, 1).add(4, 3, 1).build();
    assertThat(MartelloVigo.reduce(third, NONE).fixed().sheets()).isZero();
  }

  @Test
  void mtpPacksLevelsThatBestFitDoesNot() {
    var builder = RectanglePacking.onSheets(100, 100);
    IntStream.of(49, 41, 34, 33, 29, 26, 26, 22, 20, 19).forEach(h -> builder.add(100, h, 1));
    var problem = builder.build();
    assertThat(Plans.sheets(problem, FiniteBestStrip.solve(problem, NONE))).isEqualTo(4);
    assertThat(Plans.sheets(problem, FiniteBestStrip.solveWithMtp(problem, NONE))).isEqualTo(3);
  }

  record Kind(int width, int height, int count) {}

  record OnSheets(int width, int height, List<Kind> kinds) {}

  @Provide
  Arbitrary<OnSheets> unturned() {
    return Combinators.combine(evenly(2, 21), evenly(2, 21))
        .flatAs(
            (width, height) ->
                Combinators.combine(evenly(1, width), evenly(1, height), evenly(1, 6))
                    .as(Kind::new)
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(8)
                    .withSizeDistribution(RandomDistribution.uniform())
                    .map(kinds -> new OnSheets(width, height, kinds)));
  }

  @Property(seed = "1", tries = 300)
  void boundsFollowTheFormulasOverAllParameters(@ForAll("unturned") OnSheets order) {
    int width = order.width;
    int height = order.height;
    var builder = RectanglePacking.onSheets(width, height);
    List<int[]> pieces = new ArrayList<>();
    for (Kind kind : order.kinds) {
      builder.add(kind.width, kind.height, kind.count);
      pieces.addAll(Collections.nCopies(kind.count, new int[] {kind.width, kind.height}));
    }
    var wide = new Formulas(pieces, width, height);
    var tall =
        new Formulas(pieces.stream().map(p -> new int[] {p[1], p[0]}).toList(), height, width);
    assertThat(MartelloVigo.l1(builder.build())).isEqualTo(Math.max(wide.l1(), tall.l1()));
    assertThat(MartelloVigo.l2(builder.build())).isEqualTo(Math.max(wide.l2(), tall.l2()));
    assertThat(MartelloVigo.l3(builder.build())).isEqualTo(wide.l3());
  }

  /** Formulas (5) to (28) to the letter, on pieces {w, h}. */
  private record Formulas(List<int[]> pieces, int width, int height) {
    int sum(BiPredicate<Integer, Integer> set, BiFunction<Integer, Integer, Integer> term) {
      return pieces.stream()
          .filter(p -> set.test(p[0], p[1]))
          .mapToInt(p -> term.apply(p[0], p[1]))
          .sum();
    }

    static int excess(int amount, int each) {
      return Math.max(0, -Math.floorDiv(-amount, each));
    }

    int large() {
      return sum((w, h) -> 2 * w > width && 2 * h > height, (w, h) -> 1);
    }

    int l1() {
      return large() + IntStream.rangeClosed(1, height / 2).map(this::l1Extra).max().orElseThrow();
    }

    int l1Extra(int p) {
      BiPredicate<Integer, Integer> j2 =
          (w, h) -> 2 * w > width && 2 * h > height && h <= height - p;
      BiPredicate<Integer, Integer> j3 = (w, h) -> 2 * w > width && 2 * h <= height && h >= p;
      return Math.max(
          excess(sum(j3, (w, h) -> h) - sum(j2, (w, h) -> height - h), height),
          excess(sum(j3, (w, h) -> 1) - sum(j2, (w, h) -> (height - h) / p), height / p));
    }

    int l2() {
      int l1 = l1();
      IntUnaryOperator area =
          q ->
              sum((w, h) -> w >= q && w <= width - q, (w, h) -> w * h)
                  - (height * l1 - sum((w, h) -> w > width - q, (w, h) -> h)) * width;
      return l1
          + excess(
              IntStream.rangeClosed(1, width / 2).map(area).max().orElseThrow(), width * height);
    }

    int l3() {
      int extra = 0;
      for (int p = 1; 2 * p <= height; p++) {
        for (int q = 1; 2 * q <= width; q++) {
          extra = Math.max(extra, l3Extra(p, q));
        }
      }
      return large() + extra;
    }

    int l3Extra(int p, int q) {
      int small = sum((w, h) -> 2 * h <= height && h >= p && 2 * w <= width && w >= q, (w, h) -> 1);
      int held =
          sum(
              (w, h) -> 2 * w > width && 2 * h > height && !(h > height - p && w > width - q),
              (w, h) ->
                  (height / p - (height - h) / p) * ((width - w) / q)
                      + width / q * ((height - h) / p));
      return excess(small - held, (height / p) * (width / q));
    }
  }

  @Provide
  Arbitrary<SmallCase> cases() {
    return SmallCase.any();
  }

  @Property(seed = "2", tries = 200)
  void everyPartAgreesWithBruteForce(@ForAll("cases") SmallCase small) {
    RectanglePacking problem = small.problem();
    BigInteger optimum = small.optimum();
    assertThat(MartelloVigo.l4(problem))
        .as("L4 of %s", small)
        .isBetween(MartelloVigo.l0(problem), optimum);
    Plans.assertOptimal(problem, MartelloVigo.solve(problem, NONE), optimum);
    Plans.sheets(problem, FiniteFirstFit.solve(problem, NONE));
    Plans.sheets(problem, FiniteBestStrip.solve(problem, NONE));
    Plans.sheets(problem, FiniteBestStrip.solveWithMtp(problem, NONE));
    MartelloVigo.Reduction reduction = MartelloVigo.reduce(problem, NONE);
    Plans.placed(problem, reduction.fixed());
    BigInteger rest = Plans.sheets(reduction.rest(), MartelloVigo.solve(reduction.rest(), NONE));
    assertThat(rest.add(reduction.fixed().sheets()))
        .as("reduction of %s", small)
        .isEqualTo(optimum);
  }

  @Provide
  Arbitrary<RectanglePacking> fewCopies() {
    return Orders.of(12, BigInteger.valueOf(9));
  }

  @Property(seed = "3", tries = 100)
  void theSlicedStripNeedsAtMostFourTimesL0(@ForAll("fewCopies") RectanglePacking problem) {
    assertThat(Plans.sheets(problem, MartelloVigo.sliceStrip(problem, NONE)))
        .isLessThanOrEqualTo(MartelloVigo.l0(problem).shiftLeft(2));
  }

  @Provide
  Arbitrary<RectanglePacking> anyCounts() {
    return evenly(1, 40).flatMap(digits -> Orders.of(8, BigInteger.TEN.pow(digits)));
  }

  @Property(seed = "4", tries = 100)
  void levelHeuristicsTakeAnyCounts(@ForAll("anyCounts") RectanglePacking problem) {
    BigInteger limit = MartelloVigo.l0(problem).shiftLeft(2).add(TWO);
    assertThat(Plans.sheets(problem, FiniteFirstFit.solve(problem, NONE))).isLessThan(limit);
    assertThat(Plans.sheets(problem, FiniteBestStrip.solve(problem, NONE))).isLessThan(limit);
    assertThat(
            Plans.sheets(
                problem,
                FiniteBestStrip.solveWithMtp(problem, NONE.withTime(Duration.ofMillis(20)))))
        .isLessThan(limit);
  }
}
