package org.intcone.scheduling;

import org.intcone.internal.Budget;

/** Counts the steps of one attempt at a search, and watches the clock. */
final class Effort {
  /** Ends an attempt that has used its steps. */
  static final class Spent extends Exception {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private static final int STEPS_PER_CHECK = 1 << 12;

  private final Budget budget;
  private final long allowed;
  private long steps;
  private long checked;

  Effort(long allowed, Budget budget) {
    this.allowed = allowed;
    this.budget = budget;
  }

  void spend(long more) throws Spent {
    steps += more;
    if (steps - checked >= STEPS_PER_CHECK) {
      checked = steps;
      budget.check();
    }
    if (steps > allowed) {
      throw new Spent();
    }
  }
}
