package org.intcone.ilp.engine;

import java.util.List;
import java.util.Objects;
import org.intcone.internal.Budget;
import org.jspecify.annotations.NullMarked;

/** Lets benchmarks drive the engine's package-private parts; it works on the class path only. */
@NullMarked
public final class Probe {
  private final Simplex simplex = new Simplex(Budget.unlimited(), 1);

  /** Starts a master program that covers the demands with columns of cost 1. */
  public Probe(long[] demands) {
    for (int i = 0; i < demands.length; i++) {
      simplex.addRow(variable -> 0);
      simplex.setRightSide(i, (double) demands[i]);
    }
  }

  /** Returns a model's fast pricer. */
  public static Pricer pricer(Model model) {
    return Objects.requireNonNull(model.pricer).apply(Budget.unlimited());
  }

  /** Adds columns, solves from the last basis, and returns the optimum. */
  public double solveWith(List<long[]> columns) {
    for (long[] column : columns) {
      Variable variable = new Variable(null, 1);
      for (int i = 0; i < column.length; i++) {
        if (column[i] != 0) {
          variable.append(i, (double) column[i]);
        }
      }
      simplex.add(variable);
    }
    if (!simplex.solve()) {
      throw new IllegalStateException("the master program was not solved");
    }
    return simplex.objective();
  }

  /** Returns the number of pivots so far. */
  public long pivots() {
    return simplex.pivots;
  }
}
