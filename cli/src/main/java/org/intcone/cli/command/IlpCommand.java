package org.intcone.cli.command;

import java.util.List;

/** {@code intcone ilp}: integer programs. */
final class IlpCommand extends Command {
  IlpCommand() {
    super("Programs in CPLEX LP or MPS format.");
  }

  @Override
  int run(List<String> files, Console console) {
    throw new UsageException("ilp is not available");
  }
}
