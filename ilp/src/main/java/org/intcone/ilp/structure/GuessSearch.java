package org.intcone.ilp.structure;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.Combinations;
import org.intcone.geometry.LinearProgram;
import org.intcone.geometry.LpSolution;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.Lenstra;
import org.intcone.ilp.pattern.Combination;
import org.intcone.ilp.structure.Totals.Block;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.jspecify.annotations.Nullable;

/** The order and the pruning of the guesses of {@link GoemansRothvoss}. */
final class GuessSearch {
  /** So many cost levels are searched one by one, where pruning is strong, before all the rest. */
  private static final int SINGLE_LEVELS = 3;

  /** What is left to guess for a block: subsets of the vertices, and up to so many singles. */
  private record Choices(Block block, List<IntVector> vertices, int mostSingles) {}

  private final Totals totals;
  private final Budget budget;
  private IntVector cost;
  private boolean unboundedIfFeasible;
  private @Nullable BigInteger bound;
  private @Nullable BigInteger bestCost;
  private @Nullable Combination best;
  private long guesses;

  GuessSearch(Totals totals, Budget budget) {
    this.totals = totals;
    this.budget = budget;
    this.cost = totals.cost();
  }

  Result<Combination> run() {
    try {
      search();
      bound = bestCost;
      if (best == null) {
        return Result.<Combination>infeasible("no sum of the generators' points lies in the target")
            .withNodes(guesses);
      }
    } catch (LimitReachedException e) {
      // The best solution and bound so far are the answer.
      if (best == null) {
        return Result.<Combination>unknown(shown(bound)).withNodes(guesses);
      }
    }
    Result<Combination> result =
        unboundedIfFeasible || bestCost == null
            ? Result.unbounded("points of negative total cost can be added without end")
            : Result.of(best, totals.unscaled(bestCost), shown(bound));
    return result.withNodes(guesses);
  }

  private void search() {
    Polyhedron region = totals.allowed();
    for (int level = 0; level <= SINGLE_LEVELS && best == null; level++) {
      Optional<IntVector> relaxed = relax(region);
      if (relaxed.isEmpty()) {
        return;
      }
      BigInteger least = cost.dot(relaxed.get());
      bound = least;
      budget.report(null, shown(bound));
      Optional<Combination> direct = decompose(relaxed.get());
      if (direct.isPresent()) {
        record(direct.get(), least);
      } else {
        guessAll(level < SINGLE_LEVELS ? region.withAtMost(cost, least) : region);
        region = region.withAtLeast(cost, least.add(ONE));
      }
    }
  }

  /**
   * Returns the cheapest integer totals that fractional weights give. If there is no cheapest, a
   * multiple of the improving ray has integer weights, so only feasibility is left to decide.
   */
  private Optional<IntVector> relax(Polyhedron region) {
    Result<IntVector> relaxed =
        finished(Lenstra.minimize(region.intersect(totals.hulls()), cost, budget.remaining()));
    if (relaxed.status() == Status.UNBOUNDED) {
      unboundedIfFeasible = true;
      cost = IntVector.zero(cost.dimension());
      return relax(region);
    }
    return relaxed.solution();
  }

  /** Tries for each block the guesses that its totals suggest. In the plane, one of them works. */
  private Optional<Combination> decompose(IntVector relaxed) {
    List<Combination.Term> terms = new ArrayList<>();
    for (Block block : totals.blocks()) {
      IntVector share = relaxed.slice(block.start(), block.countIndex() + 1);
      Optional<Combination> part =
          share.isZero() ? Optional.of(new Combination(List.of())) : decompose(block, share);
      if (part.isEmpty()) {
        return part;
      }
      terms.addAll(part.get().terms());
    }
    return Optional.of(new Combination(terms));
  }

  /**
   * Rounding down the weights of a simplex around the mean leaves at most d points to find, so that
   * many singles are tried.
   */
  private Optional<Combination> decompose(Block block, IntVector share) {
    List<IntVector> simplex = simplexAround(block.cover().vertices(), share);
    Polyhedron exactly = Polyhedron.box(share, share);
    Optional<Combination> found = Optional.empty();
    for (int singles = 0; singles < share.dimension() && found.isEmpty(); singles++) {
      List<Guess> guess = List.of(block.guess(simplex, singles));
      found = finished(attempt(guess, exactly, IntVector.zero(share.dimension()))).solution();
    }
    return found;
  }

  /** Returns the vertices on which fractional weights give the totals with the least variance. */
  private List<IntVector> simplexAround(List<IntVector> vertices, IntVector share) {
    LinearProgram dual = LinearProgram.inDimension(share.dimension());
    vertices.forEach(vertex -> dual.addRow(vertex.concat(IntVector.of(1)), vertex.dot(vertex)));
    return dual.maximize(share, budget.remaining()).basis().stream().map(vertices::get).toList();
  }

  /** Tries every guess that Theorem 3 calls for and that the relaxation does not rule out. */
  private void guessAll(Polyhedron region) {
    List<Choices> choices = new ArrayList<>();
    for (Block block : totals.blocks()) {
      List<IntVector> usable =
          block.cover().vertices().stream().filter(v -> isUsable(block, v, region)).toList();
      choices.add(new Choices(block, usable, mostSingles(block, region)));
    }
    extend(new ArrayList<>(), choices, region);
  }

  private boolean isUsable(Block block, IntVector vertex, Polyhedron region) {
    Polyhedron using = region.intersect(totals.hullsWith(block, vertex));
    return finished(Lenstra.find(using, budget.remaining())).solution().isPresent();
  }

  private int mostSingles(Block block, Polyhedron region) {
    if (block.cover().hasOnlyVertices()) {
      return 0;
    }
    LpSolution most =
        LinearProgram.over(region.intersect(totals.hulls()))
            .maximize(totals.count(block), budget.remaining());
    BigInteger limit = BigInteger.valueOf(supportLimit(block));
    return (most.status() == Status.OPTIMAL ? Numbers.floor(most.value()).min(limit) : limit)
        .intValue();
  }

  /** Returns 4 to the power of the block's dimension, or more than any search reaches. */
  private static int supportLimit(Block block) {
    return 1 << Math.min(30, 2 * block.cover().polytope().dimension());
  }

  /** Guesses for the next block. Returns true once a solution meets the bound. */
  private boolean extend(List<Guess> chosen, List<Choices> choices, Polyhedron region) {
    if (chosen.size() == choices.size()) {
      Polyhedron better =
          bestCost == null ? region : region.withAtMost(cost, bestCost.subtract(ONE));
      Result<Combination> result = attempt(chosen, better, cost);
      result
          .solution()
          .ifPresent(found -> record(found, Numbers.floor(result.objective().orElseThrow())));
      finished(result);
      return bestCost != null && bestCost.equals(bound);
    }
    Choices next = choices.get(chosen.size());
    int size = Math.min(next.vertices.size(), supportLimit(next.block));
    for (int singles = 0; singles <= next.mostSingles; singles++) {
      for (int[] subset : new Combinations(next.vertices.size(), size)) {
        chosen.add(
            next.block.guess(Arrays.stream(subset).mapToObj(next.vertices::get).toList(), singles));
        if (extend(chosen, choices, region)) {
          return true;
        }
        chosen.remove(chosen.size() - 1);
      }
    }
    return false;
  }

  private Result<Combination> attempt(List<Guess> guess, Polyhedron region, IntVector objective) {
    if (budget.expired() || guesses == budget.limits().nodes().orElse(Long.MAX_VALUE)) {
      throw new LimitReachedException();
    }
    guesses++;
    return new GuessProgram(guess).minimize(region, objective, budget);
  }

  private void record(Combination solution, BigInteger scaledCost) {
    best = solution;
    bestCost = scaledCost;
    budget.report(shown(bestCost), shown(bound));
  }

  private @Nullable BigFraction shown(@Nullable BigInteger scaledCost) {
    return scaledCost == null || unboundedIfFeasible ? null : totals.unscaled(scaledCost);
  }

  private static <S> Result<S> finished(Result<S> result) {
    if (result.status() == Status.UNKNOWN || result.status() == Status.FEASIBLE) {
      throw new LimitReachedException();
    }
    return result;
  }
}
