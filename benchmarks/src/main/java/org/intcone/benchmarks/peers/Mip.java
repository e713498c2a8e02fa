package org.intcone.benchmarks.peers;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import org.intcone.certify.json.Fields;

/** Runs a peer on a linear model, with its default settings but no gap allowed. */
record Mip(String status, MPSolutionResponse response) {
  static Mip solve(Solver solver, MPModelProto.Builder model, Allowance allowance) throws Refusal {
    MPModelRequest.Builder request =
        MPModelRequest.newBuilder().setModel(model).setSolverTimeLimitSeconds(allowance.left());
    int threads = allowance.threads();
    switch (solver) {
      case SCIP ->
          request
              .setSolverType(SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
              .setSolverSpecificParameters("limits/gap = 0\nparallel/maxnthreads = " + threads);
      case HIGHS ->
          request
              .setSolverType(SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING)
              .setSolverSpecificParameters("mip_rel_gap=0\noutput_flag=false\nthreads=" + threads);
      default ->
          request
              .setSolverType(SolverType.SAT_INTEGER_PROGRAMMING)
              .setSolverSpecificParameters("num_workers:" + threads);
    }
    MPSolutionResponse response = MPSolver.solveWithProto(request.build());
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

  /** Adds an integer variable, and returns its index. */
  static int addInteger(MPModelProto.Builder model, double least, double most, double cost) {
    model
        .addVariableBuilder()
        .setIsInteger(true)
        .setLowerBound(least)
        .setUpperBound(most)
        .setObjectiveCoefficient(cost);
    return model.getVariableCount() - 1;
  }

  boolean hasSolution() {
    return status.matches("optimal|feasible");
  }

  /** Returns the answer of a model whose objective is the problem's own, and whole. */
  Fields wholeAnswer() {
    Fields answer = Fields.of("status", status);
    return hasSolution()
        ? answer.with("objective", Math.round(response.getObjectiveValue()))
        : answer;
  }
}
