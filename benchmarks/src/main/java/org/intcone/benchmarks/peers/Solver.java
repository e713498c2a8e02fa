package org.intcone.benchmarks.peers;

import java.util.Set;

/** The solvers that are compared, each peer with the kinds of problem that it has a model for. */
public enum Solver {
  WARM("intcone, warm", ""),
  COLD("intcone, cold", ""),
  SCIP("SCIP", "pack cut vector makespan ilp"),
  HIGHS("HiGHS", "pack cut vector makespan"),
  CP_SAT("CP-SAT", "pack2d vector makespan ilp");

  private final String title;
  private final String kinds;

  Solver(String title, String kinds) {
    this.title = title;
    this.kinds = kinds;
  }

  String title() {
    return title;
  }

  boolean isPeer() {
    return !kinds.isEmpty();
  }

  boolean isPeerFor(String kind) {
    return Set.of(kinds.split(" ", -1)).contains(kind);
  }
}
