package org.intcone.cli.command;

import java.io.File;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.cutting.Bar;
import org.intcone.binpacking.cutting.CuttingPlan;
import org.intcone.binpacking.cutting.CuttingStock;
import org.intcone.binpacking.cutting.Part;
import org.intcone.cli.command.CutOrders.Order;
import org.intcone.cli.input.Source;
import org.intcone.cli.json.Fields;
import org.intcone.cli.report.BarDrawing;
import org.intcone.cli.report.BarPlan;
import org.intcone.cli.report.Page;
import org.intcone.cli.table.DecimalMark;
import org.intcone.cli.table.Length;
import org.intcone.cli.table.TableSettings;
import org.intcone.cli.verify.Certificates;
import org.intcone.solve.InputException;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.jspecify.annotations.Nullable;

/** {@code intcone cut}: cutting stock from tables. */
final class CutCommand extends SolvingCommand<Order, CuttingPlan> {
  private final Option stock =
      repeatable(
          "--stock",
          "STOCK",
          "Required. A length in unlimited supply, or a table with the columns name, length, cost and quantity. Repeatable.");
  private final Option kerf = option("--kerf", "LENGTH", "The width of a cut (default 0).");
  private final Option trim =
      option("--trim", "LENGTH", "The loss at each end of a bar (default 0).");
  private final TableOptions tables = new TableOptions(this);
  private final Option stockWorksheet =
      option("--stock-worksheet", "NAME", "As --worksheet, for the stock.");
  private final Option stockColumns =
      option("--stock-columns", "LIST", "As --columns, for the stock.");
  private @Nullable CutOrders orders;
  private @Nullable Console console;

  CutCommand() {
    super(
        "Tables of parts (CSV, TSV or XLSX) with the columns name, length and quantity. Each is an order of its own.",
        List.of());
    offerReport();
    offerCsv();
  }

  @Override
  List<String> otherInputs() {
    return stock.values();
  }

  @Override
  void prepare(Console console) throws InputException {
    if (!stock.isSet()) {
      throw new UsageException("cut needs --stock with a length or a table, such as --stock 6000");
    }
    DecimalMark mark = tables.decimal();
    var shared =
        new CutOrders(
            Length.ofOption("--kerf", kerf.value().orElse("0"), mark),
            Length.ofOption("--trim", trim.value().orElse("0"), mark),
            tables.unit());
    for (String value : stock.values()) {
      if (Length.looksLikeOne(value) && !new File(value).isFile()) {
        shared.addStock(Length.ofOption("--stock", value, mark).positive());
      } else {
        shared.addStock(
            Source.read(value, console.in()),
            tables.settings("stock", stockWorksheet, stockColumns, console));
      }
    }
    if (shared.mixesCosts()) {
      console.tell("note: only some stock has a cost; a bar of the rest costs its length");
    }
    this.orders = shared;
    this.console = console;
  }

  @Override
  List<Named<Order>> read(Source source) throws InputException {
    TableSettings settings = tables.settings("parts", Objects.requireNonNull(console));
    return List.of(
        new Named<>(source.stem(), Objects.requireNonNull(orders).read(source, settings)));
  }

  @Override
  Result<CuttingPlan> solve(Order order, String method, Limits limits) {
    return order.problem().solve(limits);
  }

  @Override
  String describe(Order order, BigFraction cost) {
    return "cost " + BarPlan.money(cost);
  }

  @Override
  Fields problemJson(Order order) {
    CuttingStock problem = order.problem();
    List<Fields> bars = new ArrayList<>();
    for (Bar bar : problem.stock()) {
      bars.add(
          Fields.of("name", bar.name())
              .with("length", bar.length())
              .with("cost", bar.cost())
              .with("count", bar.quantity()));
    }
    return Fields.of("kerf", problem.kerf())
        .with("trim", problem.trim())
        .with("stock", bars)
        .with("parts", partsJson(problem.parts()));
  }

  @Override
  Fields planJson(Order order, CuttingPlan plan) {
    List<Fields> patterns = new ArrayList<>();
    for (CuttingPlan.Pattern pattern : plan.patterns()) {
      patterns.add(
          Fields.of("stock", pattern.bar().name())
              .with("count", pattern.count())
              .with("items", partsJson(pattern.parts()))
              .with("leftover", pattern.leftover()));
    }
    return Fields.of("unit", order.units().symbol()).with("patterns", patterns);
  }

  private static List<Fields> partsJson(List<Part> parts) {
    return parts.stream()
        .map(
            part ->
                Fields.of("name", part.name())
                    .with("size", part.length())
                    .with("count", part.quantity()))
        .toList();
  }

  @Override
  Optional<Fields> certificate(Order order, CuttingPlan plan) {
    return Certificates.of(problemJson(order), plan.prices());
  }

  @Override
  void print(Order order, CuttingPlan plan, PrintWriter out) {
    shown(order, plan).print(out);
  }

  @Override
  void draw(Order order, CuttingPlan plan, Page page) {
    BarDrawing.draw(shown(order, plan), page);
  }

  @Override
  List<List<String>> rows(Order order, CuttingPlan plan) {
    return shown(order, plan).cutList();
  }

  private static BarPlan shown(Order order, CuttingPlan plan) {
    List<BarPlan.Pattern> patterns = new ArrayList<>();
    for (CuttingPlan.Pattern pattern : plan.patterns()) {
      Bar bar = pattern.bar();
      List<BarPlan.Run> runs =
          pattern.parts().stream()
              .map(part -> new BarPlan.Run(part.name(), part.length(), part.quantity()))
              .toList();
      patterns.add(
          new BarPlan.Pattern(
              bar.name(), bar.length(), bar.cost(), pattern.count(), runs, pattern.leftover()));
    }
    return new BarPlan(patterns, order.problem().kerf(), order.problem().trim(), order.units());
  }
}
