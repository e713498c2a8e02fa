package org.intcone.scheduling;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intcone.ilp.Lenstra;
import org.intcone.ilp.pattern.Box;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Result;
import org.intcone.solve.Status;

/**
 * The most valuable load by Lenstra's algorithm, in a time that follows the digits of the counts.
 *
 * <p>With preemption the loads are the integer points of polytope (2). Without it, those in which
 * every copy lies in a piece (see {@link Slot}) come from the same polytope for the pieces. In any
 * other load a copy surrounds the window of an absent job, so the search goes on without that job.
 */
final class LatticeSearch {
  private static final int MAX_VARIABLES = 200;
  private static final long STEPS_PER_NODE = 128;

  private final IntVector prices;
  private final Box box;
  private final Budget budget;
  private long nodesLeft;
  private Optional<Load> best = Optional.empty();

  private LatticeSearch(IntVector prices, Box box, long nodes, Budget budget) {
    this.prices = prices;
    this.box = box;
    this.nodesLeft = nodes;
    this.budget = budget;
  }

  /** Returns the best load, if the nodes are worth no more than so many steps of other searches. */
  static Optional<Load> best(
      List<Window> windows,
      boolean preemptive,
      IntVector prices,
      Box box,
      long steps,
      Budget budget)
      throws Effort.Spent {
    long n = preemptive ? windows.size() : Slot.sequence(windows).size();
    long nodes = steps / (STEPS_PER_NODE + n * n * n / 2);
    if (n > MAX_VARIABLES || nodes < n) {
      throw new Effort.Spent();
    }
    LatticeSearch search = new LatticeSearch(prices, box, nodes, budget);
    if (preemptive) {
      return search.improve(windows);
    }
    search.branch(windows, Set.of());
    return search.best;
  }

  /** Searches the loads of these windows in which no copy surrounds the window of a kept job. */
  private void branch(List<Window> windows, Set<Window> kept) throws Effort.Spent {
    List<Slot> slots = Slot.sequence(windows);
    List<Window> pieces = slots.stream().filter(Slot::isPiece).map(Slot::window).toList();
    Optional<Load> found = improve(pieces);
    if (found.isPresent()) {
      best = found;
    }
    Set<Window> tried = new HashSet<>(kept);
    for (Slot slot : slots) {
      Window inner = slot.place();
      if (!slot.isPiece() && box.lower().get(inner.job()).signum() == 0 && tried.add(inner)) {
        List<Window> rest = windows.stream().filter(w -> !w.equals(inner)).toList();
        if (improve(rest).isPresent()) {
          branch(rest, tried);
        }
      }
    }
  }

  /** Returns the best load that fits the windows with preemption, if it beats the best so far. */
  private Optional<Load> improve(List<Window> windows) throws Effort.Spent {
    int n = windows.size();
    if (n == 0) {
      return Optional.of(new Load(List.of()))
          .filter(load -> best.isEmpty() && box.lower().isZero());
    }
    IntVector objective = IntVector.generate(n, k -> prices.get(windows.get(k).job()));
    Rows rows = constraints(windows);
    best.ifPresent(load -> rows.atLeast(objective, load.value(prices).add(ONE)));
    Result<IntVector> result =
        Lenstra.maximize(rows.polyhedron(), objective, budget.remaining().withNodes(nodesLeft));
    nodesLeft -= Math.max(1, result.nodes());
    budget.check();
    if (nodesLeft < 0
        || (result.status() != Status.OPTIMAL && result.status() != Status.INFEASIBLE)) {
      throw new Effort.Spent();
    }
    return result.solution().map(point -> Load.of(windows, point::get));
  }

  private Rows constraints(List<Window> windows) {
    int n = windows.size();
    Rows rows = new Rows(n);
    for (int k = 0; k < n; k++) {
      rows.atLeast(rows.variable(k), ZERO);
    }
    for (int j = 0; j < box.dimension(); j++) {
      int job = j;
      if (box.upper().get(job).signum() > 0) {
        IntVector copies = IntVector.generate(n, k -> windows.get(k).job() == job ? ONE : ZERO);
        rows.between(copies, box.lower().get(job), box.upper().get(job));
      }
    }
    for (Interval interval : Interval.of(windows)) {
      rows.atMost(interval.work(windows), interval.length());
    }
    return rows;
  }
}
