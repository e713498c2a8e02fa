package org.intcone.binpacking.knapsack;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class StockSolverSoak {
  private static final int INSTANCES = 100_000;

  @Provide
  Arbitrary<SmallStock> orders() {
    return Arbitraries.oneOf(SmallStock.any(), SmallStock.nearlyTied());
  }

  @Provide
  Arbitrary<List<StockChecks.Price>> prices() {
    return StockChecks.prices();
  }

  @Property(seed = "11", tries = INSTANCES)
  void oneCapacity(@ForAll("orders") SmallStock order) {
    new StockChecks(order).oneCapacity();
  }

  @Property(seed = "12", tries = INSTANCES)
  void severalKindsOfStock(@ForAll("orders") SmallStock order) {
    new StockChecks(order).severalKindsOfStock();
  }

  @Property(seed = "13", tries = INSTANCES)
  void pricing(
      @ForAll("orders") SmallStock order, @ForAll("prices") List<StockChecks.Price> prices) {
    new StockChecks(order).pricing(prices);
  }
}
