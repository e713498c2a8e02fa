package org.intcone.binpacking.cutting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.knapsack.Stock;
import org.intcone.binpacking.knapsack.StockPlan;
import org.intcone.binpacking.knapsack.StockSolver;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Result;
import org.intcone.solve.Status;

/** An order as the solver sees it: distinct whole sizes that include a kerf, and no names. */
final class ScaledOrder {
  private final CuttingStock order;
  private final NavigableMap<BigFraction, BigInteger> demands =
      new TreeMap<>(Comparator.reverseOrder());

  ScaledOrder(CuttingStock order) {
    this.order = order;
    for (Part part : order.parts()) {
      if (part.quantity().signum() > 0) {
        demands.merge(part.length(), part.quantity(), BigInteger::add);
      }
    }
  }

  Result<CuttingPlan> solve(Budget budget) {
    if (demands.isEmpty()) {
      return Result.of(new CuttingPlan(List.of(), Map.of()), BigFraction.ZERO, BigFraction.ZERO);
    }
    var shortage = new Shortage(order);
    Optional<String> reason = shortage.evident();
    if (reason.isPresent()) {
      return Result.infeasible(reason.get());
    }
    List<Bar> bars = order.stock().stream().filter(this::isUseful).toList();
    List<BigFraction> withKerf = demands.keySet().stream().map(order.kerf()::add).toList();
    BigInteger scale = Numbers.commonDenominator(withKerf);
    IntVector scaled =
        IntVector.generate(withKerf.size(), i -> Numbers.scale(withKerf.get(i), scale));
    BigFraction factor = new BigFraction(scale, scaled.gcd());
    IntVector sizes = scaled.primitive();
    List<Stock> stock = new ArrayList<>();
    for (Bar bar : bars) {
      BigInteger capacity = Numbers.floor(order.usable(bar).add(order.kerf()).multiply(factor));
      stock.add(new Stock(capacity, bar.cost(), bar.quantity().orElse(null)));
    }

    Result<StockPlan> result =
        StockSolver.solve(sizes, IntVector.of(List.copyOf(demands.values())), stock, budget);
    BigFraction bound = result.bound().orElse(null);
    if (result.solution().isEmpty()) {
      Result<CuttingPlan> none =
          result.status() == Status.INFEASIBLE
              ? Result.infeasible(shortage.afterSearch())
              : Result.unknown(bound);
      return none.withNodes(result.nodes());
    }
    CuttingPlan plan = plan(result.solution().get(), sizes, stock, bars, budget);
    return Result.of(plan, plan.cost(), bound).withNodes(result.nodes());
  }

  private boolean isUseful(Bar bar) {
    return bar.quantity().orElse(BigInteger.ONE).signum() > 0
        && order.usable(bar).compareTo(demands.lastKey()) >= 0;
  }

  private CuttingPlan plan(
      StockPlan solved, IntVector sizes, List<Stock> stock, List<Bar> bars, Budget budget) {
    List<BigFraction> lengths = List.copyOf(demands.keySet());
    List<Layout> layouts =
        solved.patterns().terms().stream().map(term -> Layout.of(term, lengths.size())).toList();
    IntVector capacities = IntVector.generate(stock.size(), i -> stock.get(i).capacity());
    var naming = new Naming(order, lengths);
    List<CuttingPlan.Pattern> patterns = new ArrayList<>();
    for (Layout layout : Polish.apply(layouts, sizes, capacities, budget)) {
      patterns.addAll(naming.name(layout, bars.get(layout.kind())));
    }
    Map<BigFraction, BigInteger> prices = new TreeMap<>();
    for (int i = 0; i < lengths.size() && solved.prices().isPresent(); i++) {
      prices.put(lengths.get(i), solved.prices().get().get(i));
    }
    return new CuttingPlan(patterns, prices);
  }
}
