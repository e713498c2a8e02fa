package org.intcone.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Picks the lines of data from below the headings, leaving out totals and remarks. */
final class DataLines {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:(?:grand|sub)[ -]?)?(?:totals?|sum|summe|gesamt|gesamtsumme|totale|totaal|somme|suma|σ)(?: (?:length|parts|pieces|qty|quantity))? ?:?(?<more>[ :(].*)?");
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,12})(?:[.,]0{1,2})?(?: ?pcs| ?x)?");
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
    data = withoutTotals(data);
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
        || (!hasLengths(line) && totalLabel(line).isPresent());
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

  private static Optional<Matcher> totalLabel(Grid.Line line) {
    return line.cells().stream()
        .map(cell -> TOTAL.matcher(cell.text().toLowerCase(Locale.ROOT)))
        .filter(Matcher::matches)
        .findFirst();
  }

  /**
   * Leaves out totals that look like parts. A row is one if it adds up the quantities above it, and
   * either says "total" or is the last row and the only one without a name.
   */
  private List<Grid.Line> withoutTotals(List<Grid.Line> lines) {
    List<Grid.Line> data = new ArrayList<>();
    long sum = 0;
    long sumAtLastTotal = 0;
    for (int i = 0; i < lines.size(); i++) {
      Grid.Line line = lines.get(i);
      OptionalLong quantity = quantity(line);
      boolean addsUp =
          quantity.isPresent()
              && (quantity.getAsLong() == sum || quantity.getAsLong() == sum - sumAtLastTotal);
      boolean labelled = totalLabel(line).filter(label -> label.group("more") == null).isPresent();
      boolean total =
          labelled
              ? addsUp || quantity.isEmpty()
              : addsUp && i == lines.size() - 1 && standsOut(line, data);
      if (total && !data.isEmpty()) {
        note(line, "is taken as a total");
        sumAtLastTotal = sum;
        continue;
      }
      if (labelled) {
        settings
            .notes()
            .accept(
                line.first()
                    .note("this row does not add up the others, so it is not taken as a total"));
      }
      data.add(line);
      sum += quantity.orElse(0);
    }
    return data;
  }

  private OptionalLong quantity(Grid.Line line) {
    String text = line.at(header.positions().getOrDefault(Column.QUANTITY, -1)).text();
    Matcher whole = WHOLE.matcher(text);
    return whole.matches() ? OptionalLong.of(Long.parseLong(whole.group(1))) : OptionalLong.empty();
  }

  private boolean standsOut(Grid.Line last, List<Grid.Line> before) {
    int name = header.positions().getOrDefault(Column.NAME, -1);
    boolean othersNamed =
        before.size() > 1 && before.stream().noneMatch(line -> line.at(name).isEmpty());
    return last.at(name).isEmpty() && (othersNamed || !hasLengths(last));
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
