package org.intcone.ilp.structure;

import org.junit.jupiter.api.Test;

/** The algorithm against brute force on 100,000 cones. */
class GoemansRothvossSoak {
  @Test
  void agreesWithBruteForce() {
    for (long seed = 0; seed < 100_000; seed++) {
      try {
        GoemansRothvossTest.checkAgainstBruteForce(seed);
        if (seed % 20 == 0) {
          GoemansRothvossTest.checkAmongHoles(seed);
        }
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }
}
