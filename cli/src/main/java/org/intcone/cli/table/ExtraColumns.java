package org.intcone.cli.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/**
 * Decides about the columns that a command does not read. Remarks are skipped; a column that may
 * change the answer is an error; any other is skipped with a note.
 */
final class ExtraColumns {
  private static final Set<String> REMARKS =
      Set.of(
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "total",
          "sum",
          "subtotal",
          "bemerkung",
          "kommentar");

  /** Rows that differ in one of these cannot share stock. */
  private static final Set<String> KINDS =
      Set.of(
          "material",
          "materials",
          "mat",
          "werkstoff",
          "materiau",
          "matiere",
          "materiale",
          "materiaal",
          "profile",
          "profil",
          "section",
          "querschnitt",
          "grade",
          "alloy",
          "species",
          "wood",
          "timber",
          "lumber",
          "type",
          "kind",
          "color",
          "colour",
          "farbe",
          "couleur",
          "finish",
          "thickness",
          "thick",
          "dicke",
          "starke",
          "epaisseur",
          "gauge",
          "diameter",
          "dia",
          "durchmesser",
          "od",
          "width",
          "w",
          "breite",
          "largeur",
          "height",
          "h",
          "depth",
          "y",
          "z",
          "size",
          "dimension",
          "dimensions",
          "shape",
          "spec",
          "stock",
          "group");

  /** Any value in one of these is a demand that the model lacks. */
  private static final Set<String> RULES =
      Set.of(
          "kerf",
          "trim",
          "allowance",
          "oversize",
          "angle",
          "miter",
          "mitre",
          "bevel",
          "min",
          "minimum",
          "optional",
          "priority",
          "profit",
          "multiplier",
          "sets",
          "nesting",
          "stackability",
          "eligibility",
          "grain",
          "rotate",
          "rotation",
          "oriented",
          "orientation");

  /** Rows that differ in one of these may not all be wanted. */
  private static final Set<String> SWITCHES =
      Set.of("enabled", "active", "include", "exclude", "skip", "done");

  private static final Set<String> NOTHING = Set.of("0", "-", "no", "none", "false");

  private final Header header;
  private final List<Column> columns;
  private final TableSettings settings;

  ExtraColumns(Header header, List<Column> columns, TableSettings settings) {
    this.header = header;
    this.columns = columns;
    this.settings = settings;
  }

  static boolean isIgnored(Cell heading, TableSettings settings) {
    return isIgnored(heading.column(), settings)
        || settings.ignored().stream().anyMatch(heading.text()::equalsIgnoreCase);
  }

  static boolean isIgnored(int position, TableSettings settings) {
    return settings.ignored().contains(Cell.letters(position));
  }

  /** Checks the columns, and returns by heading the one value of each that names a material. */
  Map<String, Cell> check(List<Grid.Line> data, char separator) throws InputException {
    SortedMap<Integer, List<Cell>> extra = new TreeMap<>();
    for (Grid.Line line : data) {
      for (Cell cell : line.cells()) {
        if (!header.positions().containsValue(cell.column())) {
          extra.computeIfAbsent(cell.column(), position -> new ArrayList<>()).add(cell);
        }
      }
    }
    Map<String, Cell> materials = new LinkedHashMap<>();
    for (List<Cell> cells : extra.values()) {
      int position = cells.get(0).column();
      String title = header.heading(position);
      if (position < settings.columns().size()
          || isIgnored(position, settings)
          || settings.ignored().stream().anyMatch(title::equalsIgnoreCase)) {
        continue;
      }
      if (title.isEmpty()) {
        checkUntitled(cells, data.size(), separator);
      } else if (checkTitled(title, cells)) {
        materials.put(Heading.of(title).key(), cells.get(0));
      }
    }
    return materials;
  }

  private void checkUntitled(List<Cell> cells, int rows, char separator) throws InputException {
    Cell first = cells.get(0);
    String letters = Cell.letters(first.column());
    boolean rightOfAll =
        header.positions().values().stream().allMatch(position -> position < first.column());
    Optional<Cell> number = cells.stream().filter(Header::isNumber).findFirst();
    if (rightOfAll && number.isPresent()) {
      throw number
          .get()
          .error(
              number.get().quoted()
                  + " is in a column without a heading"
                  + (separator == ',' ? " (a number with a comma needs quotes)" : "")
                  + "; name the columns with "
                  + settings.option("columns")
                  + ", or leave it out with --ignore-column "
                  + letters);
    }
    long values = cells.stream().map(Cell::text).distinct().count();
    if (cells.size() == rows && values > 1 && values < rows && number.isEmpty()) {
      throw first.error(
          "column "
              + letters
              + " has no heading and sorts the rows into groups, perhaps by material; give it a heading, or leave it out with --ignore-column "
              + letters);
    }
    settings.notes().accept(first.note("column " + letters + " has no heading and is ignored"));
  }

  /** Returns whether the column names one material for all rows. */
  private boolean checkTitled(String title, List<Cell> cells) throws InputException {
    Heading heading = Heading.of(title);
    Cell first = cells.get(0);
    String column = "the column " + Numbers.quote(title);
    String ignore = "--ignore-column " + Numbers.quote(title);
    if (mentions(heading, REMARKS)
        && (lacking().isEmpty()
            || heading.words().size() == 1
            || !heading.words().contains(lacking().get().title()))) {
      return false;
    }
    Optional<Cell> other =
        cells.stream().filter(cell -> !cell.text().equalsIgnoreCase(first.text())).findFirst();
    if (mentions(heading, RULES)) {
      for (Cell cell : cells) {
        if (!NOTHING.contains(cell.text().toLowerCase(Locale.ROOT))) {
          throw cell.error(
              column
                  + " would change the plan, but is not supported; to plan without it, use "
                  + ignore);
        }
      }
      return false;
    }
    boolean material = mentions(heading, KINDS) && heading.rank(Column.NAME) % 2 != 1;
    if (other.isPresent() && (material || mentions(heading, SWITCHES))) {
      throw other
          .get()
          .error(
              column
                  + " holds both "
                  + first.quoted()
                  + " and "
                  + other.get().quoted()
                  + ", which cannot be planned together; plan one at a time with --only "
                  + Numbers.quote(title + "=" + first.text())
                  + ", or treat them alike with "
                  + ignore);
    }
    if (material || heading.rank(Column.NAME) >= 0) {
      return material;
    }
    if (lacking().isPresent()
        && !isKnownElsewhere(heading)
        && cells.stream().allMatch(Header::isNumber)) {
      throw first.error(
          column
              + " is not understood, and there is no column for the "
              + lacking().get().title()
              + (heading.rate() ? " of one whole bar" : "")
              + "; rename it, name the columns with "
              + settings.option("columns")
              + ", or use "
              + ignore);
    }
    settings.notes().accept(first.source() + ": " + column + " is ignored");
    return false;
  }

  /** A price beside the parts is understood, and plays no role. */
  private boolean isKnownElsewhere(Heading heading) {
    return !columns.contains(Column.COST) && heading.rank(Column.COST) >= 0;
  }

  /** Returns a column of numbers that the command reads and the table lacks. */
  private Optional<Column> lacking() {
    return columns.stream()
        .filter(
            column -> column.kind() != Column.Kind.TEXT && !header.positions().containsKey(column))
        .findFirst();
  }

  private static boolean mentions(Heading heading, Set<String> words) {
    return heading.words().stream().anyMatch(word -> words.contains(word.replaceAll("\\d+$", "")));
  }
}
