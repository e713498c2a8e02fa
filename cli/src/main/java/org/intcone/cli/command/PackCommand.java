package org.intcone.cli.command;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.BinPacking;
import org.intcone.binpacking.BinPackingReader;
import org.intcone.binpacking.Item;
import org.intcone.binpacking.Packing;
import org.intcone.cli.input.Source;
import org.intcone.cli.json.Fields;
import org.intcone.cli.report.BarDrawing;
import org.intcone.cli.report.BarPlan;
import org.intcone.cli.report.Page;
import org.intcone.cli.table.Units;
import org.intcone.cli.verify.Certificates;
import org.intcone.solve.InputException;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/** {@code intcone pack}: bin packing in one dimension. */
final class PackCommand extends SolvingCommand<BinPacking, Packing> {
  PackCommand() {
    super("Problems in BPPLIB, OR-Library or .vbp format.", PackMethod.names());
    offerReport();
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
  Fields problemJson(BinPacking problem) {
    Map<BigFraction, BigInteger> counts = new LinkedHashMap<>();
    problem.items().forEach(item -> counts.merge(item.size(), item.count(), BigInteger::add));
    List<Item> merged =
        counts.entrySet().stream()
            .map(entry -> new Item(entry.getKey(), entry.getValue()))
            .toList();
    return Fields.of("capacity", problem.capacity()).with("items", itemsJson(merged));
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
  Optional<Fields> certificate(BinPacking problem, Packing plan) {
    return Certificates.of(problemJson(problem), plan.prices());
  }

  @Override
  void print(BinPacking problem, Packing plan, PrintWriter out) {
    shown(problem, plan).print(out);
  }

  @Override
  void draw(BinPacking problem, Packing plan, Page page) {
    BarDrawing.draw(shown(problem, plan), page);
  }

  private static BarPlan shown(BinPacking problem, Packing plan) {
    List<BarPlan.Pattern> patterns = new ArrayList<>();
    for (Packing.Pattern pattern : plan.patterns()) {
      List<BarPlan.Run> runs =
          pattern.items().stream()
              .map(item -> new BarPlan.Run("", item.size(), item.count()))
              .toList();
      BigFraction free = problem.capacity().subtract(pattern.load());
      patterns.add(
          new BarPlan.Pattern(
              "", problem.capacity(), BigFraction.ONE, pattern.count(), runs, free));
    }
    return new BarPlan(patterns, BigFraction.ZERO, BigFraction.ZERO, Units.NONE);
  }
}
