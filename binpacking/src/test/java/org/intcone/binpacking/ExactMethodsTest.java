package org.intcone.binpacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

/** The exact methods for bin packing against each other. */
class ExactMethodsTest {
  private static final Limits NONE = Limits.none();

  @Provide
  Arbitrary<BinPacking> twentyItems() {
    return SmallOrder.uniform(20, 15, 60, 100);
  }

  @Property(seed = "1", tries = 60)
  void mtpAgreesWithTheEngine(@ForAll("twentyItems") BinPacking problem) {
    assertThat(optimum(problem, MartelloToth.solve(problem, NONE)))
        .isEqualTo(optimum(problem, problem.solve()));
  }

  @Provide
  static Arbitrary<BinPacking> orders() {
    return Arbitraries.oneOf(SmallOrder.problems(2, 20), SmallOrder.problems(3, 4));
  }

  @Property(seed = "2", tries = 60)
  void goemansRothvossAgreesWithBruteForce(@ForAll("orders") BinPacking problem) {
    assertThat(optimum(problem, GoemansRothvossPacking.solve(problem, NONE)))
        .isEqualTo(SmallOrder.optimum(problem));
  }

  @Test
  void goemansRothvossPacksHugeCountsOfTwoSizes() {
    BinPacking problem =
        BinPacking.withCapacity(100_000)
            .add(BigInteger.valueOf(317), BigInteger.TEN.pow(30).add(BigInteger.ONE))
            .add(BigInteger.valueOf(211), BigInteger.valueOf(7).pow(36))
            .build();
    assertThat(optimum(problem, GoemansRothvossPacking.solve(problem, NONE)))
        .isEqualTo(optimum(problem, TwoSizes.solve(problem, NONE)));
  }

  @Test
  void goemansRothvossProvesAnOptimumAboveTheLinearBound() {
    BinPacking problem = BinPacking.withCapacity(182).add(91, 1).add(26, 4).add(14, 12).build();
    assertThat(optimum(problem, GoemansRothvossPacking.solve(problem, NONE))).isEqualTo(3);
  }

  private static BigInteger optimum(BinPacking problem, Result<Packing> result) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return SmallOrder.checkedBins(problem, result);
  }
}
