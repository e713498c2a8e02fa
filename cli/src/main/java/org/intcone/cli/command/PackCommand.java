package org.intcone.cli.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.BinPacking;
import org.intcone.binpacking.BinPackingReader;
import org.intcone.binpacking.Item;
import org.intcone.binpacking.Packing;
import org.intcone.cli.input.Source;
import org.intcone.cli.json.Fields;
import org.intcone.cli.report.TextTable;
import org.intcone.solve.InputException;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/** {@code intcone pack}: bin packing in one dimension. */
final class PackCommand extends SolvingCommand<BinPacking, Packing> {
  PackCommand() {
    super("Problems in BPPLIB, OR-Library or .vbp format.", PackMethod.names());
  }

  /** Reads the bin packing problems of a file. */
  static List<Named<BinPacking>> instances(Source source) throws InputException {
    return BinPackingReader.parse(source.text(), source.name()).stream()
        .map(instance -> new Named<>(instance.name(), instance.problem()))
        .toList();
  }

  @Override
  List<Named<BinPacking>> read(Source source) throws InputException {
    return instances(source);
  }

  @Override
  Result<Packing> solve(BinPacking problem, String method, Limits limits) {
    return method.equals("auto")
        ? problem.solve(limits)
        : PackMethod.solve(method, problem, limits);
  }

  @Override
  String describe(BinPacking problem, BigFraction bins) {
    return counted(bins, "bin");
  }

  @Override
  Object problemJson(BinPacking problem) {
    return Fields.of("capacity", problem.capacity()).with("items", itemsJson(problem.items()));
  }

  @Override
  Fields planJson(BinPacking problem, Packing plan) {
    List<Fields> patterns = new ArrayList<>();
    for (Packing.Pattern pattern : plan.patterns()) {
      patterns.add(Fields.of("count", pattern.count()).with("items", itemsJson(pattern.items())));
    }
    return Fields.of("patterns", patterns);
  }

  private static List<Fields> itemsJson(List<Item> items) {
    return items.stream()
        .map(item -> Fields.of("size", item.size()).with("count", item.count()))
        .toList();
  }

  @Override
  void print(BinPacking problem, Packing plan, PrintWriter out) {
    TextTable table = new TextTable(">Bins", ">Free", "Items");
    for (Packing.Pattern pattern : plan.patterns()) {
      table.add(
          pattern.count(), problem.capacity().subtract(pattern.load()), itemsJson(pattern.items()));
    }
    table.print(out);
  }
}
