package org.intcone.cli.table;

import java.text.Normalizer;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/**
 * A cell of a table, or the value of an option.
 *
 * @param source the file or the option
 * @param line the line or row from 1, or 0 for an option
 * @param column the column from 0
 * @param text the content, without blanks around it
 * @param type what the file says of the content
 */
record Cell(String source, int line, int column, String text, Type type) {
  private static final char FIRST_ACCENT = 0x300;

  enum Type {
    TEXT,
    /** A number that a spreadsheet stored, so its point is a decimal point. */
    NUMBER,
    /** A value that cannot be used; the text says what it is. */
    FAULT
  }

  Cell {
    text = composed(trim(text));
  }

  /** Joins letters with their accents, which macOS keeps apart. */
  private static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_ACCENT) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  /** Returns a spreadsheet's letters for a column. */
  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  String quoted() {
    return Numbers.quote(text);
  }

  InputException error(String reason) {
    return new InputException(
        source, line, line == 0 ? reason : "cell " + letters(column) + line + ": " + reason);
  }

  /** Words a remark like an error. */
  String note(String remark) {
    return source + (line == 0 ? "" : ":" + line) + ": " + remark;
  }
}
