package org.intcone.cli.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;
import org.jspecify.annotations.Nullable;

/** A length as it was written. {@link Units} gives it a value beside the others of its problem. */
public final class Length {
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile(
          "(\\d++) ?(?:'|ft\\.?|feet|foot)[ -]*+(\\d[\\d ./,-]*+)(\"|in\\.?|inch|inches)?");
  private static final int INCHES_IN_FOOT = 12;

  final Cell cell;
  final BigFraction number;
  final @Nullable Unit unit;
  final boolean inFeetAndInches;

  private Length(Cell cell, BigFraction number, @Nullable Unit unit, boolean inFeetAndInches) {
    this.cell = cell;
    this.number = number;
    this.unit = unit;
    this.inFeetAndInches = inFeetAndInches;
  }

  /** Reads the value of an option. It may be zero. */
  public static Length ofOption(String option, String text, DecimalMark mark)
      throws InputException {
    return parse(new Cell(option, 0, 0, text, Cell.Type.TEXT), mark, null, "length");
  }

  /** Tells whether an argument is a number with at most a unit, as opposed to a file's name. */
  public static boolean looksLikeOne(String text) {
    String plain = Numerals.plain(text);
    String suffix = plain.substring(numberEnd(plain));
    return Numerals.startsLikeOne(plain) && (suffix.isEmpty() || Unit.named(suffix).isPresent());
  }

  /** Reads a cell. A number without a unit takes the unit of its column or row, if any. */
  static Length parse(Cell cell, DecimalMark mark, @Nullable Unit implied, String what)
      throws InputException {
    String plain = Numerals.plain(cell.text());
    Matcher both = FEET_AND_INCHES.matcher(plain);
    if (both.matches()) {
      BigFraction inches = Numerals.parse(both.group(2).strip(), mark, cell, what);
      // Otherwise the apostrophe groups thousands, as in 1'200.
      if (both.group(3) != null || !both.group(2).matches("\\d{3}.*")) {
        BigFraction feet = Numerals.parse(both.group(1), mark, cell, what);
        return new Length(cell, feet.multiply(INCHES_IN_FOOT).add(inches), Unit.IN, true);
      }
    }
    int end = numberEnd(plain);
    Optional<Unit> unit = Unit.named(plain.substring(end));
    String number = unit.isPresent() ? plain.substring(0, end).strip() : plain;
    return new Length(cell, Numerals.parse(number, mark, cell, what), unit.orElse(implied), false);
  }

  private static int numberEnd(String plain) {
    int end = plain.length();
    while (end > 0 && !Character.isDigit(plain.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Returns this length, unless it is zero. */
  public Length positive() throws InputException {
    if (isZero()) {
      throw cell.error("a length must be greater than 0");
    }
    return this;
  }

  boolean isZero() {
    return Numbers.signum(number) == 0;
  }
}
