package org.intcone.ilp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** A program while its file is read: kinds and bounds of variables come after their use. */
final class Draft {
  private static final int MAX_CONSTRAINTS = 100_000;
  private static final int MAX_COEFFICIENTS = 500_000;
  private static final long MAX_BITS = 1L << 28;

  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final Pattern STAND_IN_FOR_INFINITY =
      Pattern.compile("(?i)[+-]?1(\\.0*)?e\\+?0*(20|30|100)");

  /** A variable; by default continuous and not negative. */
  static final class Column {
    final String name;
    boolean integer;
    boolean binary;
    Optional<BigFraction> lower = Optional.of(BigFraction.ZERO);
    Optional<BigFraction> upper = Optional.empty();

    private Column(String name) {
      this.name = name;
    }

    private Variable toVariable() {
      if (!binary) {
        return new Variable(name, integer, lower, upper);
      }
      return Variable.integer(name)
          .withLower(lower.filter(bound -> Numbers.signum(bound) > 0).orElse(BigFraction.ZERO))
          .withUpper(
              upper.filter(bound -> bound.compareTo(BigFraction.ONE) < 0).orElse(BigFraction.ONE));
    }
  }

  /** The objective or a constraint. */
  static final class Row {
    final Map<Column, BigFraction> terms = new LinkedHashMap<>();
    String name = "";
    BigFraction constant = BigFraction.ZERO;
    Optional<BigFraction> lower = Optional.empty();
    Optional<BigFraction> upper = Optional.empty();
  }

  final Row objective = new Row();
  boolean maximizes;

  /** The line that errors name. */
  int line = 1;

  private final String source;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private int coefficients;
  private long bits;

  Draft(String source) {
    this.source = source;
  }

  InputException error(String reason) {
    return new InputException(source, line, reason);
  }

  InputException unsupported(String feature) {
    return error(feature + " are not supported");
  }

  boolean hasColumn(String name) {
    return columns.containsKey(name);
  }

  /** Returns the variable with this name, which its first use creates. */
  Column column(String name) throws InputException {
    Column column = columns.computeIfAbsent(name, Column::new);
    checkSize();
    return column;
  }

  Row newConstraint() throws InputException {
    if (rows.size() == MAX_CONSTRAINTS) {
      throw error("the program has more than " + MAX_CONSTRAINTS + " constraints");
    }
    Row row = new Row();
    rows.add(row);
    checkSize();
    return row;
  }

  private void checkSize() throws InputException {
    try {
      IntegerProgram.requireSize(columns.size(), rows.size());
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  void addTerm(Row row, Column column, BigFraction coefficient) throws InputException {
    if (++coefficients > MAX_COEFFICIENTS) {
      throw error("the program has more than " + MAX_COEFFICIENTS + " coefficients");
    }
    row.terms.merge(column, coefficient, BigFraction::add);
  }

  BigFraction number(String word) throws InputException {
    if (word.indexOf('/') >= 0) {
      throw error(Numbers.quote(word) + " is not a decimal number");
    }
    BigFraction value;
    try {
      value = Numbers.parse(word);
    } catch (NumberFormatException e) {
      throw error(String.valueOf(e.getMessage()));
    }
    bits += value.getNumerator().bitLength() + value.getDenominator().bitLength();
    if (bits > MAX_BITS) {
      throw error("the numbers together take more than " + (MAX_BITS >> 23) + " MiB");
    }
    return value;
  }

  static boolean isInfinity(String word) {
    return INFINITY.matcher(word).matches();
  }

  /** Reads one side of a constraint, which an infinity of the right sign leaves open. */
  Optional<BigFraction> side(String word, boolean upper) throws InputException {
    if (!isInfinity(word)) {
      return Optional.of(number(word));
    }
    if (word.startsWith("-") == upper) {
      throw error(
          Numbers.quote(word) + " cannot be " + (upper ? "an upper" : "a lower") + " bound");
    }
    return Optional.empty();
  }

  /** Reads a variable's bound, where solvers also write 1e20, 1e30 or 1e100 for none. */
  Optional<BigFraction> bound(String word, boolean upper) throws InputException {
    return STAND_IN_FOR_INFINITY.matcher(word).matches() && word.startsWith("-") != upper
        ? Optional.empty()
        : side(word, upper);
  }

  IntegerProgram build() {
    Map<Column, Variable> variables = new LinkedHashMap<>();
    columns.values().forEach(column -> variables.put(column, column.toVariable()));
    IntegerProgram.Builder builder =
        new IntegerProgram.Builder(
            maximizes, expression(objective, variables), List.copyOf(variables.values()));
    for (Row row : rows) {
      builder.subjectTo(new Constraint(row.name, expression(row, variables), row.lower, row.upper));
    }
    return builder.build();
  }

  private static Linear expression(Row row, Map<Column, Variable> variables) {
    Map<Variable, BigFraction> terms = new LinkedHashMap<>();
    row.terms.forEach((column, coefficient) -> terms.put(variables.get(column), coefficient));
    return new Sum(terms, row.constant);
  }
}
