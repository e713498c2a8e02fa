package org.intcone.ilp;

import static org.intcone.internal.Numbers.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Reads the MPS format, free or fixed. */
final class MpsReader {
  private static final Set<String> PREAMBLE = Set.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME");
  private static final Set<String> SECTIONS =
      Set.of("ROWS", "LAZYCONS", "USERCUTS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
  private static final Map<String, String> REFUSED =
      Map.of(
          "QUADOBJ", "quadratic terms",
          "QMATRIX", "quadratic terms",
          "QSECTION", "quadratic terms",
          "QCMATRIX", "quadratic terms",
          "CSECTION", "conic constraints",
          "SOS", "special ordered sets",
          "SETS", "special ordered sets",
          "INDICATORS", "indicator constraints",
          "GENCONS", "general constraints",
          "PWLOBJ", "piecewise-linear functions");

  /** A row as the file declares it. */
  private static final class Declared {
    final String type;
    final Draft.Row row;
    Optional<String> side = Optional.empty();
    Optional<BigFraction> range = Optional.empty();

    Declared(String type, Draft.Row row) {
      this.type = type;
      this.row = row;
    }
  }

  private final Draft draft;
  private final Function<String, List<String>> cutter;
  private final Map<String, Declared> rows = new LinkedHashMap<>();
  private final Map<String, String> setOfSection = new HashMap<>();
  private final Set<Draft.Column> boundedBelow = new HashSet<>();
  private String section = "";
  private String objectiveName = "";
  private boolean integers;

  private MpsReader(String source, Function<String, List<String>> cutter) {
    this.draft = new Draft(source);
    this.cutter = cutter;
  }

  /**
   * Only names with spaces need the fixed positions; of two errors, the later one is the real one.
   */
  static IntegerProgram parse(String text, String source) throws InputException {
    try {
      return new MpsReader(source, MpsFields::free).read(text);
    } catch (InputException asFree) {
      try {
        return new MpsReader(source, MpsFields::fixed).read(text);
      } catch (InputException asFixed) {
        throw asFixed.line() > asFree.line() ? asFixed : asFree;
      }
    }
  }

  private IntegerProgram read(String text) throws InputException {
    draft.line = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      draft.line++;
      if (line.stripLeading().startsWith("*")) {
        // PuLP records the sense in this comment alone.
        draft.maximizes |= line.strip().equalsIgnoreCase("*SENSE:Maximize");
      } else if (!line.isBlank() && !readHeading(line)) {
        readData(withoutComment(cutter.apply(line)));
      }
    }
    if (!section.equals("ENDATA")) {
      throw draft.error("expected ENDATA, but the file ends");
    }
    if (!objectiveName.equals(draft.objective.name)) {
      throw draft.error("OBJNAME names " + quote(objectiveName) + ", which is no row of type N");
    }
    return draft.build();
  }

  private List<String> withoutComment(List<String> fields) {
    for (int i = 2; i < fields.size(); i++) {
      String field = fields.get(i);
      if (field.startsWith("$") && !rows.containsKey(field) && !draft.hasColumn(field)) {
        return fields.subList(0, i);
      }
    }
    return fields;
  }

  private boolean readHeading(String line) throws InputException {
    List<String> words = MpsFields.free(line);
    String word = upper(words.get(0));
    boolean flush = !Character.isWhitespace(line.charAt(0));
    if (REFUSED.containsKey(word) && (words.size() == 1 || (flush && !isData(words)))) {
      throw draft.unsupported(REFUSED.get(word) + " (section " + word + ")");
    }
    boolean preamble = PREAMBLE.contains(word) && (rows.isEmpty() || words.size() <= 2);
    if (!preamble && !(SECTIONS.contains(word) && words.size() == 1)) {
      if (flush && words.size() == 1 && !section.startsWith("OBJ")) {
        throw draft.error("unknown section " + quote(words.get(0)));
      }
      return false;
    }
    section = word;
    if (word.startsWith("OBJ") && words.size() > 1) {
      readData(words.subList(1, words.size()));
    }
    return true;
  }

  private boolean isData(List<String> words) {
    return words.size() > 2 && rows.containsKey(words.get(1));
  }

  private void readData(List<String> fields) throws InputException {
    switch (section) {
      case "OBJSENSE", "OBJSENS" -> readSense(String.join(" ", fields));
      case "OBJNAME" -> objectiveName = String.join(" ", fields);
      case "ROWS", "LAZYCONS", "USERCUTS" -> readRow(fields);
      case "COLUMNS" -> readColumn(fields);
      case "RHS", "RANGES" -> readSides(fields);
      case "BOUNDS" -> readBound(fields);
      case "ENDATA" -> throw draft.error("expected nothing after ENDATA");
      default -> throw draft.error("expected ROWS, but found " + quote(String.join(" ", fields)));
    }
  }

  private void readSense(String word) throws InputException {
    if (!upper(word).matches("(MIN|MAX)(IMI[SZ]E)?")) {
      throw draft.error("expected MIN or MAX, but found " + quote(word));
    }
    draft.maximizes = upper(word).startsWith("MAX");
  }

  private void readRow(List<String> fields) throws InputException {
    String type = upper(fields.get(0));
    if (fields.size() != 2 || !type.matches("[NLGE]")) {
      throw draft.error("expected a row's type (N, L, G or E) and its name");
    }
    String name = fields.get(1);
    boolean objective = type.equals("N") && (objectiveName.isEmpty() || objectiveName.equals(name));
    Declared declared = new Declared(type, objective ? draft.objective : draft.newConstraint());
    declared.row.name = name;
    objectiveName = objective ? name : objectiveName;
    if (rows.put(name, declared) != null) {
      throw draft.error("the row " + quote(name) + " is declared twice");
    }
    applySides(declared);
  }

  private void readColumn(List<String> fields) throws InputException {
    if (fields.size() == 3
        && isQuoted(fields.get(1), "MARKER")
        && !rows.containsKey(fields.get(1))) {
      integers = isQuoted(fields.get(2), "INTORG");
      if (!integers && !isQuoted(fields.get(2), "INTEND")) {
        throw draft.unsupported("markers other than INTORG and INTEND");
      }
      return;
    }
    if (fields.size() != 3 && fields.size() != 5) {
      throw draft.error("expected a column, then one or two pairs of a row and a number");
    }
    Draft.Column column = draft.column(fields.get(0));
    column.integer |= integers;
    for (int i = 1; i < fields.size(); i += 2) {
      Draft.Row row = row(fields.get(i)).row;
      if (row.terms.containsKey(column)) {
        throw draft.error(quote(column.name) + " has a second entry in row " + quote(row.name));
      }
      draft.addTerm(row, column, draft.number(decimal(fields.get(i + 1))));
    }
  }

  private static boolean isQuoted(String field, String word) {
    return upper(field).replace("'", "").replace("\"", "").equals(word);
  }

  private void readSides(List<String> fields) throws InputException {
    if (fields.size() < 2 || fields.size() > 5) {
      throw draft.error("expected one or two pairs of a row and a number");
    }
    int first = fields.size() % 2;
    requireOneSet(first == 0 ? "" : fields.get(0));
    for (int i = first; i < fields.size(); i += 2) {
      Declared declared = row(fields.get(i));
      String value = decimal(fields.get(i + 1));
      boolean range = section.equals("RANGES");
      if (range ? declared.range.isPresent() : declared.side.isPresent()) {
        throw draft.error("the row " + quote(fields.get(i)) + " has a second entry in " + section);
      }
      if (range) {
        declared.range = Optional.of(draft.number(value));
      } else {
        declared.side = Optional.of(value);
      }
      applySides(declared);
    }
  }

  private void applySides(Declared declared) throws InputException {
    Draft.Row row = declared.row;
    String side = declared.side.orElse("0");
    if (declared.type.equals("N")) {
      row.constant = draft.number(side).negate();
      return;
    }
    row.lower = declared.type.equals("L") ? Optional.empty() : draft.side(side, false);
    row.upper = declared.type.equals("G") ? Optional.empty() : draft.side(side, true);
    if (declared.range.isPresent()) {
      BigFraction range = declared.range.get();
      if (declared.type.equals("L") || (declared.type.equals("E") && Numbers.signum(range) < 0)) {
        row.lower = row.upper.map(upper -> upper.subtract(range.abs()));
      } else {
        row.upper = row.lower.map(lower -> lower.add(range.abs()));
      }
    }
  }

  private void readBound(List<String> fields) throws InputException {
    String type = upper(fields.get(0));
    if (type.equals("SC") || type.equals("SI")) {
      throw draft.unsupported("semi-continuous variables (bound type " + type + ")");
    }
    boolean valued = type.matches("UP|LO|FX|UI|LI");
    if (!valued && !type.matches("FR|MI|PL|BV")) {
      throw draft.error("unknown bound type " + quote(fields.get(0)));
    }
    int size = fields.size();
    if (size < (valued ? 3 : 2) || size > 4) {
      throw draft.error("expected a bound's type, set, column" + (valued ? " and value" : ""));
    }
    boolean lacksSet =
        size == 2
            || (size == 3
                && (valued || (draft.hasColumn(fields.get(1)) && !draft.hasColumn(fields.get(2)))));
    String name = fields.get(lacksSet ? 1 : 2);
    if (!draft.hasColumn(name)) {
      throw draft.error("the column " + quote(name) + " is not in COLUMNS");
    }
    requireOneSet(lacksSet ? "" : fields.get(1));
    applyBound(draft.column(name), type, decimal(fields.get(size - 1)));
  }

  private void applyBound(Draft.Column column, String type, String value) throws InputException {
    column.integer |= type.matches("UI|LI|BV");
    column.lower =
        switch (type) {
          case "LO", "LI" -> draft.bound(value, false);
          case "FX" -> Optional.of(draft.number(value));
          case "FR", "MI" -> Optional.empty();
          case "BV" -> Optional.of(BigFraction.ZERO);
          default -> column.lower;
        };
    column.upper =
        switch (type) {
          case "UP", "UI" -> draft.bound(value, true);
          case "FX" -> column.lower;
          case "FR", "PL" -> Optional.empty();
          case "BV" -> Optional.of(BigFraction.ONE);
          default -> column.upper;
        };
    if (!type.matches("UP|UI|PL")) {
      boundedBelow.add(column);
    } else if (!boundedBelow.contains(column)
        && column.upper.filter(upper -> Numbers.signum(upper) < 0).isPresent()) {
      column.lower = Optional.empty();
    }
  }

  private void requireOneSet(String name) throws InputException {
    if (!name.isEmpty() && !name.equals(setOfSection.computeIfAbsent(section, key -> name))) {
      throw draft.unsupported("several sets in " + section + ", such as " + quote(name) + ",");
    }
  }

  private Declared row(String name) throws InputException {
    Declared declared = rows.get(name);
    if (declared == null) {
      throw draft.error("the row " + quote(name) + " is not in ROWS");
    }
    return declared;
  }

  /** Fortran writes the exponent with a D. */
  private static String decimal(String word) {
    return word.replaceFirst("(?<=[\\d.])[dD](?=[+-]?\\d)", "e");
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
