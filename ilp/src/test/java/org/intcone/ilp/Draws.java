package org.intcone.ilp;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/** Numbers for generated problems. */
public final class Draws {
  private Draws() {}

  /** Generates a range evenly, where jqwik would favour small values. */
  public static Arbitrary<Integer> evenly(int least, int most) {
    return Arbitraries.integers()
        .between(least, most)
        .withDistribution(RandomDistribution.uniform());
  }
}
