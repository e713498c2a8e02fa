package org.intcone.solve;

/** What a solver has proved. Every claim rests on exact arithmetic. */
public enum Status {
  /** There is a solution, and no better one exists. */
  OPTIMAL,
  /** There is a solution, and the proved bound does not meet it. */
  FEASIBLE,
  /** No solution exists. */
  INFEASIBLE,
  /** Solutions exist with arbitrarily good objective values. */
  UNBOUNDED,
  /** The solver stopped with neither a solution nor a proof that there is none. */
  UNKNOWN
}
