package org.intcone.cli.command;

import java.util.List;

/** {@code intcone schedule}: high-multiplicity scheduling. */
final class ScheduleCommand extends Command {
  ScheduleCommand() {
    super("Scheduling problems in JSON.");
  }

  @Override
  int run(List<String> files, Console console) {
    throw new UsageException("schedule is not available");
  }
}
