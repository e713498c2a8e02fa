package org.intcone.benchmarks.peers;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;

/** Runs SCIP or HiGHS on a model, with their default settings but no gap allowed. */
record Mip(String status, MPSolutionResponse response) {
  static Mip solve(Solver solver, MPModelProto.Builder model, Allowance allowance) throws Refusal {
    boolean scip = solver == Solver.SCIP;
    String parameters =
        scip
            ? "limits/gap = 0\nparallel/maxnthreads = " + allowance.threads()
            : "mip_rel_gap=0\noutput_flag=false\nthreads=" + allowance.threads();
    MPSolutionResponse response =
        MPSolver.solveWithProto(
            MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(
                    scip
                        ? MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING
                        : MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING)
                .setSolverSpecificParameters(parameters)
                .setSolverTimeLimitSeconds(allowance.left())
                .build());
    String status =
        switch (response.getStatus()) {
          case MPSOLVER_OPTIMAL -> "optimal";
          case MPSOLVER_FEASIBLE -> "feasible";
          case MPSOLVER_INFEASIBLE -> "infeasible";
          case MPSOLVER_UNBOUNDED -> "unbounded";
          case MPSOLVER_NOT_SOLVED, MPSOLVER_UNKNOWN_STATUS -> "unknown";
          default -> throw new Refusal(response.getStatus() + " " + response.getStatusStr());
        };
    // OR-Tools reports SCIP's "infeasible or unbounded" as infeasible.
    return new Mip(response.getStatusStr().contains("unbounded") ? "unknown" : status, response);
  }

  boolean hasSolution() {
    return status.matches("optimal|feasible");
  }
}
