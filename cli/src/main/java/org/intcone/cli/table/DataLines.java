package org.intcone.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Picks the lines of data from below the headings, leaving out totals and remarks. */
final class DataLines {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:(?:grand|sub)[ -]?)?(?:totals?|sum|summe|gesamt|gesamtsumme|totale|totaal|somme|suma|σ)(?: (?:length|parts|pieces|qty|quantity))? ?:?");
  private static final int WORDS_OF_A_REMARK = 3;

  private final Header header;
  private final TableSettings settings;

  DataLines(Header header, TableSettings settings) {
    this.header = header;
    this.settings = settings;
  }

  List<Grid.Line> select(List<Grid.Line> lines) throws InputException {
    for (Grid.Line line : lines.subList(0, header.start())) {
      if (line.cells().size() > 1 && Header.hasNumber(line)) {
        note(line, "is above the headings");
      }
    }
    List<Grid.Line> data = new ArrayList<>(lines.subList(header.start(), lines.size()));
    data.removeIf(this::isRemark);
    while (!data.isEmpty() && isFooter(data.get(data.size() - 1))) {
      note(data.remove(data.size() - 1), "is taken as a remark");
    }
    Grid.Line last = data.isEmpty() ? null : data.get(data.size() - 1);
    if (last != null && isClosingTotal(last, data.subList(0, data.size() - 1))) {
      note(data.remove(data.size() - 1), "is taken as a total");
    }
    for (Map.Entry<String, String> only : settings.only().entrySet()) {
      keepOnly(only.getKey(), only.getValue(), data);
    }
    return data;
  }

  private void note(Grid.Line line, String why) {
    settings
        .notes()
        .accept(
            line.first()
                .note(
                    "the row "
                        + Numbers.quote(String.join(", ", line.texts()))
                        + " "
                        + why
                        + " and left out"));
  }

  /** Tells of a line that evidently orders nothing: a comment, repeated headings, or a total. */
  private boolean isRemark(Grid.Line line) {
    return (line.first().text().startsWith("#")
            && !hasLengths(line)
            && line.cells().stream().noneMatch(Header::isNumber))
        || header.positions().values().stream().allMatch(position -> line.at(position).isEmpty())
        || header.headings().filter(headings -> headings.texts().equals(line.texts())).isPresent()
        || (isLabelledTotal(line) && !hasLengths(line));
  }

  private boolean isFooter(Grid.Line line) {
    String text = line.first().text();
    return line.cells().size() == 1
        && line.first().type() == Cell.Type.TEXT
        && !Numerals.startsLikeOne(text)
        && text.split(" ", WORDS_OF_A_REMARK).length == WORDS_OF_A_REMARK;
  }

  private boolean hasLengths(Grid.Line line) {
    return header.positions().entrySet().stream()
        .allMatch(
            entry ->
                entry.getKey().kind() != Column.Kind.LENGTH
                    || Header.isNumber(line.at(entry.getValue())));
  }

  private static boolean isLabelledTotal(Grid.Line line) {
    return line.cells().stream()
        .anyMatch(cell -> TOTAL.matcher(cell.text().toLowerCase(Locale.ROOT)).matches());
  }

  /** A last row is a total if it says so, or if it has no name and adds up the quantities. */
  private boolean isClosingTotal(Grid.Line last, List<Grid.Line> before) {
    if (before.isEmpty() || isLabelledTotal(last)) {
      return !before.isEmpty();
    }
    int name = header.positions().getOrDefault(Column.NAME, -1);
    int quantity = header.positions().getOrDefault(Column.QUANTITY, -1);
    boolean othersNamed =
        before.size() > 1 && before.stream().noneMatch(line -> line.at(name).isEmpty());
    if (!last.at(name).isEmpty() || (hasLengths(last) && !othersNamed)) {
      return false;
    }
    try {
      long sum = before.stream().mapToLong(line -> Long.parseLong(line.at(quantity).text())).sum();
      return sum == Long.parseLong(last.at(quantity).text());
    } catch (NumberFormatException notCounts) {
      return false;
    }
  }

  private void keepOnly(String heading, String value, List<Grid.Line> data) throws InputException {
    Optional<Cell> column =
        header.headings().stream()
            .flatMap(line -> line.cells().stream())
            .filter(cell -> cell.text().equalsIgnoreCase(heading))
            .findFirst();
    if (column.isPresent()) {
      data.removeIf(line -> !line.at(column.get().column()).text().equalsIgnoreCase(value));
      if (data.isEmpty()) {
        throw column.get().error("--only: no row has " + Numbers.quote(value) + " in this column");
      }
    } else if (!settings.subject().equals("stock")) {
      throw new InputException("--only", 0, "the table has no column " + Numbers.quote(heading));
    }
  }
}
