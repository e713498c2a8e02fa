package org.intcone.benchmarks.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One file to solve.
 *
 * @param low a number that the optimum is not below, {@code infeasible}, {@code unbounded} or empty
 * @param high likewise from above
 */
public record Case(
    Path file, String group, String command, List<String> options, String low, String high) {
  /** Returns intcone's command line, with further options. */
  List<String> commandLine(String... more) {
    List<String> line = new ArrayList<>(List.of(command, file.toString()));
    line.addAll(options);
    line.addAll(List.of(more));
    return line;
  }
}
