package org.intcone.cli.table;

import java.util.ArrayList;
import java.util.List;
import org.intcone.solve.InputException;

/** The rows of a file that hold anything, before they have a meaning. */
final class Grid {
  static final int MAX_ROWS = 200_000;
  static final int MAX_COLUMNS = 16_384;
  static final int MAX_CELLS = 2_000_000;

  /** The cells of one row that are not empty, from left to right. */
  record Line(List<Cell> cells) {
    Cell first() {
      return cells.get(0);
    }

    Cell at(int column) {
      for (Cell cell : cells) {
        if (cell.column() == column) {
          return cell;
        }
      }
      return new Cell(first().source(), first().line(), column, "", Cell.Type.TEXT);
    }

    List<String> texts() {
      return cells.stream().map(Cell::text).toList();
    }
  }

  private final char separator;
  private final List<Line> lines = new ArrayList<>();
  private int cells;

  /** Starts a grid; the separator is 0 for a workbook or a single column. */
  Grid(char separator) {
    this.separator = separator;
  }

  char separator() {
    return separator;
  }

  List<Line> lines() {
    return lines;
  }

  /** Adds a row, unless it is empty. */
  void add(List<Cell> row) throws InputException {
    List<Cell> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.isEmpty()) {
      return;
    }
    cells += filled.size();
    if (lines.size() == MAX_ROWS || cells > MAX_CELLS) {
      throw filled
          .get(0)
          .error(
              "the table is beyond the limit of " + MAX_ROWS + " rows and " + MAX_CELLS + " cells");
    }
    lines.add(new Line(filled));
  }
}
