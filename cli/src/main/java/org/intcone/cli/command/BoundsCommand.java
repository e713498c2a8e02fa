package org.intcone.cli.command;

import java.util.List;
import org.intcone.binpacking.BinPacking;
import org.intcone.cli.input.Source;
import org.intcone.solve.InputException;
import org.intcone.solve.Limits;

/** {@code intcone bounds}: lower bounds by name. */
final class BoundsCommand extends BatchCommand<BinPacking> {
  BoundsCommand() {
    super("Problems as for pack, or in .2bp format.");
  }

  @Override
  List<Named<BinPacking>> read(Source source) throws InputException {
    return PackCommand.instances(source);
  }

  @Override
  Answer answer(BinPacking problem, Limits limits) {
    throw new UsageException("bounds is not available");
  }
}
