package org.intcone.binpacking.auto;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.intcone.binpacking.classic.Bins;
import org.intcone.binpacking.classic.DualBound;
import org.intcone.binpacking.classic.RoundingBound;
import org.intcone.binpacking.classic.ThresholdSweep;
import org.intcone.binpacking.completion.BinCompletion;
import org.intcone.binpacking.completion.BinCompletion.Verdict;
import org.intcone.binpacking.completion.PlanSearch;
import org.intcone.binpacking.completion.WordOrder;
import org.intcone.binpacking.knapsack.StockSolver;
import org.intcone.ilp.engine.Engine;
import org.intcone.ilp.engine.model.Model;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.intcone.solve.LimitReachedException;
import org.jspecify.annotations.Nullable;

/**
 * The default method of bin packing, cheapest step first: a fit heuristic and levelled loads
 * against a fast bound; lifted sizes and bin completion when that bound leaves almost no waste; a
 * short search for a better plan; and then the engine, in turns with that search.
 */
public final class AutoPacking {
  /** An order is tight when the waste is at most this part of one bin. */
  private static final int TIGHT = 32;

  /** Up to so many sizes, a bound that bin completion proved is worth a second proof by prices. */
  private static final int MOST_CERTIFIED_TYPES = 300;

  /** Past so many sizes, the linear program takes long enough to pack parts again first. */
  private static final int MANY_TYPES = 1000;

  /** Past so many sizes, levelling the loads of the bins is worth a try before all else. */
  private static final int LEVELLED_TYPES = 20;

  private static final int MOST_FUTILE_STEPS = 300;

  /** The work of the plan search before the engine, for each pair of sizes and in all. */
  private static final long START_PER_PAIR = 10;

  private static final long LONGEST_START = 200_000_000;

  /**
   * A tight order with few patterns gets this much for each triple: its dives are slow and fail.
   */
  private static final double TIGHT_START_PER_TRIPLE = 1;

  private static final double LEAST_TIGHT_START = 8e7;
  private static final double LONGEST_TIGHT_START = 4e9;

  /** In one dimension, what the local search misses at its start it rarely finds later. */
  private static final int LOCAL_SEARCH_TOLL = 8;

  private final WholeOrder order;
  private final @Nullable BigInteger aim;
  private final Budget budget;
  private final Gap gap;

  private AutoPacking(WholeOrder order, List<Bins> plan, @Nullable BigInteger aim, Budget budget) {
    this.order = order;
    this.aim = aim;
    this.budget = budget;
    this.gap = new Gap(plan, aim, budget);
    DualBound fast = new ThresholdSweep(order.sizes(), order.demands(), order.capacity()).lStar(20);
    gap.raise(fast.bins(), fast.prices());
    if (gap.isOpen()) {
      DualBound rounded = RoundingBound.best(order.sizes(), order.demands(), order.capacity());
      if (rounded.bins().compareTo(fast.bins()) > 0) {
        gap.raise(rounded.bins(), rounded.prices());
      }
    }
  }

  /**
   * Searches for the fewest bins, until they are proved or the budget ends.
   *
   * @param start bins that fit, to start from; they need not hold exactly the order
   */
  public static BoundedPlan solve(WholeOrder order, List<Bins> start, Budget budget) {
    return new AutoPacking(order, FirstPlan.of(order, start, budget), null, budget).run(true);
  }

  /**
   * Decides whether the order fits so many bins. The search ends as soon as the plan has no more
   * bins, or the bound has more; an answer with neither means that the budget ended.
   */
  public static BoundedPlan decide(WholeOrder order, BigInteger bins, Budget budget) {
    return new AutoPacking(order, FirstPlan.of(order, List.of(), budget), bins, budget).run(true);
  }

  /** Runs all steps, or after lifting those that have not been tried. */
  private BoundedPlan run(boolean first) {
    try {
      if (gap.isOpen() && first && order.types() > LEVELLED_TYPES) {
        StockSolver.fill(order.sizes(), order.demands(), order.capacity(), gap.goal(), budget)
            .ifPresent(plan -> gap.offer(Bins.of(plan)));
      }
      if (gap.isOpen()) {
        Optional<WordOrder> words =
            WordOrder.of(List.of(order.sizes()), order.demands(), IntVector.of(order.capacity()));
        boolean tight = words.isPresent() && isTight();
        Optional<SizeLifting> lifting =
            first && tight && order.waste(gap.goal()).signum() > 0
                ? SizeLifting.of(order, budget)
                : Optional.empty();
        if (lifting.isPresent()) {
          return runLifted(lifting.get());
        }
        search(words.map(few -> new PlanSearch(few, budget)).orElse(null), tight);
      }
    } catch (LimitReachedException e) {
      // The plan and the bound so far stand.
    } catch (OutOfMemoryError e) {
      budget.noteOutOfMemory();
    }
    return gap.best();
  }

  private boolean isTight() {
    return order.waste(gap.goal()).multiply(BigInteger.valueOf(TIGHT)).compareTo(order.capacity())
        <= 0;
  }

  private BoundedPlan runLifted(SizeLifting lifting) {
    BoundedPlan known = gap.best();
    AutoPacking lifted = new AutoPacking(lifting.order(), lifting.forth(known.plan()), aim, budget);
    lifted.gap.raise(known.bound(), null);
    BoundedPlan found = lifting.back(lifted.run(false));
    return found.bound().equals(known.bound())
        ? new BoundedPlan(found.plan(), known.bound(), known.prices(), found.nodes())
        : found;
  }

  private void search(@Nullable PlanSearch plans, boolean tight) {
    if (tight) {
      completeBins();
    }
    if (plans != null) {
      searchPlans(plans);
    }
    if (order.types() > MANY_TYPES) {
      repack(plans);
    }
    if (gap.isOpen() && order.types() <= Engine.MOST_ROWS) {
      gap.close(model(), plans, LOCAL_SEARCH_TOLL, isTight() ? 1 : LOCAL_SEARCH_TOLL);
    }
  }

  private Model model() {
    return StockSolver.model(order.sizes(), order.demands(), order.capacity(), budget);
  }

  /** Tries to decide whether a tight bound can be met. */
  private void completeBins() {
    if (order.capacity().bitLength() > Integer.SIZE
        || !BinCompletion.suits(order.types(), order.capacity().longValueExact())) {
      return;
    }
    BinCompletion attempt =
        new BinCompletion(
            Numbers.longs(order.sizes().toList()),
            Numbers.longs(order.demands().toList()),
            order.capacity().longValueExact(),
            order.waste(gap.goal()).longValueExact(),
            budget);
    Verdict verdict = attempt.decide();
    if (verdict == Verdict.FITS) {
      gap.offer(Bins.ofListed(attempt.bins()));
    } else if (verdict == Verdict.DOES_NOT_FIT) {
      BigInteger more = gap.goal().add(BigInteger.ONE);
      gap.raise(more, null);
      if (aim == null && order.types() <= MOST_CERTIFIED_TYPES && !gap.isOpen()) {
        gap.raise(more, gap.engine(model()).certify(more).orElse(null));
      }
    }
  }

  /** Gives the plan search a small part of the work that the linear program is likely to take. */
  private void searchPlans(PlanSearch plans) {
    long types = order.types();
    long slice = Math.min(LONGEST_START, START_PER_PAIR * types * types);
    double longest =
        Math.min(
            LONGEST_TIGHT_START,
            Math.max(LEAST_TIGHT_START, TIGHT_START_PER_TRIPLE * Math.pow(order.types(), 3)));
    for (long done = 0;
        gap.isOpen() && (done == 0 || (done < longest && isTight() && plans.hasFewPatterns())); ) {
      done += 1 + gap.improve(plans, slice);
    }
  }

  /**
   * Packs parts again while that helps. If the engine cannot take the order, this goes on in turns
   * with the plan search until the time is over, or without a time limit until it has long failed.
   */
  private void repack(@Nullable PlanSearch plans) {
    boolean last = order.types() > Engine.MOST_ROWS;
    long patience =
        !last ? 3 : budget.limits().time().isPresent() ? Long.MAX_VALUE : MOST_FUTILE_STEPS;
    Repacking repacking = new Repacking(order, budget);
    List<Bins> current = gap.best().plan();
    for (long futile = 0; futile < patience && gap.isOpen(); futile++) {
      BigInteger before = gap.best().bins();
      current = repacking.step(current);
      if (!gap.offer(current) && last && plans != null) {
        gap.improve(plans, LONGEST_START / 4);
      }
      if (!gap.best().bins().equals(before)) {
        current = gap.best().plan();
        futile = -1;
      }
    }
  }
}
