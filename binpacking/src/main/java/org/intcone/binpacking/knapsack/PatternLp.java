package org.intcone.binpacking.knapsack;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.ilp.engine.Family;
import org.intcone.ilp.engine.LinearRelaxation;
import org.intcone.ilp.engine.Model;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;

/** The pattern program of Gilmore and Gomory, solved exactly. */
public final class PatternLp {
  private PatternLp() {}

  /**
   * Returns the fewest bins that cover the demands when patterns may be taken in fractions, with a
   * basic primal and dual solution. Every size must fit a bin.
   *
   * @param proper whether a pattern may hold at most the demand of each size
   */
  public static LinearRelaxation solve(
      IntVector sizes, IntVector demands, BigInteger capacity, boolean proper, Budget budget) {
    Model model =
        proper
            ? StockSolver.model(sizes, demands, capacity, budget)
            : Model.covering(
                List.of(new Family(new KnapsackPatterns(sizes, capacity), BigFraction.ONE, null)),
                demands);
    return LinearRelaxation.solve(model, budget).orElseThrow();
  }
}
