package org.intcone.binpacking;

import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

/** The classical methods against brute force on 100,000 instances each. */
class ClassicSoak {
  @Test
  void fitHeuristics() {
    soak(FitTest::checkAgainstSingleCopies);
  }

  @Test
  void martelloToth() {
    soak(MartelloTothTest::checkAgainstBruteForce);
    soak(MartelloTothTest::checkFullBins);
  }

  @Test
  void feketeSchepers() {
    soak(FeketeSchepersTest::checkSweep);
  }

  @Test
  void twoSizes() {
    soak(FilippiAgnetisTest::checkTwoSizes);
  }

  @Test
  void filippiAgnetis() {
    soak(FilippiAgnetisTest::checkGuarantee);
  }

  private static void soak(LongConsumer check) {
    for (long seed = 0; seed < 100_000; seed++) {
      try {
        check.accept(seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }
}
