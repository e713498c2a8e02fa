package org.intcone.benchmarks.kernels;

import java.util.List;
import org.intcone.geometry.LinearProgram;
import org.intcone.geometry.LpSolution;
import org.intcone.ilp.engine.Probe;
import org.intcone.lattice.IntVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Master programs whose columns arrive in twenty rounds, solved warm after each. */
@State(Scope.Thread)
public class Pivots {
  @Param({"30", "100"})
  int rows;

  private long[] demands = {};
  private List<List<long[]>> rounds = List.of();

  @Setup
  public void prepare() {
    CuttingOrder order = new CuttingOrder(rows, 10_000);
    demands = order.demands();
    rounds = order.rounds();
  }

  @Benchmark
  public long inDoubles() {
    Probe master = new Probe(demands);
    rounds.forEach(master::solveWith);
    return master.pivots();
  }

  /** The exact master is the dual program, so each column is a row. */
  @Benchmark
  public LpSolution exactly() {
    LinearProgram dual = LinearProgram.inDimension(rows);
    for (int i = 0; i < rows; i++) {
      dual.addRow(IntVector.unit(rows, i).negate(), 0);
    }
    IntVector objective = IntVector.of(demands);
    for (List<long[]> round : rounds) {
      round.forEach(column -> dual.addRow(IntVector.of(column), 1));
      dual.maximize(objective);
    }
    return dual.maximize(objective);
  }
}
