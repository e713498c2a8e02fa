package org.intcone.ilp.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.jspecify.annotations.Nullable;

/** The best plan and the best bound of a solve, shared by its threads. */
final class Incumbent {
  private final Model model;
  private final Budget budget;
  private final Runnable onSettled;
  private List<Use> plan = List.of();
  private volatile @Nullable BigInteger cost;
  private volatile @Nullable BigInteger bound;
  private volatile boolean exhausted;
  private @Nullable IntVector prices;

  /** Reports to the budget's listener, and runs the action once the gap is closed. */
  Incumbent(Model model, Budget budget, Runnable onSettled) {
    this.onSettled = onSettled;
    this.model = model;
    this.budget = budget;
    this.bound = Node.root(model).bound();
  }

  /** Keeps the node's fixed patterns with these, if in exact arithmetic they are a better plan. */
  void offer(Node node, List<Use> more) {
    List<Use> uses = new ArrayList<>(node.fixed());
    uses.addAll(more);
    if (excludes(model.cost(uses))) {
      return;
    }
    Node done = Node.root(model).fix(uses);
    if (done.isComplete()) {
      keep(done);
    }
  }

  private synchronized void keep(Node done) {
    if (!excludes(done.fixedCost())) {
      plan = done.fixed();
      cost = done.fixedCost();
      announce();
    }
  }

  /**
   * Records that no plan costs less, unless the best one does, with the prices that show it if any
   * do.
   */
  synchronized void raise(BigInteger proved, @Nullable IntVector certificate) {
    BigInteger known = bound;
    if (known == null || proved.compareTo(known) > 0) {
      bound = proved;
      prices = certificate == null ? prices : certificate.primitive();
      announce();
    }
  }

  /** Records that there is no better plan; so none at all, if none is known. */
  synchronized void exhaust() {
    exhausted = true;
    announce();
  }

  private void announce() {
    BigInteger best = cost;
    BigInteger proved = bound();
    budget.report(
        best == null ? null : model.unit().multiply(best),
        proved == null ? null : model.unit().multiply(proved));
    if (isSettled()) {
      onSettled.run();
    }
  }

  boolean isSettled() {
    BigInteger proved = bound;
    return exhausted || (proved != null && excludes(proved));
  }

  /** Tells whether a plan of at least this cost is no improvement. */
  boolean excludes(BigInteger least) {
    BigInteger best = cost;
    return best != null && least.compareTo(best) >= 0;
  }

  /** Returns the greatest cost that is an improvement, or null when any plan is. */
  @Nullable BigInteger cutoff() {
    BigInteger best = cost;
    return best == null ? null : best.subtract(BigInteger.ONE);
  }

  @Nullable BigInteger cost() {
    return cost;
  }

  @Nullable BigInteger bound() {
    return isSettled() ? cost : bound;
  }

  synchronized @Nullable IntVector prices() {
    return prices;
  }

  synchronized List<Use> plan() {
    return plan;
  }
}
