package org.intcone.binpacking.knapsack;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StockSolverSoak {
  private static final int INSTANCES = 100_000;

  @Test
  void oneCapacity() {
    LongStream.range(0, INSTANCES).forEach(seed -> new StockChecks(seed).oneCapacity());
  }

  @Test
  void severalKindsOfStock() {
    LongStream.range(0, INSTANCES).forEach(seed -> new StockChecks(seed).severalKindsOfStock());
  }

  @Test
  void pricing() {
    LongStream.range(0, INSTANCES).forEach(seed -> new StockChecks(seed).pricing());
  }
}
