package org.intcone.ilp.engine;

import static org.intcone.ilp.Draws.evenly;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.ilp.cone.Access;
import org.intcone.ilp.engine.model.Family;
import org.intcone.ilp.engine.model.Model;
import org.intcone.ilp.pattern.PatternPricer;
import org.intcone.lattice.IntVector;

/**
 * A generated model in two coordinates, with its optimum by dynamic programming over the sums.
 *
 * @param slack how far each sum may exceed its demand; below zero for any amount
 * @param asForms whether the engine is told nothing of the signs
 */
public record SmallModel(
    List<Kind> kinds, int x, int y, int slack, boolean asForms, Access access) {
  /** The optimum of a model without a plan. */
  public static final int NO_PLAN = 1 << 28;

  /** The dynamic program weighs a unit of cost as so many patterns. */
  private static final int PATTERNS = 1 << 10;

  /** A family; a limit below zero is none. */
  public record Kind(List<IntVector> points, int cost, int limit) {}

  /** Generates a few families of up to so many points each. */
  public static Arbitrary<SmallModel> any(int mostPoints, int mostDemand, Access... accesses) {
    int reach = mostPoints > 10 ? 9 : 5;
    Arbitrary<Kind> kind =
        Combinators.combine(
                Combinators.combine(evenly(0, reach), evenly(0, reach))
                    .as((x, y) -> IntVector.of(x, y))
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(mostPoints)
                    .withSizeDistribution(RandomDistribution.uniform()),
                Arbitraries.of(1, 0, 3, 4, 5, 7, 9, 11, 12, 13),
                Arbitraries.of(-1, -1, -1, -1, 1, 3))
            .as(Kind::new);
    return Combinators.combine(
            kind.list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .withSizeDistribution(RandomDistribution.uniform()),
            evenly(0, mostDemand),
            evenly(0, mostDemand),
            Arbitraries.of(-1, -1, 0, 0, 1, 2),
            Arbitraries.of(false, false, true),
            Arbitraries.of(accesses))
        .as(SmallModel::new)
        .withoutEdgeCases();
  }

  public Model model() {
    return model(kind -> access.pricer(kind.points, 2));
  }

  /** Returns the model with other pricers for the same points. */
  public Model model(Function<Kind, PatternPricer> pricer) {
    List<Family> families =
        kinds.stream()
            .map(
                kind ->
                    new Family(
                        pricer.apply(kind),
                        new BigFraction(kind.cost),
                        kind.limit < 0 ? null : BigInteger.valueOf(kind.limit)))
            .toList();
    IntVector least = IntVector.of(x, y);
    IntVector most = IntVector.of(x + slack, y + slack);
    if (!asForms) {
      return slack < 0
          ? Model.covering(families, least)
          : Model.between(families, least, most.toList());
    }
    List<IntVector> forms =
        List.of(IntVector.of(1, 0), IntVector.of(0, 1), IntVector.of(-1, 0), IntVector.of(0, -1));
    int rows = slack < 0 ? 2 : 4;
    return Model.general(
        2, families, forms.subList(0, rows), least.concat(most.negate()).slice(0, rows));
  }

  /**
   * The least cost in units of the model, or {@link #NO_PLAN}; and the fewest patterns at that
   * cost.
   */
  public record Best(BigInteger cost, BigInteger patterns) {
    public boolean exists() {
      return cost.intValue() != NO_PLAN;
    }
  }

  public Best best() {
    int[][] least = new int[x + 1 + Math.max(0, slack)][y + 1 + Math.max(0, slack)];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, NO_PLAN));
    least[0][0] = 0;
    IntVector costs = IntVector.of(kinds.stream().mapToLong(Kind::cost).toArray()).primitive();
    for (int k = 0; k < kinds.size(); k++) {
      Kind kind = kinds.get(k);
      for (int pass = kind.limit < 0 ? 1 : kind.limit; pass > 0; pass--) {
        int[][] from =
            kind.limit < 0 ? least : Arrays.stream(least).map(int[]::clone).toArray(int[][]::new);
        addPatterns(from, kind.points, costs.get(k).intValue() * PATTERNS + 1, least);
      }
    }
    int best =
        Arrays.stream(least)
            .skip(x)
            .flatMapToInt(row -> Arrays.stream(row).skip(y))
            .min()
            .orElseThrow();
    return new Best(
        BigInteger.valueOf(best == NO_PLAN ? NO_PLAN : best / PATTERNS),
        BigInteger.valueOf(best % PATTERNS));
  }

  private void addPatterns(int[][] from, List<IntVector> points, int weight, int[][] to) {
    for (int i = 0; i < from.length; i++) {
      for (int j = 0; j < from[i].length; j++) {
        for (IntVector point : points) {
          int a = Math.min(i + point.get(0).intValue(), slack < 0 ? x : Integer.MAX_VALUE);
          int b = Math.min(j + point.get(1).intValue(), slack < 0 ? y : Integer.MAX_VALUE);
          if (a < to.length && b < to[a].length) {
            to[a][b] = Math.min(to[a][b], from[i][j] + weight);
          }
        }
      }
    }
  }
}
