package org.intcone.cli.command;

import java.util.List;

/** {@code intcone pack2d}: rectangle packing. */
final class Pack2dCommand extends Command {
  Pack2dCommand() {
    super("Problems in .2bp format, or tables of pieces.");
  }

  @Override
  int run(List<String> files, Console console) {
    throw new UsageException("pack2d is not available");
  }
}
