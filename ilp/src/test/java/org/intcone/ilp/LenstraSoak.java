package org.intcone.ilp;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class LenstraSoak {
  @Property(seed = "11", tries = 100_000, shrinking = ShrinkingMode.OFF)
  void hiddenPolytopes(@ForAll("seeds") long seed) {
    LenstraTest.check(new Random(seed));
  }

  @Property(seed = "12", tries = 100_000, shrinking = ShrinkingMode.OFF)
  void knapsacks(@ForAll("seeds") long seed) {
    LenstraTest.checkKnapsack(new Random(seed));
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }
}
