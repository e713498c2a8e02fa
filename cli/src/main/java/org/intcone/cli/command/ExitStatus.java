package org.intcone.cli.command;

import org.intcone.solve.Status;

/** The exit statuses. A run over several files returns the highest. */
final class ExitStatus {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_OPTIMUM = 3;
  static final int NO_PLAN = 4;

  private ExitStatus() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE, UNBOUNDED -> NO_OPTIMUM;
      case UNKNOWN -> NO_PLAN;
    };
  }
}
