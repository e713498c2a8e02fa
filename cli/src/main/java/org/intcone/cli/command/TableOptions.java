package org.intcone.cli.command;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.intcone.cli.table.DecimalMark;
import org.intcone.cli.table.TableSettings;
import org.intcone.cli.table.Unit;
import org.intcone.internal.Numbers;

/** The options that settle what a table leaves open, for every command that reads tables. */
final class TableOptions {
  private static final int MAX_NOTES = 10;

  private final Option unit;
  private final Option decimal;
  private final Option encoding;
  private final Option worksheet;
  private final Option columns;
  private final Option ignored;
  private final Option only;

  /** Declares the options on the command. */
  TableOptions(Command command) {
    unit =
        command.option(
            "--unit", "UNIT", "The unit of bare numbers and of the plan: mm, cm, m, in, ft or yd.");
    decimal =
        command.option(
            "--decimal",
            "MARK",
            "The decimal mark, point or comma; it settles numbers such as 1,200.");
    encoding =
        command.option(
            "--encoding",
            "NAME",
            "The code page of files that are not Unicode (default windows-1252).");
    worksheet = command.option("--worksheet", "NAME", "The worksheet to read from a workbook.");
    columns =
        command.option(
            "--columns", "LIST", "What the columns hold, from the left, such as quantity,-,name.");
    ignored =
        command.repeatable(
            "--ignore-column", "NAME", "Leave out a column, by heading or letter. Repeatable.");
    only =
        command.repeatable(
            "--only", "COLUMN=VALUE", "Read only the rows with this value, such as material=oak.");
  }

  /** Returns the value of {@code --unit}. */
  Optional<Unit> unit() {
    return unit.value()
        .map(
            name ->
                Unit.named(name)
                    .orElseThrow(
                        () ->
                            unit.error(
                                Numbers.quote(name) + " is not one of mm, cm, m, in, ft, yd")));
  }

  /** Returns the value of {@code --decimal}. */
  DecimalMark decimal() {
    return switch (decimal.value().orElse("").toLowerCase(Locale.ROOT)) {
      case "" -> DecimalMark.UNSETTLED;
      case "point", "dot", "." -> DecimalMark.POINT;
      case "comma", "," -> DecimalMark.COMMA;
      default -> throw decimal.error("must be point or comma");
    };
  }

  /** Returns the settings for one table of {@code parts} or {@code pieces}. */
  TableSettings settings(String subject, Console console) {
    return settings(subject, worksheet, columns, console);
  }

  /** Returns the settings for one table that has its own options for worksheet and columns. */
  TableSettings settings(String subject, Option sheet, Option order, Console console) {
    List<String> names = order.value().map(list -> List.of(list.split(",", -1))).orElse(List.of());
    return new TableSettings(
        subject,
        encoding(),
        decimal(),
        sheet.value(),
        names,
        ignored.values(),
        only(),
        notes(console));
  }

  private Optional<Charset> encoding() {
    try {
      return encoding.value().map(Charset::forName);
    } catch (IllegalArgumentException e) {
      throw encoding.error("unknown code page; names look like windows-1250 or shift_jis");
    }
  }

  private Map<String, String> only() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : only.values()) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || values.put(sides[0].strip(), sides[1].strip()) != null) {
        throw only.error("expected COLUMN=VALUE, once for a column");
      }
    }
    return values;
  }

  private static Consumer<String> notes(Console console) {
    int[] told = {0};
    return note -> {
      if (told[0]++ <= MAX_NOTES) {
        console.tell("note: " + (told[0] > MAX_NOTES ? "further notes are left out" : note));
      }
    };
  }
}
