package org.intcone.cli.command;

import java.util.List;
import org.intcone.binpacking.BinPacking;
import org.intcone.binpacking.Packing;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/** The named methods of {@code intcone pack}. */
final class PackMethod {
  private PackMethod() {}

  /** Returns the values of {@code --method} besides {@code auto}. */
  static List<String> names() {
    return List.of();
  }

  /** Solves with one of the {@link #names()}. */
  static Result<Packing> solve(String name, BinPacking problem, Limits limits) {
    return problem.solve(limits);
  }
}
