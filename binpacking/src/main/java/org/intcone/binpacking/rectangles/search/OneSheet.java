package org.intcone.binpacking.rectangles.search;

import static java.math.BigInteger.ONE;

import java.util.List;
import java.util.Optional;
import org.intcone.binpacking.rectangles.fit.FitOracle;
import org.intcone.binpacking.rectangles.fit.Measures;
import org.intcone.binpacking.rectangles.fit.Meter;
import org.intcone.binpacking.rectangles.fit.Rounding;
import org.intcone.binpacking.rectangles.fit.Sheet;
import org.intcone.binpacking.rectangles.fit.Verdict;
import org.intcone.binpacking.rectangles.model.Block;
import org.intcone.binpacking.rectangles.model.Order;
import org.intcone.binpacking.rectangles.model.Plan;
import org.intcone.binpacking.rectangles.paper.BestStrip;
import org.intcone.binpacking.rectangles.paper.Bounds;
import org.intcone.internal.Budget;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Result;

/** Decides whether a whole order fits one sheet. */
public final class OneSheet {
  private static final int MOST_LISTED_PIECES = 200_000;

  private OneSheet() {}

  /** Returns a layout or the proof that there is none; throws when the budget runs out first. */
  public static Result<Plan> solve(Order order, Budget budget) {
    Plan levels = BestStrip.plan(order);
    if (levels.sheets().compareTo(ONE) <= 0) {
      return levels.withBound(levels.sheets());
    }
    if (Bounds.l0(order).compareTo(ONE) > 0) {
      return Plan.onOneSheet(Optional.empty());
    }
    Rounding rounding = new Rounding(order);
    if (new Measures(rounding, new Meter(budget)).bound().compareTo(ONE) > 0) {
      return Plan.onOneSheet(Optional.empty());
    }
    if (!order.hasAtMost(MOST_LISTED_PIECES)) {
      throw new LimitReachedException();
    }
    Meter meter = new Meter(budget, budget.limits().nodes().orElse(Long.MAX_VALUE));
    int[] kinds = rounding.pieces(rounding.inner()::copies);
    return Plan.onOneSheet(layout(kinds, new FitOracle(rounding, meter))).withNodes(meter.nodes());
  }

  /** Small pieces slow the search down, so with each effort the largest ones are tested first. */
  private static Optional<List<Block>> layout(int[] kinds, FitOracle fit) {
    for (int effort = 0; effort <= FitOracle.MAX_EFFORT; effort++) {
      Verdict all = fit.test(kinds, kinds.length, effort);
      if (all == Verdict.FITS) {
        return Optional.of(fit.layout(Sheet.of(kinds, kinds.length), ONE).blocks());
      }
      Verdict part = all == Verdict.REFUTED ? all : Verdict.FITS;
      for (int size = 2; size < kinds.length && part == Verdict.FITS; size += 1 + size / 16) {
        part = fit.test(kinds, size, effort);
      }
      if (part == Verdict.REFUTED) {
        return Optional.empty();
      }
    }
    throw new LimitReachedException();
  }
}
