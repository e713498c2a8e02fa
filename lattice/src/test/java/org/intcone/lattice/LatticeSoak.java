package org.intcone.lattice;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class LatticeSoak {
  @Property(seed = "11", tries = 100_000, shrinking = ShrinkingMode.OFF)
  void normalForms(@ForAll("seeds") long seed) {
    NormalFormsTest.check(new Random(seed));
  }

  @Property(seed = "12", tries = 100_000, shrinking = ShrinkingMode.OFF)
  void linearAlgebra(@ForAll("seeds") long seed) {
    LinearAlgebraTest.check(new Random(seed));
  }

  @Property(seed = "13", tries = 100_000, shrinking = ShrinkingMode.OFF)
  void reduction(@ForAll("seeds") long seed) {
    LatticeTest.check(new Random(seed));
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }
}
