package org.intcone.cli.table;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** A row of data. Every accessor fails with the file, the cell and the cause. */
public final class Row {
  private static final Set<String> UNLIMITED =
      Set.of("unlimited", "inf", "infinite", "infinity", "∞", "*", "-", "-1", "any", "unbegrenzt");
  private static final Pattern COUNT_WORDS =
      Pattern.compile("^[x×] ?| ?(?:[x×]|pcs?|pieces?|ea|off|stk|stück)\\.?$");
  private static final Pattern CURRENCY =
      Pattern.compile("\\p{Sc}|[.,]-$|\\b(?:eur|usd|gbp|chf|cad|aud|kr)\\b\\.?");

  private final Grid.Line line;
  private final Table table;

  Row(Grid.Line line, Table table) {
    this.line = line;
    this.table = table;
  }

  /** Returns a cell's text, or nothing if it is empty or the table lacks the column. */
  public Optional<String> text(Column column) {
    return cell(column).map(Cell::text);
  }

  /** Returns a length, which must be present and positive. */
  public Length length(Column column) throws InputException {
    Cell cell =
        cell(column).orElseThrow(() -> error(column, "the " + column.title() + " is missing"));
    Unit unit = table.unit(column);
    Optional<Cell> own = cell(Column.UNIT);
    if (own.isPresent()
        && !Set.of("ea", "each", "pc", "pcs", "stk").contains(Numerals.plain(own.get().text()))) {
      unit =
          Unit.named(own.get().text())
              .orElseThrow(
                  () ->
                      own.get()
                          .error(
                              own.get().quoted()
                                  + " is not a unit of length; to do without the column, use --ignore-column "
                                  + Cell.letters(own.get().column())));
    }
    return Length.parse(cell, table.mark(column), unit, column.title()).positive();
  }

  /** Returns a number of copies, which may be 0. It is 1 if the cell is empty. */
  public BigInteger count(Column column) throws InputException {
    Optional<Cell> cell = cell(column);
    if (cell.isEmpty() && table.has(column)) {
      table.note(line.first().note("the " + column.title() + " is empty, and taken as 1"));
    }
    return cell.isEmpty() ? BigInteger.ONE : whole(cell.get(), column);
  }

  /** Returns a number of copies, or nothing if the cell is empty or says "unlimited". */
  public Optional<BigInteger> limit(Column column) throws InputException {
    Optional<Cell> cell = cell(column).filter(c -> !UNLIMITED.contains(Numerals.plain(c.text())));
    return cell.isEmpty() ? Optional.empty() : Optional.of(whole(cell.get(), column));
  }

  private BigInteger whole(Cell cell, Column column) throws InputException {
    String plain = COUNT_WORDS.matcher(Numerals.plain(cell.text())).replaceAll("");
    DecimalMark mark = table.mark(column);
    boolean settled = mark == DecimalMark.POINT || mark == DecimalMark.COMMA;
    if (!settled && Numerals.isAmbiguous(plain) && !plain.endsWith("000")) {
      // Only the reading as thousands gives a whole number.
      mark =
          plain.contains(",")
              ? DecimalMark.POINT
              : mark == DecimalMark.SEMICOLONS ? DecimalMark.COMMA : mark;
    }
    BigFraction count = Numerals.parse(plain, mark, cell, column.title());
    if (!Numbers.isInteger(count)) {
      throw cell.error("the " + column.title() + " " + cell.quoted() + " is not a whole number");
    }
    return count.getNumerator();
  }

  /** Returns an amount of money, or nothing if the cell is empty. */
  public Optional<BigFraction> money(Column column) throws InputException {
    Optional<Cell> cell = cell(column);
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    String plain = CURRENCY.matcher(Numerals.plain(cell.get().text())).replaceAll("").strip();
    return Optional.of(
        Numerals.parse(
            plain.equals("free") ? "0" : plain, table.mark(column), cell.get(), column.title()));
  }

  /** Returns an error at this row's cell of a column that the table has. */
  public InputException error(Column column, String reason) {
    return line.at(table.position(column)).error(reason);
  }

  private Optional<Cell> cell(Column column) {
    return Optional.of(line.at(table.position(column))).filter(cell -> !cell.isEmpty());
  }
}
