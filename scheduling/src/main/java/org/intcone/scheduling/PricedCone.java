package org.intcone.scheduling;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.intcone.ilp.engine.Column;
import org.intcone.ilp.engine.Engine;
import org.intcone.ilp.engine.Family;
import org.intcone.ilp.engine.ListedPatterns;
import org.intcone.ilp.engine.Model;
import org.intcone.ilp.pattern.PatternSet;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/**
 * The {@link Formulation} over {@link PricedLoads}. It tells the engine that any part of a load is
 * a load, and finishes the engine's partial plans greedily.
 */
final class PricedCone {
  private final Shop shop;
  private final List<Windows> windows;
  private final Budget budget;
  private final int dimension;

  private PricedCone(Shop shop, List<Windows> windows, Budget budget) {
    this.shop = shop;
    this.windows = windows;
    this.budget = budget;
    this.dimension = shop.demand().dimension();
  }

  static Result<List<Assignment>> solve(Shop shop, List<Windows> windows, Limits limits) {
    Budget budget = Budget.start(limits);
    PricedCone cone = new PricedCone(shop, windows, budget);
    Model model = Model.packing(cone.families(), shop.demand(), cone::complete);
    return new Engine(model, budget)
        .solve()
        .result()
        .map(
            sum ->
                Formulation.plan(
                    sum, windows.size(), (i, p) -> Load.fromPattern(p, cone.dimension)));
  }

  private List<Family> families() {
    List<Family> families = new ArrayList<>();
    for (int i = 0; i < windows.size(); i++) {
      BigInteger limit = shop.problem().machines().get(i).count().orElse(null);
      families.add(new Family(new PricedLoads(windows.get(i)), shop.cost(i), limit));
    }
    for (int j = 0; j < shop.penalties().size(); j++) {
      PatternSet tardy = new ListedPatterns(List.of(IntVector.unit(dimension, j)), dimension);
      families.add(new Family(tardy, shop.penalties().get(j), null));
    }
    return families;
  }

  private void complete(
      IntVector demand, List<BigInteger> available, BiConsumer<Column, BigInteger> plan) {
    List<Assignment> greedy = GreedyPlan.of(shop, windows, demand, available, budget);
    for (Assignment a : greedy) {
      plan.accept(Column.of(a.machine(), a.load().toPattern(dimension), dimension), a.count());
    }
    IntVector left = demand.subtract(Assignment.total(greedy, dimension));
    for (int j = 0; j < shop.penalties().size(); j++) {
      if (left.get(j).signum() > 0) {
        plan.accept(
            Column.of(windows.size() + j, IntVector.unit(dimension, j), dimension), left.get(j));
      }
    }
  }
}
