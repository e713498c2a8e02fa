package org.intcone.binpacking;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intcone.binpacking.classic.Bins;
import org.intcone.binpacking.classic.Copies;
import org.intcone.binpacking.classic.DualBound;
import org.intcone.binpacking.classic.FitRule;
import org.intcone.binpacking.classic.ThresholdSweep;
import org.intcone.binpacking.knapsack.StockSolver;
import org.intcone.ilp.engine.Column;
import org.intcone.ilp.engine.Engine;
import org.intcone.ilp.engine.Outcome;
import org.intcone.internal.Budget;
import org.intcone.solve.Result;

/** The default method of bin packing: fit heuristics and a fast bound, then the engine. */
final class AutoPacking {
  private AutoPacking() {}

  static Result<Packing> solve(Order order, Budget budget) {
    DualBound bound =
        new ThresholdSweep(order.sizes(), order.demands(), order.capacity()).lStar(20);
    List<Bins> plan =
        Bins.merged(
            FitRule.BEST.decreasing(
                order.sizes(), order.demands(), order.capacity(), Budget.unlimited()));
    if (Bins.total(plan).equals(bound.bins())) {
      return Order.result(order.packing(plan, bound.prices()), bound.bins());
    }
    Engine engine =
        new Engine(
            StockSolver.model(order.sizes(), order.demands(), order.capacity(), budget), budget);
    engine.raise(bound.bins(), bound.prices());
    engine.offer(columns(plan));
    Outcome outcome = engine.solve();
    return outcome.result().map(patterns -> order.packing(patterns, outcome.prices().orElse(null)));
  }

  private static Map<Column, BigInteger> columns(List<Bins> plan) {
    Map<Column, BigInteger> columns = new LinkedHashMap<>();
    for (Bins bins : plan) {
      int[] types = bins.contents().stream().mapToInt(Copies::type).toArray();
      BigInteger[] counts = bins.contents().stream().map(Copies::count).toArray(BigInteger[]::new);
      columns.merge(Column.of(0, types, counts), bins.count(), BigInteger::add);
    }
    return columns;
  }
}
