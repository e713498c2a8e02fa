package org.intcone.cli.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the user said about a table, to settle what the file leaves open.
 *
 * @param subject what the table lists: {@code parts}, {@code pieces} or {@code stock}
 * @param encoding the code page of a file that is not Unicode
 * @param decimal the decimal mark
 * @param worksheet the name of the worksheet
 * @param columns the meaning of each column from the left; empty to go by the headings
 * @param ignored the headings or letters of columns to leave out
 * @param only for each heading, the value that a row must have to be read
 * @param notes receives a remark on everything that is assumed or left out
 */
public record TableSettings(
    String subject,
    Optional<Charset> encoding,
    DecimalMark decimal,
    Optional<String> worksheet,
    List<String> columns,
    List<String> ignored,
    Map<String, String> only,
    Consumer<String> notes) {
  /** Returns the option of that name for this table: the stock has its own. */
  String option(String name) {
    return (subject.equals("stock") ? "--stock-" : "--") + name;
  }
}
