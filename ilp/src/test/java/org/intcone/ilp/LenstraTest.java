package org.intcone.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Progress;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

class LenstraTest {
  private static final Limits FEW_NODES = Limits.none().withNodes(2_000);

  @Property(seed = "1", tries = 400)
  void agreesWithEnumeration(@ForAll long seed) {
    check(new Random(seed));
  }

  /** Extends a small polytope by lines and rays, and hides it behind a change of lattice basis. */
  static void check(Random random) {
    int n = random.nextInt(5);
    int endless = random.nextInt(3) == 0 ? random.nextInt(1, 3) : 0;
    Polyhedron polytope = Instances.polytope(random, n);
    IntVector gain = random.nextInt(5) == 0 ? IntVector.zero(n) : Instances.vector(random, n, 9);
    Optional<BigInteger> best =
        Instances.points(polytope).stream().map(gain::dot).max(BigInteger::compareTo);

    IntMatrix identity = IntMatrix.identity(n + endless);
    IntMatrix projection = IntMatrix.ofRows(n + endless, identity.toRows().subList(0, n));
    Polyhedron prism = Instances.preimage(polytope, projection, IntVector.zero(n));
    for (int j = n; j < n + endless && random.nextBoolean(); j++) {
      IntVector slanted = Instances.small(random, n, 5).concat(IntVector.zero(endless));
      prism = prism.withAtLeast(slanted.with(j, BigInteger.valueOf(7)), 3);
    }
    boolean unbounded = endless > 0 && random.nextInt(4) == 0;
    IntVector onPrism = gain.concat(IntVector.zero(endless));
    onPrism = unbounded ? onPrism.with(n, BigInteger.ONE) : onPrism;

    IntMatrix map = Instances.unimodular(random, n + endless);
    IntVector shift = Instances.vector(random, n + endless, 50);
    Polyhedron hidden = Instances.preimage(prism, map, shift);
    IntVector objective = map.transpose().multiply(onPrism);
    Result<IntVector> result = Lenstra.maximize(hidden, objective, FEW_NODES);
    if (best.isEmpty() || unbounded) {
      assertThat(result.status()).isEqualTo(best.isEmpty() ? Status.INFEASIBLE : Status.UNBOUNDED);
    } else {
      checkOptimum(hidden, objective, best.get().subtract(onPrism.dot(shift)), result);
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

  @Property(seed = "2", tries = 100)
  void agreesWithDynamicProgrammingOnKnapsacks(@ForAll long seed) {
    checkKnapsack(new Random(seed));
  }

  static void checkKnapsack(Random random) {
    long[] sizes = random.longs(random.nextInt(2, 7), 20, 400).toArray();
    long[] profits = new long[sizes.length];
    int noise = random.nextInt(1, 40);
    for (int j = 0; j < sizes.length; j++) {
      profits[j] = 10 * sizes[j] + random.nextInt(noise);
    }
    long[] best = new long[random.nextInt(1, 3_000)];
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
