package org.intcone.ilp;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.intcone.internal.Text;
import org.intcone.solve.InputException;

/**
 * Reads an {@link IntegerProgram} in CPLEX LP format, or in fixed or free MPS format, told apart by
 * content. Decimals are taken exactly. Quadratic terms, special ordered sets, semi-continuous
 * variables and indicator constraints are refused by name.
 */
public final class ProgramReader {
  private static final Pattern MPS_START =
      Pattern.compile("(?i)\\*|(NAME|ROWS|OBJSENSE?|OBJNAME)\\b");

  private ProgramReader() {}

  /** Reads a file. */
  public static IntegerProgram read(Path file) throws InputException {
    return parse(Text.read(file), file.toString());
  }

  /** Reads a text; {@code source} names it in errors. */
  public static IntegerProgram parse(String text, String source) throws InputException {
    String plain = text.replace('\uFEFF', ' ').replace('\u00A0', ' ').replace('\u2212', '-');
    return MPS_START.matcher(plain.stripLeading()).lookingAt()
        ? MpsReader.parse(plain, source)
        : new LpReader(plain, source).read();
  }
}
