package org.intcone.binpacking.auto;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.classic.Bins;
import org.intcone.binpacking.completion.PlanSearch;
import org.intcone.ilp.engine.Engine;
import org.intcone.ilp.engine.SideSearch;
import org.intcone.ilp.engine.model.Incumbent;
import org.intcone.ilp.engine.model.Model;
import org.intcone.ilp.engine.model.Use;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Progress;
import org.intcone.solve.Result;
import org.jspecify.annotations.Nullable;

/** The best packing and the best bound of a solve that counts bins, and the steps that close in. */
public final class Gap {
  /** What it takes to read one pattern of the engine's plan. */
  private static final long WORK_PER_PATTERN = 200;

  private final @Nullable BigInteger aim;
  private final Budget budget;
  private List<Bins> plan;
  private BigInteger bins;
  private BigInteger bound = BigInteger.ONE;
  private @Nullable IntVector prices;
  private long nodes;

  /**
   * Starts from a packing of at least one item.
   *
   * @param aim a number of bins, if the question is only whether so many suffice
   */
  public Gap(List<Bins> plan, @Nullable BigInteger aim, Budget budget) {
    this.plan = plan;
    this.bins = Bins.total(plan);
    this.aim = aim;
    this.budget = budget;
  }

  /** Reports the state, and tells whether the question is still open. */
  public boolean isOpen() {
    budget.report(new BigFraction(bins), new BigFraction(bound));
    return bins.compareTo(goal()) > 0 && (aim == null || bound.compareTo(aim) <= 0);
  }

  /** Returns the number of bins at which a plan ends the search. */
  BigInteger goal() {
    return aim == null ? bound : aim;
  }

  /** Keeps a packing if it has fewer bins, and tells whether it has. */
  boolean offer(List<Bins> other) {
    BigInteger fewer = Bins.total(other);
    if (fewer.compareTo(bins) >= 0) {
      return false;
    }
    plan = Bins.merged(other);
    bins = fewer;
    budget.report(new BigFraction(bins), new BigFraction(bound));
    return true;
  }

  /** Records a proved bound, with the prices behind it if there are any. */
  public void raise(BigInteger proved, @Nullable IntVector certificate) {
    if (proved.compareTo(bound) >= 0) {
      bound = proved;
      prices = certificate == null ? prices : certificate;
    }
  }

  /** Returns the present state. */
  public BoundedPlan best() {
    return new BoundedPlan(plan, bound, prices, nodes);
  }

  /** Gives a plan search so much work, and returns how much it did. */
  public long improve(PlanSearch search, long work) {
    return search.improve(plan, goal(), work, this::offer);
  }

  /** Returns an engine that starts from the present plan. */
  Engine engine(Model model) {
    Engine engine = new Engine(model, budget.child(budget.limits().withListener(this::relay)));
    engine.offer(Bins.uses(plan));
    return engine;
  }

  /** Passes on what the engine reports, which at first is less than is known here. */
  private void relay(Progress heard) {
    budget.report(
        new BigFraction(heard.objective().map(BigFraction::getNumerator).orElse(bins).min(bins)),
        new BigFraction(heard.bound().map(BigFraction::getNumerator).orElse(bound).max(bound)));
  }

  /**
   * Runs the engine on a model whose cost is the number of bins, in turns with a plan search.
   *
   * @param toll the engine does so many times the work of a plan search that has no beam left
   * @param beamToll the same while it has one; at 1, the beams get the second thread if there is
   *     one
   */
  public void close(Model model, @Nullable PlanSearch beside, int toll, int beamToll) {
    Engine engine = engine(model);
    engine.raise(bound, prices);
    if (aim != null) {
      engine.aim(aim);
    }
    if (beside != null) {
      SideSearch plans =
          (work, state) -> turn(beside, work, beside.hasFewPatterns() ? beamToll : toll, state);
      if (beamToll == 1 && beside.hasFewPatterns()) {
        engine.apart(plans);
      } else {
        engine.alongside(plans);
      }
    }
    Result<List<Use>> result = engine.solveSparse();
    raise(result.bound().orElseThrow().getNumerator(), engine.prices().orElse(null));
    result.solution().ifPresent(found -> offer(Bins.of(found)));
    nodes += result.nodes();
  }

  private long turn(PlanSearch search, long work, int toll, Incumbent state) {
    List<Bins> best = Bins.of(state.plan());
    long done =
        search.improve(
            best.isEmpty() ? plan : best,
            aim == null ? Objects.requireNonNullElse(state.bound(), bound) : aim,
            work / toll,
            better -> state.offer(Bins.uses(better)));
    return Math.max(work, toll * (done + WORK_PER_PATTERN * best.size()));
  }
}
