package org.intcone.binpacking.rectangles.fit;

import org.intcone.internal.Budget;
import org.intcone.solve.LimitReachedException;

/**
 * Counts the work of one thread, in steps of a few nanoseconds, and polls the budget now and then.
 * Searches steer by this count and not by the clock, so that a run is repeatable.
 */
public final class Meter {
  private static final long POLL_INTERVAL = 50_000;

  /** The steps that count as one node of the limits. */
  private static final long NODE = 1000;

  private final Budget budget;
  private final long mostNodes;
  private long work;
  private long nextPoll;

  /** Starts at zero, without a limit on the work. */
  public Meter(Budget budget) {
    this(budget, Long.MAX_VALUE);
  }

  /** Starts at zero, and ends after so many nodes. */
  public Meter(Budget budget, long mostNodes) {
    this.budget = budget;
    this.mostNodes = mostNodes;
  }

  /** Counts steps; throws {@link LimitReachedException} when the budget has run out. */
  public void add(long steps) {
    work += steps;
    if (work >= nextPoll) {
      check();
      nextPoll = work + POLL_INTERVAL;
    }
  }

  /** Throws {@link LimitReachedException} if the time or the nodes are spent. */
  public void check() {
    budget.check();
    if (work / NODE >= mostNodes) {
      throw new LimitReachedException();
    }
  }

  /** Returns the work so far in nodes, but no more than were allowed. */
  public long nodes() {
    return Math.min(work / NODE, mostNodes);
  }

  /** Returns the steps so far. */
  public long work() {
    return work;
  }

  /** Returns the budget. */
  public Budget budget() {
    return budget;
  }
}
