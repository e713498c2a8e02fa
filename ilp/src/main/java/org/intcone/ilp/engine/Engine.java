package org.intcone.ilp.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.ilp.engine.dive.Diver;
import org.intcone.ilp.engine.master.ColumnGeneration.Goal;
import org.intcone.ilp.engine.master.Relaxer;
import org.intcone.ilp.engine.master.Request;
import org.intcone.ilp.engine.master.RootRelaxation;
import org.intcone.ilp.engine.model.Column;
import org.intcone.ilp.engine.model.Incumbent;
import org.intcone.ilp.engine.model.Model;
import org.intcone.ilp.engine.model.Node;
import org.intcone.ilp.engine.model.Use;
import org.intcone.ilp.engine.pricing.PatternOracle;
import org.intcone.ilp.pattern.Combination;
import org.intcone.ilp.pattern.Relaxation;
import org.intcone.internal.Budget;
import org.intcone.internal.SecondThread;
import org.intcone.lattice.IntVector;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.jspecify.annotations.Nullable;

/** One solve of a {@link Model}: what the caller knows and wants, and the result. */
public final class Engine {
  /**
   * The most rows that are searched; with more, only the model's quick heuristic runs. Each takes
   * up to about 40 kB for its patterns, its share of the factors and its row of a pricing table.
   */
  public static final int MOST_ROWS =
      (int) Math.max(2000, Math.min(1_000_000, Runtime.getRuntime().maxMemory() / 80_000));

  private static final String NO_PLAN = "no combination of the patterns reaches the target";
  private static final String NO_END = "patterns of negative cost can be repeated without end";

  private static final SideSearch NO_SIDE_SEARCH = (work, state) -> Long.MAX_VALUE / 2;
  private static final long TURN_APART = 1_000_000;

  private final Model model;
  private final Budget budget;

  /** The budget of the search, which also ends when the incumbent is settled. */
  private final Budget running;

  private final Incumbent incumbent;
  private final List<Column> seeds = new ArrayList<>();
  private SideSearch sideSearch = NO_SIDE_SEARCH;
  private boolean sideSearchIsApart;
  private long mostWork = Long.MAX_VALUE;

  /** Prepares a solve that reports to the budget's listener and keeps its limits. */
  public Engine(Model model, Budget budget) {
    this.model = model;
    this.budget = budget;
    this.running = budget.child(Limits.none());
    this.incumbent = new Incumbent(model, budget, running::cancel);
  }

  /** Supplies a plan to start from. If it misses the target, its patterns are first columns. */
  public void offer(List<Use> plan) {
    plan.forEach(use -> seeds.add(use.column()));
    if (!model.target().sides().areContradictory()) {
      incumbent.offer(plan);
    }
  }

  /** Supplies a plan as {@link #offer(List)} does. */
  public void offer(Map<Column, BigInteger> plan) {
    offer(plan.entrySet().stream().map(e -> new Use(e.getKey(), e.getValue())).toList());
  }

  /** Supplies a plan as {@link #offer(List)} does. */
  public void offer(Combination plan) {
    offer(
        plan.terms().stream()
            .map(t -> new Use(Column.of(t.generator(), t.point(), model.dimension()), t.count()))
            .toList());
  }

  /**
   * Supplies a proved bound in units of the model, with the prices behind it if there are any.
   * Column generation starts from those prices.
   */
  public void raise(BigInteger bound, @Nullable IntVector prices) {
    incumbent.raise(bound, prices);
  }

  /**
   * Asks only whether some plan costs at most so much, in units of the model. The solve ends at the
   * first such plan, or with a bound above that cost.
   */
  public void aim(BigInteger cost) {
    incumbent.aim(cost);
  }

  /** Gives a search of the caller's own about as much work as the engine does itself. */
  public void alongside(SideSearch search) {
    sideSearch = search;
  }

  /**
   * Runs a search {@link #alongside}, or on the second thread if there is one. The engine then
   * makes its own dives.
   */
  public void apart(SideSearch search) {
    sideSearch = search;
    sideSearchIsApart = budget.limits().threads() > 1;
  }

  /** Ends the solve, unproved, after about so many elementary steps. */
  public void limitWork(long steps) {
    mostWork = steps;
  }

  /** Returns the prices on the coordinates that gave the best bound at the root, if any did. */
  public Optional<IntVector> prices() {
    return Optional.ofNullable(incumbent.prices());
  }

  /** Solves until the gap is closed or a limit is reached. */
  public Outcome solve() {
    return new Outcome(solveSparse().map(this::dense), prices());
  }

  /** Solves as {@link #solve} does, and returns the plan with one use for each pattern. */
  public Result<List<Use>> solveSparse() {
    Search search = null;
    try {
      if (model.target().sides().areContradictory()) {
        return Result.infeasible(NO_PLAN);
      } else if (!incumbent.isSettled() && model.rows() > MOST_ROWS) {
        Diver.complete(Node.root(model), incumbent);
        budget.noteOutOfMemory();
      } else if (!incumbent.isSettled()) {
        Limits limits = sideSearchIsApart ? budget.limits().withThreads(1) : budget.limits();
        SideSearch inTurns = sideSearchIsApart ? NO_SIDE_SEARCH : sideSearch;
        search = new Search(model, running, limits, incumbent, inTurns, mostWork);
        run(search);
      }
    } catch (LimitReachedException | PatternOracle.GaveUp e) {
      // The incumbent holds all that was found and proved.
    } catch (OutOfMemoryError e) {
      budget.noteOutOfMemory();
    } catch (Relaxer.Unbounded e) {
      return unboundedIf(
          new Engine(model.withoutCosts(), budget.child(Limits.none())).solveSparse());
    }
    return result().withNodes(search == null ? 0 : search.nodes());
  }

  private void run(Search search) {
    if (sideSearchIsApart) {
      SecondThread.beside("intcone-side", running, this::searchApart, () -> search.run(seeds));
    } else {
      search.run(seeds);
    }
  }

  private void searchApart() {
    while (!running.expired()) {
      sideSearch.turn(TURN_APART, incumbent);
    }
  }

  /** A relaxation without a least value makes the problem unbounded only if that has a solution. */
  private static <S> Result<S> unboundedIf(Result<S> any) {
    if (any.solution().isPresent()) {
      return Result.unbounded(NO_END);
    }
    return any.status() == Status.INFEASIBLE ? any : Result.unknown(null);
  }

  /** Solves the relaxation exactly, as far as the limits and the pricers allow. */
  public Result<Relaxation> relax() {
    if (model.target().sides().areContradictory()) {
      return Result.infeasible(NO_PLAN);
    }
    if (model.rows() > MOST_ROWS) {
      budget.noteOutOfMemory();
      return Result.unknown(null);
    }
    try {
      List<Column> first = new ArrayList<>(seeds);
      first.addAll(
          Diver.complete(Node.root(model), new Incumbent(model, Budget.unlimited(), () -> {})));
      Relaxer relaxer = new Relaxer(model, budget, 1, budget::check);
      relaxer.centreOn(incumbent.prices(), incumbent.bound());
      return RootRelaxation.solve(relaxer, Node.root(model).withHint(first), NO_PLAN);
    } catch (LimitReachedException e) {
      return Result.unknown(null);
    } catch (Relaxer.Unbounded e) {
      return unboundedIf(new Engine(model.withoutCosts(), budget.child(Limits.none())).relax());
    }
  }

  /** Returns the prices of the root's relaxation if they show that every plan costs this much. */
  public Optional<IntVector> certify(BigInteger cost) {
    BigInteger less = cost.subtract(BigInteger.ONE);
    Incumbent proof = new Incumbent(model, Budget.unlimited(), () -> {});
    proof.raise(less, null);
    try {
      Relaxer relaxer = new Relaxer(model, budget, 1, budget::check);
      relaxer.centreOn(incumbent.prices(), incumbent.bound());
      relaxer.relax(
          Node.root(model).withHint(seeds).withBound(less),
          Request.of(less, Goal.BOUND)
              .overAllPatterns()
              .observedBy(
                  (loop, master) ->
                      proof.raise(Objects.requireNonNull(loop.bound()), loop.prices())));
    } catch (LimitReachedException e) {
      // The bound tells whether the prices were found.
    }
    return Optional.ofNullable(less.equals(proof.bound()) ? null : proof.prices());
  }

  private Result<List<Use>> result() {
    BigInteger cost = incumbent.cost();
    BigInteger proved = incumbent.bound();
    BigFraction bound = proved == null ? null : model.unit().multiply(proved);
    if (cost == null) {
      return incumbent.isInfeasible() ? Result.infeasible(NO_PLAN) : Result.unknown(bound);
    }
    Map<Column, BigInteger> counts = new LinkedHashMap<>();
    incumbent.plan().forEach(use -> counts.merge(use.column(), use.count(), BigInteger::add));
    List<Use> plan = new ArrayList<>();
    counts.forEach((column, count) -> plan.add(new Use(column, count)));
    return Result.of(plan, model.unit().multiply(cost), bound);
  }

  private Combination dense(List<Use> plan) {
    List<Combination.Term> terms = new ArrayList<>();
    for (Use use : plan) {
      Column column = use.column();
      terms.add(new Combination.Term(column.family, column.point(model.dimension()), use.count()));
    }
    return new Combination(terms);
  }
}
