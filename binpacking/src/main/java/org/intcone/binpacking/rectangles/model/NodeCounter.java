package org.intcone.binpacking.rectangles.model;

import org.intcone.internal.Budget;
import org.intcone.solve.LimitReachedException;

/** Counts the nodes of a search on one thread, and stops it at the limits of a budget. */
public final class NodeCounter {
  private final Budget budget;
  private long total;

  /** Starts at zero. */
  public NodeCounter(Budget budget) {
    this.budget = budget;
  }

  /** Counts a node, or throws {@link LimitReachedException} if no further one is allowed. */
  public void count() {
    if (total >= budget.limits().nodes().orElse(Long.MAX_VALUE)) {
      throw new LimitReachedException();
    }
    budget.check();
    total++;
  }

  /** Returns the nodes so far. */
  public long total() {
    return total;
  }
}
