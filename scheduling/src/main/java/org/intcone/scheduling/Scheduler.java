package org.intcone.scheduling;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Limits;
import org.intcone.solve.Progress;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.jspecify.annotations.Nullable;

/** One call of a solver, with the best schedule and bound so far. */
final class Scheduler {
  /** Past this many job types the tables of the exact search outgrow memory. */
  private static final int MAX_EXACT_JOBS = 1000;

  private static final long FIRST_TRIAL_NODES = 16;

  private final Shop shop;
  private final Objective objective;
  private final Formulation formulation;
  private final Budget budget;
  private @Nullable Schedule best;
  private @Nullable BigFraction value;
  private BigFraction bound = BigFraction.ZERO;
  private long nodes;

  Scheduler(Scheduling problem, Formulation formulation, Limits limits) {
    this.budget = Budget.start(limits);
    this.shop = new Shop(problem);
    this.objective = problem.objective();
    this.formulation = formulation;
  }

  /** Solves by the cone alone. */
  Result<Schedule> solve() {
    return run(false);
  }

  /** Solves by the cone, after a quick plan that may make it unnecessary. */
  Result<Schedule> solveFromGreedy() {
    return run(true);
  }

  private Result<Schedule> run(boolean greedy) {
    List<Windows> windows = shop.windows(null);
    int misfit = misfit(windows);
    if (misfit >= 0) {
      return Result.infeasible(whyMisfit(shop.problem().jobs().get(misfit)));
    }
    offer(List.of());
    try {
      if (objective == Objective.MAKESPAN && !isProved()) {
        raise(shop.time(LowerBounds.makespan(shop, windows)));
      } else if (objective == Objective.COST && !isProved()) {
        raise(LowerBounds.cost(shop, windows));
      }
      if (greedy && !isProved()) {
        offer(GreedyPlan.of(shop, windows, budget));
      }
      if (!isProved() && !search(windows, greedy)) {
        return Result.<Schedule>infeasible("the fleet is too small to run every job in time")
            .withNodes(nodes);
      }
    } catch (LimitReachedException e) {
      return result();
    }
    return result();
  }

  private Result<Schedule> result() {
    Result<Schedule> result =
        best == null || value == null ? Result.unknown(bound) : Result.of(best, value, bound);
    return result.withNodes(nodes);
  }

  /** Returns a job that must run and fits none of the machines there are, or -1. */
  private int misfit(List<Windows> windows) {
    IntPredicate fits =
        j ->
            IntStream.range(0, windows.size())
                .anyMatch(
                    i -> shop.fleet(i).signum() > 0 && windows.get(i).most().get(j).signum() > 0);
    return IntStream.range(0, objective == Objective.TARDY ? 0 : shop.demand().dimension())
        .filter(j -> shop.demand().get(j).signum() > 0 && !fits.test(j))
        .findFirst()
        .orElse(-1);
  }

  private String whyMisfit(Job job) {
    boolean able =
        shop.problem().machines().stream()
            .anyMatch(
                m -> !m.count().equals(Optional.of(ZERO)) && job.timing(m.name()).isPresent());
    return "job "
        + Numbers.quote(job.name())
        + " fits no machine: "
        + (able
            ? "it takes longer than the time between its release and its deadline"
            : "the fleet has none that can run it");
  }

  /** Closes the gap, or returns false if there is no schedule. */
  private boolean search(List<Windows> windows, boolean greedy) {
    if (objective != Objective.MAKESPAN) {
      Limits limits = limits(Long.MAX_VALUE).withListener(this::relay);
      Result<List<Assignment>> result = cone(windows, limits);
      result.bound().ifPresent(this::raise);
      return result.status() != Status.INFEASIBLE;
    }
    if (greedy) {
      shortenGreedily();
    }
    if (best == null && trial(windows, Long.MAX_VALUE) == Status.INFEASIBLE) {
      return false;
    }
    if (!isProved()) {
      raise(shop.time(LowerBounds.fluidMakespan(shop, windows, shop.ticks(bound), budget)));
    }
    for (long trialNodes = FIRST_TRIAL_NODES; !isProved(); trialNodes *= 8) {
      bisect(windows, trialNodes);
    }
    return true;
  }

  private void shortenGreedily() {
    BigInteger low = shop.ticks(bound);
    while (value != null && low.compareTo(shop.ticks(value)) < 0) {
      BigInteger end = low.add(shop.ticks(value)).shiftRight(1);
      if (!offer(GreedyPlan.of(shop, shop.windows(end), budget))) {
        low = end.add(ONE);
      }
    }
  }

  /**
   * Narrows the makespan down. The optimum is seldom more than a job above the bound, so trials
   * start there and widen. Few values are makespans of anything when times have many digits, so
   * after two failures the next trial is just below the best schedule. A trial that runs out of
   * nodes counts as a failure here, but raises no bound.
   */
  private void bisect(List<Windows> windows, long trialNodes) {
    BigInteger reach =
        windows.stream()
            .flatMap(w -> w.all().stream())
            .map(Window::time)
            .reduce(ONE, BigInteger::max);
    BigInteger low = shop.ticks(bound);
    int failures = 0;
    while (value != null && low.compareTo(shop.ticks(value)) < 0) {
      BigInteger high = shop.ticks(value).subtract(ONE);
      BigInteger end = failures == 2 ? high : low.add(high).shiftRight(1).min(low.add(reach));
      Status status = trial(shop.windows(end), trialNodes);
      if (status == Status.INFEASIBLE) {
        raise(shop.time(end.add(ONE)));
      }
      if (status == Status.INFEASIBLE || status == Status.UNKNOWN) {
        failures++;
        reach = reach.shiftLeft(1);
        low = end.add(ONE);
      } else {
        failures = 0;
      }
    }
  }

  /** Asks whether the fleet can run every job in these windows, and keeps the schedule. */
  private Status trial(List<Windows> windows, long trialNodes) {
    if (misfit(windows) >= 0) {
      return Status.INFEASIBLE;
    }
    Result<List<Assignment>> result = cone(windows, limits(trialNodes));
    if (result.status() == Status.UNKNOWN && result.nodes() < trialNodes) {
      throw new LimitReachedException();
    }
    return result.status();
  }

  private Result<List<Assignment>> cone(List<Windows> windows, Limits limits) {
    budget.check();
    if (shop.demand().dimension() > MAX_EXACT_JOBS) {
      throw new LimitReachedException();
    }
    Result<List<Assignment>> result = formulation.solve(shop, windows, limits);
    nodes += result.nodes();
    result.solution().ifPresent(this::offer);
    return result;
  }

  private Limits limits(long mostNodes) {
    Limits given = budget.limits();
    long nodesLeft = Math.max(0, given.nodes().orElse(Long.MAX_VALUE) - nodes);
    return budget
        .remaining()
        .withThreads(given.threads())
        .withNodes(Math.min(mostNodes, nodesLeft));
  }

  private void relay(Progress progress) {
    progress.bound().ifPresent(this::raise);
    progress
        .objective()
        .filter(found -> value == null || found.compareTo(value) < 0)
        .ifPresent(found -> budget.report(found, bound));
  }

  /** Keeps the plan if it is the best so far, and tells whether it solves the problem at all. */
  private boolean offer(List<Assignment> plan) {
    Schedule schedule = shop.schedule(plan);
    if (objective != Objective.TARDY && !schedule.tardy().isEmpty()) {
      return false;
    }
    BigFraction offered = shop.value(schedule);
    if (value == null || offered.compareTo(value) < 0) {
      best = schedule;
      value = offered;
      budget.report(value, bound);
    }
    return true;
  }

  private void raise(BigFraction proved) {
    if (proved.compareTo(bound) > 0) {
      bound = proved;
      budget.report(value, bound);
    }
  }

  private boolean isProved() {
    return bound.equals(value);
  }
}
