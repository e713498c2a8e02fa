package org.intcone.cli.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/**
 * Where a table's data starts, and which column holds what.
 *
 * @param start the index of the first line of data
 * @param headings the line of headings, if there is one
 * @param positions the place of each column that was found
 */
record Header(int start, Optional<Grid.Line> headings, Map<Column, Integer> positions) {
  private static final int SEARCHED_LINES = 200;

  /** Tells whether cells are headings: they name every column of lengths, and are not data. */
  static boolean looksLikeOne(List<String> texts, List<Column> columns) {
    List<Heading> headings = texts.stream().map(Heading::of).toList();
    int found = 0;
    for (Column column : columns) {
      if (headings.stream().anyMatch(heading -> heading.rank(column) >= 0)) {
        found++;
      } else if (column.kind() == Column.Kind.LENGTH) {
        return false;
      }
    }
    return found == columns.size() || texts.stream().noneMatch(Numerals::startsLikeOne);
  }

  static boolean hasNumber(Grid.Line line) {
    return line.cells().stream().anyMatch(Header::isNumber);
  }

  static boolean isNumber(Cell cell) {
    String text = cell.text();
    boolean priced =
        text.length() > 1 && Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL;
    return Length.looksLikeOne(priced ? text.substring(1) : text);
  }

  /** Goes by {@code --columns}, else by the headings, else by the order of the columns. */
  static Header find(Grid grid, List<Column> columns, TableSettings settings)
      throws InputException {
    List<Grid.Line> lines = grid.lines();
    if (!settings.columns().isEmpty()) {
      return chosen(lines, columns, settings);
    }
    int best = -1;
    for (int i = 0; i < Math.min(lines.size(), SEARCHED_LINES); i++) {
      if (looksLikeOne(lines.get(i).texts(), columns)
          && (best < 0 || lines.get(i).cells().size() > lines.get(best).cells().size())) {
        best = i;
      } else if (best >= 0 && hasNumber(lines.get(i))) {
        break;
      }
    }
    return best < 0
        ? byOrder(grid, columns, settings)
        : byHeadings(lines.get(best), best + 1, columns, settings);
  }

  private static Header byHeadings(
      Grid.Line line, int start, List<Column> columns, TableSettings settings)
      throws InputException {
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    for (Column column : withUnit(columns)) {
      Cell best = null;
      int bestRank = Integer.MAX_VALUE;
      for (Cell cell : line.cells()) {
        int rank = Heading.of(cell.text()).rank(column);
        if (rank < 0 || rank > bestRank || ExtraColumns.isIgnored(cell, settings)) {
          continue;
        }
        if (rank < bestRank) {
          best = cell;
          bestRank = rank;
        } else if (column.kind() != Column.Kind.TEXT) {
          throw cell.error(
              cell.quoted()
                  + " is a second column for the "
                  + column.title()
                  + "; leave one out, as with --ignore-column "
                  + Cell.letters(cell.column()));
        }
      }
      if (best != null) {
        positions.put(column, best.column());
      }
    }
    return new Header(start, Optional.of(line), complete(positions, columns, line, settings));
  }

  private static List<Column> withUnit(List<Column> columns) {
    return Stream.concat(columns.stream(), Stream.of(Column.UNIT)).toList();
  }

  private static Header chosen(List<Grid.Line> lines, List<Column> columns, TableSettings settings)
      throws InputException {
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    for (int i = 0; i < settings.columns().size(); i++) {
      String word = settings.columns().get(i).strip();
      Optional<Column> column =
          withUnit(columns).stream().filter(c -> Heading.of(word).rank(c) >= 0).findFirst();
      if (column.isPresent()
          ? positions.put(column.get(), i) != null
          : !word.isEmpty() && !word.equals("-")) {
        throw new InputException(
            settings.option("columns"),
            0,
            Numbers.quote(word) + " is repeated, or is not - or one of " + names(columns));
      }
    }
    complete(positions, columns, lines.get(0), settings);
    int start = 0;
    while (start < lines.size() && !hasNumber(lines.get(start))) {
      start++;
    }
    return new Header(
        start, start == 0 ? Optional.empty() : Optional.of(lines.get(start - 1)), positions);
  }

  private static Header byOrder(Grid grid, List<Column> columns, TableSettings settings)
      throws InputException {
    List<Grid.Line> lines = grid.lines();
    int start = 0;
    while (start < lines.size() && !hasNumber(lines.get(start))) {
      if (lines.get(start).cells().size() > 1 || start == lines.size() - 1) {
        throw missing(
            "the " + names(columns.stream().filter(c -> c.kind() == Column.Kind.LENGTH).toList()),
            columns,
            lines.get(start),
            settings);
      }
      start++;
    }
    List<Grid.Line> data = lines.subList(start, lines.size());
    refuseSplitThousands(data, grid.separator(), settings);
    Map<Column, Integer> positions = positionsByOrder(data, columns, settings);
    complete(positions, columns, data.get(0), settings);
    if (positions.size() > 1) {
      List<Column> order =
          columns.stream()
              .filter(positions::containsKey)
              .sorted(Comparator.comparing(positions::get))
              .toList();
      settings
          .notes()
          .accept(
              data.get(0)
                  .first()
                  .note(
                      "no headings, so the columns are read as "
                          + names(order)
                          + "; "
                          + settings.option("columns")
                          + " changes that"));
    }
    return new Header(start, Optional.empty(), positions);
  }

  /** The first column without numbers holds the names; the others follow in the usual order. */
  private static Map<Column, Integer> positionsByOrder(
      List<Grid.Line> data, List<Column> columns, TableSettings settings) {
    NavigableMap<Integer, Boolean> numeric = new TreeMap<>();
    for (Grid.Line line : data) {
      for (Cell cell : line.cells()) {
        if (!ExtraColumns.isIgnored(cell.column(), settings)) {
          numeric.put(cell.column(), numeric.getOrDefault(cell.column(), false) || isNumber(cell));
        }
      }
    }
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    List<Integer> free = new ArrayList<>(numeric.keySet().stream().filter(numeric::get).toList());
    if (free.size() >= columns.size() && free.get(0).equals(numeric.firstKey())) {
      positions.put(Column.NAME, free.remove(0));
    } else {
      numeric.keySet().stream()
          .filter(place -> !free.contains(place))
          .findFirst()
          .ifPresent(place -> positions.put(Column.NAME, place));
    }
    for (Column column : columns) {
      if (column.kind() != Column.Kind.TEXT && !free.isEmpty()) {
        positions.put(column, free.remove(0));
      }
    }
    return positions;
  }

  /** A lone column of lengths such as 1,200 and 2,400 looks like two columns. */
  private static void refuseSplitThousands(
      List<Grid.Line> data, char separator, TableSettings settings) throws InputException {
    List<Grid.Line> split = data.stream().filter(line -> line.cells().size() > 1).toList();
    if (separator == ','
        && !split.isEmpty()
        && split.stream()
            .allMatch(line -> String.join(",", line.texts()).matches("[1-9]\\d?,\\d{3}"))) {
      Grid.Line line = split.get(0);
      throw line.first()
          .error(
              Numbers.quote(String.join(",", line.texts()))
                  + " may be one number or two; add headings, or name the columns with "
                  + settings.option("columns"));
    }
  }

  private static Map<Column, Integer> complete(
      Map<Column, Integer> positions, List<Column> columns, Grid.Line line, TableSettings settings)
      throws InputException {
    for (Column column : columns) {
      if (column.kind() == Column.Kind.LENGTH && !positions.containsKey(column)) {
        throw missing("the " + column.title(), columns, line, settings);
      }
    }
    return positions;
  }

  private static InputException missing(
      String what, List<Column> columns, Grid.Line line, TableSettings settings) {
    return new InputException(
        line.first().source(),
        line.first().line(),
        "found no column for "
            + what
            + " in "
            + Numbers.quote(String.join(", ", line.texts()))
            + "; use the headings "
            + names(columns)
            + ", or name the columns from the left with "
            + settings.option("columns"));
  }

  private static String names(List<Column> columns) {
    return columns.stream().map(Column::title).collect(Collectors.joining(","));
  }

  /** Returns the heading over a column, which is empty if there is none. */
  String heading(int position) {
    return headings.map(line -> line.at(position).text()).orElse("");
  }
}
