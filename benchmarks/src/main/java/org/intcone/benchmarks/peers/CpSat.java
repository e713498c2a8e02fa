package org.intcone.benchmarks.peers;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;

/** Runs CP-SAT on a model, with its default settings. */
record CpSat(String status, CpSolver solver) {
  static CpSat solve(CpModel model, Allowance allowance) throws Refusal {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(allowance.left())
        .setNumWorkers(allowance.threads())
        .setAbsoluteGapLimit(0);
    String status =
        switch (solver.solve(model)) {
          case OPTIMAL -> "optimal";
          case FEASIBLE -> "feasible";
          case INFEASIBLE -> "infeasible";
          case MODEL_INVALID -> throw new Refusal(model.validate().lines().findFirst().orElse(""));
          default -> "unknown";
        };
    return new CpSat(status, solver);
  }

  boolean hasSolution() {
    return status.matches("optimal|feasible");
  }
}
