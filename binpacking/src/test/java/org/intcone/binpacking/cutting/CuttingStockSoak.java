package org.intcone.binpacking.cutting;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CuttingStockSoak {
  @Test
  void agreesWithBruteForce() {
    Random random = new Random(6);
    for (int i = 0; i < 100_000; i++) {
      CuttingOracle.assertSolved(CuttingOracle.randomOrder(random));
    }
  }
}
