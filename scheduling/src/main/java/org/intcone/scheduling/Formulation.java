package org.intcone.scheduling;

import java.util.List;
import java.util.function.BiFunction;
import org.intcone.ilp.pattern.Combination;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/**
 * A way to write the demand as a sum of loads. Only the cost objective pays for machines, and a
 * tardy copy is a pattern that costs its penalty. Patterns of machine type i come from generator i.
 */
interface Formulation {
  /** Returns the cheapest plan within the windows. It may run more copies than there are. */
  Result<List<Assignment>> solve(Shop shop, List<Windows> windows, Limits limits);

  /** Returns the terms that are loads of machines. */
  static List<Assignment> plan(
      Combination sum, int machines, BiFunction<Integer, IntVector, Load> load) {
    return sum.terms().stream()
        .filter(term -> term.generator() < machines)
        .map(t -> new Assignment(t.generator(), t.count(), load.apply(t.generator(), t.point())))
        .toList();
  }
}
