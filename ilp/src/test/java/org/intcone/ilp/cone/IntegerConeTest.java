package org.intcone.ilp.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.pattern.Box;
import org.intcone.ilp.pattern.Combination;
import org.intcone.ilp.pattern.PatternPricer;
import org.intcone.ilp.pattern.PatternSet;
import org.intcone.ilp.pattern.Pricing;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.intcone.solve.StopReason;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class IntegerConeTest {
  private static final BigInteger HUGE = BigInteger.TEN.pow(40);

  /** The points (x, y, h) with x + y = 2h in a box too large to list. */
  private static final Polyhedron EVEN_SUMS =
      Polyhedron.box(IntVector.zero(3), IntVector.of(1_000_003, 999_983, 2_000_000))
          .withEquality(IntVector.of(1, 1, -2), 0);

  @Provide
  Arbitrary<SmallCone> covering() {
    return SmallCone.covering();
  }

  @Provide
  Arbitrary<SmallCone> general() {
    return SmallCone.general();
  }

  @Property(seed = "1", tries = 400)
  void coversAtTheCostOfAShortestPath(@ForAll("covering") SmallCone small) {
    ConeChecks.covering(small);
  }

  @Property(seed = "2", tries = 400)
  void agreesWithTheProgramOverAllPoints(@ForAll("general") SmallCone small) {
    ConeChecks.general(small);
  }

  @Property(seed = "3", tries = 200)
  void theRelaxationHasDualsOfItsOwnValue(@ForAll("covering") SmallCone small) {
    ConeChecks.relaxation(small);
  }

  /** The target needs between 5 and 6 copies of (-3, 3), and the others can pad any count. */
  @Test
  void patternsThatCancelOutDoNotKeepTheSearchGoing() {
    IntVector step = IntVector.of(-3, 3, 0);
    Polyhedron target =
        Polyhedron.space(3)
            .withAtLeast(IntVector.of(1, 0, 0), -17)
            .withAtLeast(IntVector.of(0, 1, 0), 17)
            .withEquality(IntVector.of(0, 0, 1), 0);
    for (List<IntVector> points :
        List.of(
            List.of(step, IntVector.zero(3)),
            List.of(step, IntVector.of(0, 0, 1), IntVector.of(0, 0, -1)))) {
      var kinds = List.of(new SmallCone.Kind(points, 4, -1));
      IntegerCone cone = new SmallCone(kinds, target, Access.LIST).cone();
      assertThat(cone.solve(Limits.none().withNodes(5000)).status()).isEqualTo(Status.INFEASIBLE);
    }
  }

  @Test
  void aPricerThatProvesNothingGivesAPlanAndNoClaim() {
    PatternPricer threes =
        new PatternPricer() {
          @Override
          public Box bounds() {
            return Box.upTo(IntVector.of(3));
          }

          @Override
          public void price(Pricing round) {
            round.spend(1);
            round.offer(round.box().upper());
          }
        };
    Result<Combination> result =
        IntegerCone.inDimension(1)
            .add(Generator.of(threes).downwardClosed())
            .sumAtLeast(IntVector.of(10))
            .build()
            .solve();
    assertThat(result.objective()).contains(new BigFraction(4));
    assertThat(result.solution().orElseThrow().sum(1)).isEqualTo(IntVector.of(10));
    assertThat(result.bound()).contains(BigFraction.ZERO);
    assertThat(result.stopReason()).contains(StopReason.METHOD);
  }

  @Test
  void aStartingPlanStandsWithoutTimeAndIsChecked() {
    IntegerCone.Builder builder =
        IntegerCone.inDimension(1)
            .add(Generator.of(List.of(IntVector.of(1), IntVector.of(3))))
            .sumEquals(IntVector.of(6));
    builder.startFrom(plan(1, 6));
    assertThat(builder.build().solve(Limits.of(Duration.ZERO)).objective())
        .contains(new BigFraction(6));
    assertThat(builder.build().solve().objective()).contains(BigFraction.TWO);
    builder.startFrom(plan(3, 1));
    assertThat(builder.build().solve(Limits.of(Duration.ZERO)).solution()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.startFrom(plan(6, 1)))
        .withMessageContaining("not in generator 0");
  }

  private static Combination plan(long point, long count) {
    return new Combination(
        List.of(new Combination.Term(0, IntVector.of(point), BigInteger.valueOf(count))));
  }

  @Test
  void packsTwoSizesFromAPolytope() {
    Polyhedron bin =
        Polyhedron.box(IntVector.zero(2), IntVector.of(9, 9)).withAtMost(IntVector.of(5, 3), 14);
    Result<Combination> result =
        IntegerCone.inDimension(2)
            .add(Generator.of(bin))
            .sumEquals(IntVector.of(6, 6))
            .build()
            .solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).contains(new BigFraction(4));
    assertThat(result.solution().orElseThrow().sum(2)).isEqualTo(IntVector.of(6, 6));
  }

  @Test
  void provesInfeasibilityByCongruenceWithoutListingPatterns() {
    for (long cost : new long[] {0, 1}) {
      IntegerCone odd =
          IntegerCone.inDimension(2)
              .add(Generator.of(EVEN_SUMS).withCost(cost))
              .sumEquals(IntVector.of(HUGE, HUGE.add(BigInteger.ONE)))
              .build();
      assertThat(odd.solve().status()).isEqualTo(Status.INFEASIBLE);
    }
  }

  @Test
  void paysForOneExceptionWhenTheCongruenceNeedsIt() {
    BigInteger side = BigInteger.valueOf(999_983).multiply(HUGE);
    Result<Combination> result =
        IntegerCone.inDimension(2)
            .add(Generator.of(EVEN_SUMS))
            .add(Generator.of(List.of(IntVector.of(1, 0))).withCost(1000))
            .sumEquals(IntVector.of(side.shiftRight(1).add(BigInteger.ONE), side))
            .build()
            .solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).contains(new BigFraction(HUGE.add(BigInteger.valueOf(1000))));
    assertThat(result.solution().orElseThrow().terms())
        .filteredOn(t -> t.generator() == 0)
        .allMatch(t -> EVEN_SUMS.contains(t.point()));
  }

  @Test
  void endsWhenAnotherRowRulesOutThePatternsThatTheCongruenceNeeds() {
    IntegerCone cone =
        IntegerCone.inDimension(2)
            .add(Generator.of(List.of(IntVector.of(0, 5), IntVector.of(2, 4))).withCost(5))
            .add(Generator.of(List.of(IntVector.of(0, 5), IntVector.of(3, 3))))
            .sumEquals(IntVector.of(BigInteger.ZERO, HUGE.add(BigInteger.ONE)))
            .build();
    assertThat(cone.solve(Limits.none().withNodes(100)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void negativeCostsAreUnboundedOnlyIfATargetIsReached() {
    Generator cycle = Generator.of(List.of(IntVector.of(2), IntVector.of(-2))).withCost(-1);
    assertThat(solve(cycle, 4).status()).isEqualTo(Status.UNBOUNDED);
    assertThat(solve(cycle, 3).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solve(cycle.withLimit(7), 4).objective()).contains(new BigFraction(-6));
  }

  @Test
  void fractionalCostsStayExact() {
    Generator thirds =
        Generator.of(List.of(IntVector.of(3), IntVector.of(5))).withCost(new BigFraction(1, 3));
    assertThat(solve(thirds, 14).objective()).contains(new BigFraction(4, 3));
  }

  @Test
  void theEmptySumNeedsNoGenerator() {
    IntegerCone.Builder none = IntegerCone.inDimension(1).sumAtLeast(IntVector.of(0));
    assertThat(none.build().solve().objective()).contains(BigFraction.ZERO);
    assertThat(none.sumAtLeast(IntVector.of(1)).build().solve().status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void stopsAtOnceWithoutTime() {
    IntegerCone cone =
        IntegerCone.inDimension(2)
            .add(Generator.of(EVEN_SUMS))
            .sumEquals(IntVector.of(HUGE, HUGE))
            .build();
    assertThat(cone.solve(Limits.of(Duration.ZERO)).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void refusesUnboundedGeneratorsAndOtherDimensions() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generator.of(Polyhedron.space(1)))
        .withMessageContaining("bounded");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IntegerCone.inDimension(4).add(Generator.of(EVEN_SUMS)))
        .withMessageContaining("generator 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IntegerCone.inDimension(2).sumEquals(IntVector.of(1)))
        .withMessageContaining("dimension 1");
  }

  @Test
  void noticesAPatternOutsideItsBox() {
    PatternSet faulty =
        new PatternSet() {
          @Override
          public Box bounds() {
            return Box.upTo(IntVector.of(3));
          }

          @Override
          public Optional<IntVector> best(IntVector prices, Box box, Limits limits) {
            return Optional.of(IntVector.of(4));
          }
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> solve(Generator.of(faulty), 8))
        .withMessageContaining("generator 0");
  }

  private static Result<Combination> solve(Generator generator, long sum) {
    return IntegerCone.inDimension(1).add(generator).sumEquals(IntVector.of(sum)).build().solve();
  }
}
