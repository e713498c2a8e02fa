package org.intcone.cli.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.cutting.Bar;
import org.intcone.binpacking.cutting.CuttingStock;
import org.intcone.cli.input.Source;
import org.intcone.cli.table.Column;
import org.intcone.cli.table.Length;
import org.intcone.cli.table.Row;
import org.intcone.cli.table.Table;
import org.intcone.cli.table.TableSettings;
import org.intcone.cli.table.Unit;
import org.intcone.cli.table.Units;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Builds cutting problems from tables of parts, and the stock and saw settings that all share. */
final class CutOrders {
  /** A problem with the way that its user writes lengths. */
  record Order(CuttingStock problem, Units units) {}

  private record Supply(
      Optional<String> name,
      Length length,
      Optional<BigFraction> cost,
      Optional<BigInteger> quantity) {}

  private static final List<Column> PART_COLUMNS =
      List.of(Column.NAME, Column.LENGTH, Column.QUANTITY);
  private static final List<Column> STOCK_COLUMNS =
      List.of(Column.NAME, Column.LENGTH, Column.COST, Column.QUANTITY);

  private final Length kerf;
  private final Length trim;
  private final Optional<Unit> unit;
  private final List<Supply> supplies = new ArrayList<>();
  private final List<Table> stockTables = new ArrayList<>();

  CutOrders(Length kerf, Length trim, Optional<Unit> unit) {
    this.kerf = kerf;
    this.trim = trim;
    this.unit = unit;
  }

  void addStock(Length length) {
    supplies.add(new Supply(Optional.empty(), length, Optional.empty(), Optional.empty()));
  }

  void addStock(Source source, TableSettings settings) throws InputException {
    Table table = Table.read(source, STOCK_COLUMNS, settings);
    List<Row> rows = table.rows();
    boolean priced = rows.stream().anyMatch(row -> row.text(Column.COST).isPresent());
    for (Row row : rows) {
      Length length = row.length(Column.LENGTH);
      if (priced && row.text(Column.COST).isEmpty()) {
        throw row.error(
            Column.COST,
            "the cost is missing, though other bars have one; write 0 for a free offcut");
      }
      supplies.add(
          new Supply(
              row.text(Column.NAME), length, row.money(Column.COST), row.limit(Column.QUANTITY)));
    }
    stockTables.add(table);
  }

  /** Tells whether some bars have a price while others cost their length. */
  boolean mixesCosts() {
    return supplies.stream().anyMatch(supply -> supply.cost.isEmpty())
        && supplies.stream()
            .anyMatch(supply -> Numbers.signum(supply.cost.orElse(BigFraction.ZERO)) > 0);
  }

  Order read(Source source, TableSettings settings) throws InputException {
    Table table = Table.read(source, PART_COLUMNS, settings);
    for (Table stock : stockTables) {
      table.requireSameMaterial(stock);
    }
    List<Row> rows = table.rows();
    List<Length> lengths = new ArrayList<>();
    for (Row row : rows) {
      lengths.add(row.length(Column.LENGTH));
    }
    Units units =
        Units.of(
            lengths, supplies.stream().map(Supply::length).toList(), List.of(kerf, trim), unit);
    CuttingStock.Builder builder =
        CuttingStock.builder().kerf(units.value(kerf)).trim(units.value(trim));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      builder.addPart(
          row.text(Column.NAME).orElse("P" + (i + 1)),
          units.value(lengths.get(i)),
          row.count(Column.QUANTITY));
    }
    bars(units).forEach(builder::addStock);
    return new Order(builder.build(), units);
  }

  /** A plan refers to stock by name, so repeated names get a number. */
  private List<Bar> bars(Units units) {
    Map<String, Integer> seen = new HashMap<>();
    List<Bar> bars = new ArrayList<>();
    for (Supply supply : supplies) {
      String name = supply.name.orElse("S" + (bars.size() + 1));
      for (int n = seen.merge(name, 1, Integer::sum);
          n > 1;
          n = seen.merge(name, 1, Integer::sum)) {
        name += " (" + n + ")";
      }
      BigFraction length = units.value(supply.length);
      bars.add(new Bar(name, length, supply.cost.orElse(length), supply.quantity));
    }
    return bars;
  }
}
