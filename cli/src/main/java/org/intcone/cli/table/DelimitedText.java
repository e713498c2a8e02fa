package org.intcone.cli.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.intcone.cli.input.Source;
import org.intcone.internal.Text;
import org.intcone.solve.InputException;

/** Reads CSV and TSV, finding the encoding and the separator. */
final class DelimitedText {
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
  private static final int SAMPLE_LINES = 200;

  private DelimitedText() {}

  static Grid read(Source source, List<Column> columns, TableSettings settings)
      throws InputException {
    String text = decode(source, settings);
    checkWidth(text, source.name());
    int hintEnd = text.indexOf('\n');
    String hint = hintEnd < 0 ? "" : text.substring(0, hintEnd).replace("\"", "");
    if (hint.length() == "sep=;".length()
        && hint.startsWith("sep=")
        && SEPARATORS.contains(hint.charAt(4))) {
      return parse(text.substring(hintEnd), hint.charAt(4), source.name());
    }
    return parse(text, separator(text, columns), source.name());
  }

  private static String decode(Source source, TableSettings settings) throws InputException {
    Optional<Charset> charset = Text.charset(source.bytes()).or(settings::encoding);
    if (charset.isEmpty()) {
      String text = source.text();
      settings
          .notes()
          .accept(source.name() + ": read as Windows-1252; if names look wrong, use --encoding");
      return text;
    }
    return Text.decode(source.bytes(), charset.get(), source.name());
  }

  private static void checkWidth(String text, String source) throws InputException {
    int line = 1;
    int separators = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '"') {
        quoted = !quoted && opensCell(text, i);
      } else if (text.charAt(i) == '\n') {
        line++;
        separators = quoted ? separators : 0;
      } else if (!quoted
          && SEPARATORS.contains(text.charAt(i))
          && ++separators > Grid.MAX_COLUMNS) {
        throw new InputException(
            source, line, "the row is beyond the limit of " + Grid.MAX_COLUMNS + " columns");
      }
    }
  }

  /**
   * Takes the separator of the line of headings. Without one, takes the first of tab, semicolon and
   * comma that half of the lines use, since commas also occur in numbers.
   */
  private static char separator(String text, List<Column> columns) {
    List<String> sample =
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .map(DelimitedText::withoutQuotedSeparators)
            .toList();
    boolean loneHeading = false;
    for (String line : sample) {
      for (char separator : SEPARATORS) {
        if (line.indexOf(separator) >= 0
            && Header.looksLikeOne(Arrays.asList(line.split("[" + separator + "]", -1)), columns)) {
          return separator;
        }
      }
      loneHeading |= Header.looksLikeOne(List.of(line), columns);
    }
    if (loneHeading) {
      return 0;
    }
    for (char separator : SEPARATORS) {
      if (2 * sample.stream().filter(line -> line.indexOf(separator) >= 0).count()
          >= Math.max(1, sample.size())) {
        return separator;
      }
    }
    return ',';
  }

  /** Blanks the separators within quoted cells. */
  private static String withoutQuotedSeparators(String line) {
    char[] chars = line.toCharArray();
    boolean quoted = false;
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == '"') {
        quoted = !quoted && opensCell(line, i);
      } else if (quoted && SEPARATORS.contains(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** Tells whether a quotation mark starts or resumes a quoted cell, unlike an inch mark. */
  private static boolean opensCell(String text, int index) {
    char before = index == 0 ? '\n' : text.charAt(index - 1);
    return before == '\n' || before == '"' || before == ' ' || SEPARATORS.contains(before);
  }

  private static Grid parse(String text, char separator, String source) throws InputException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    Grid grid = new Grid(separator);
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < record.size(); i++) {
          cells.add(new Cell(source, line, i, record.get(i), Cell.Type.TEXT));
        }
        grid.add(cells);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw new InputException(source, line, "a quotation mark opens a cell that is never closed");
    } catch (IOException e) {
      throw Text.unreadable(source, e);
    }
    return grid;
  }
}
