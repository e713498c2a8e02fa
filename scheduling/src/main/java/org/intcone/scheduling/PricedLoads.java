package org.intcone.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.intcone.ilp.pattern.Box;
import org.intcone.ilp.pattern.PatternSet;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Limits;

/** The loads of one type of machine, known through the most valuable ones. */
final class PricedLoads implements PatternSet {
  /** Up to this many ticks, dynamic programming gets a long first attempt. */
  private static final int SHORT_HORIZON_BITS = 14;

  private static final int FEW_COPIES_BITS = 12;
  private static final long FIRST_STEPS = 1 << 13;
  private static final long LONG_STEPS = 1 << 24;
  private static final int GROWTH_BITS = 2;

  private final Windows windows;

  PricedLoads(Windows windows) {
    this.windows = windows;
  }

  @Override
  public Box bounds() {
    return Box.upTo(windows.most());
  }

  /** Removing a job keeps a load feasible, so a job without a positive price stays at its least. */
  @Override
  public Optional<IntVector> best(IntVector prices, Box box, Limits limits) {
    int dimension = windows.dimension();
    IntVector wanted =
        IntVector.generate(
            dimension, j -> (prices.get(j).signum() > 0 ? box.upper() : box.lower()).get(j));
    List<Window> undated = windows.undated();
    Load tail = Load.of(undated, k -> wanted.get(undated.get(k).job()));
    IntVector upper = wanted.subtract(tail.counts(dimension));
    IntVector lower = IntVector.generate(dimension, j -> box.lower().get(j).min(upper.get(j)));
    List<Window> active =
        windows.dated().stream().filter(w -> upper.get(w.job()).signum() > 0).toList();
    return search(active, prices, new Box(lower, upper), Budget.start(limits))
        .map(load -> load.followedBy(tail).toPattern(dimension));
  }

  /** Lets the exact searches that apply take turns, with ever more steps, until one finishes. */
  private Optional<Load> search(List<Window> active, IntVector prices, Box box, Budget budget) {
    boolean nested = Window.anyNested(active);
    boolean interrupts = nested && windows.preemptive();
    List<Attempt> attempts = new ArrayList<>();
    if (!interrupts && (isShort(active) || hasFewCopies(box))) {
      long least = isShort(active) ? LONG_STEPS : 0;
      attempts.add(
          steps ->
              SequenceSearch.best(active, prices, box, new Effort(Math.max(least, steps), budget)));
    }
    if ((interrupts || !nested) && PreemptiveSearch.suits(active)) {
      attempts.add(steps -> PreemptiveSearch.best(active, prices, box, new Effort(steps, budget)));
    }
    boolean alone = attempts.isEmpty();
    attempts.add(
        steps ->
            LatticeSearch.best(
                active, interrupts, prices, box, alone ? Long.MAX_VALUE : steps, budget));
    for (long steps = FIRST_STEPS; steps > 0; steps <<= GROWTH_BITS) {
      for (Attempt attempt : attempts) {
        try {
          return attempt.run(steps);
        } catch (Effort.Spent e) {
          budget.check();
        }
      }
    }
    throw new LimitReachedException();
  }

  private static boolean isShort(List<Window> windows) {
    return windows.stream().allMatch(w -> w.length().bitLength() <= SHORT_HORIZON_BITS);
  }

  private static boolean hasFewCopies(Box box) {
    return box.upper().subtract(box.lower()).toList().stream()
        .allMatch(range -> range.bitLength() <= FEW_COPIES_BITS);
  }

  private interface Attempt {
    Optional<Load> run(long steps) throws Effort.Spent;
  }
}
