package org.intcone.cli.table;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.intcone.cli.input.Source;
import org.intcone.internal.Numbers;
import org.intcone.internal.Text;
import org.intcone.solve.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV, TSV or XLSX file, with the columns that a command asked for. */
public final class Table {
  private final Header header;
  private final TableSettings settings;
  private final List<Grid.Line> data;
  private final Map<String, Cell> materials;
  private final Map<Column, DecimalMark> marks = new EnumMap<>(Column.class);
  private final Map<Column, Unit> units = new EnumMap<>(Column.class);

  private Table(Grid grid, List<Column> columns, TableSettings settings) throws InputException {
    this.settings = settings;
    this.header = Header.find(grid, columns, settings);
    this.data = new DataLines(header, settings).select(grid.lines());
    this.materials = new ExtraColumns(header, columns, settings).check(data, grid.separator());
    List<Column> numeric =
        columns.stream().filter(c -> c.kind() != Column.Kind.TEXT && has(c)).toList();
    DecimalMark overall =
        evidence(numeric)
            .orElse(grid.separator() == ';' ? DecimalMark.SEMICOLONS : DecimalMark.UNSETTLED);
    for (Column column : numeric) {
      boolean chosen = settings.decimal() != DecimalMark.UNSETTLED;
      marks.put(column, chosen ? settings.decimal() : evidence(List.of(column)).orElse(overall));
      Unit unit = Heading.of(header.heading(position(column))).unit();
      if (unit != null) {
        units.put(column, unit);
      }
    }
  }

  /**
   * Reads a table.
   *
   * @param columns what to look for, in the order that a file without headings has
   */
  public static Table read(Source source, List<Column> columns, TableSettings settings)
      throws InputException {
    if (Text.startsWith(source.bytes(), 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          source.name(),
          0,
          "an old or encrypted Excel file; save it as XLSX without a password, or as CSV");
    }
    Grid grid =
        Text.startsWith(source.bytes(), 'P', 'K', 3, 4)
            ? new Workbook(source, columns).read(settings)
            : DelimitedText.read(source, columns, settings);
    if (grid.lines().isEmpty()) {
      throw new InputException(source.name(), 1, "the file holds no table");
    }
    return new Table(grid, columns, settings);
  }

  /** Returns the decimal mark that the columns' cells show, if they agree on one. */
  private Optional<DecimalMark> evidence(List<Column> columns) {
    Set<DecimalMark> shown = new HashSet<>();
    for (Column column : columns) {
      for (Grid.Line line : data) {
        Numerals.evidence(line.at(position(column))).ifPresent(shown::add);
      }
    }
    return shown.size() > 1 ? Optional.of(DecimalMark.UNSETTLED) : shown.stream().findFirst();
  }

  /** Returns the rows of data, without titles, totals and empty rows. */
  public List<Row> rows() {
    return data.stream().map(line -> new Row(line, this)).toList();
  }

  /** Refuses a stock that names another material than this table does. */
  public void requireSameMaterial(Table stock) throws InputException {
    for (Map.Entry<String, Cell> own : materials.entrySet()) {
      Cell other = stock.materials.get(own.getKey());
      if (other != null && !other.text().equalsIgnoreCase(own.getValue().text())) {
        String heading = Numbers.quote(header.heading(own.getValue().column()));
        throw own.getValue()
            .error(
                heading
                    + " is "
                    + own.getValue().quoted()
                    + " here, but "
                    + other.quoted()
                    + " in "
                    + other.source()
                    + "; to treat them alike, use --ignore-column "
                    + heading);
      }
    }
  }

  boolean has(Column column) {
    return position(column) >= 0;
  }

  int position(Column column) {
    return header.positions().getOrDefault(column, -1);
  }

  DecimalMark mark(Column column) {
    return marks.getOrDefault(column, DecimalMark.UNSETTLED);
  }

  @Nullable Unit unit(Column column) {
    return units.get(column);
  }

  void note(String note) {
    settings.notes().accept(note);
  }
}
