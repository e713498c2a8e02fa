package org.intcone.scheduling;

import java.util.Random;
import org.intcone.solve.Limits;
import org.junit.jupiter.api.Test;

/** The properties' comparisons with brute force, on many more instances. */
class SchedulingSoak {
  private static final int INSTANCES = 100_000;

  @Test
  void auto() {
    Random random = new Random(1);
    for (int k = 0; k < INSTANCES; k++) {
      Checks.solves(Sample.draw(random, 4, 3), Scheduling::solve);
    }
  }

  @Test
  void polytopes() {
    Random random = new Random(2);
    for (int k = 0; k < INSTANCES; k++) {
      Checks.solves(Sample.draw(random, 3, 2), problem -> Polytopes.solve(problem, Limits.none()));
    }
  }

  @Test
  void pricing() throws Effort.Spent {
    Random random = new Random(3);
    for (int k = 0; k < INSTANCES; k++) {
      Checks.prices(random);
    }
  }
}
