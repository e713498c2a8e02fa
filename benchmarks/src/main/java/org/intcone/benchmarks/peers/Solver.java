package org.intcone.benchmarks.peers;

import java.util.Set;

/** The solvers that are compared, each with the commands that it has a model for. */
public enum Solver {
  INTCONE("intcone"),
  SCIP("SCIP", "pack", "cut", "ilp"),
  HIGHS("HiGHS", "pack", "cut"),
  CP_SAT("CP-SAT", "pack2d", "ilp");

  private final String title;
  private final String commands;

  Solver(String title, String... commands) {
    this.title = title;
    this.commands = String.join(" ", commands);
  }

  String title() {
    return title;
  }

  boolean isPeerFor(String command) {
    return Set.of(commands.split(" ", -1)).contains(command);
  }
}
