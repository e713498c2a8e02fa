package org.intcone.cli.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.intcone.cli.input.Source;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;
import org.jspecify.annotations.Nullable;

/** Reads one worksheet of an XLSX file. No other class touches the XLSX library. */
final class Workbook {
  static final int MAX_UNPACKED_BYTES = 64 << 20;

  private static final int MAX_TEXT_BYTES = 200_000;
  private static final int MAX_REFERENCE_LETTERS = 3;
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|[_*].|General");
  private static final Pattern DATE_CODES = Pattern.compile("[dmyhDMYH]");

  private final Source source;
  private final List<Column> columns;
  // Whether formulas have saved texts; an empty value is then a result, and not a missing one.
  private boolean savesTexts;

  Workbook(Source source, List<Column> columns) {
    this.source = source;
    this.columns = columns;
  }

  Grid read(TableSettings settings) throws InputException {
    try {
      var options = new ReadingOptions(checkArchive(), true);
      try (var book = new ReadableWorkbook(new ByteArrayInputStream(source.bytes()), options)) {
        return choose(book.getSheets().toList(), settings);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw error("not a readable XLSX workbook; save it again as XLSX or CSV");
    }
  }

  /** Unpacks everything once without keeping it, and tells whether the workbook has styles. */
  private boolean checkArchive() throws IOException {
    boolean styles = false;
    long left = MAX_UNPACKED_BYTES;
    try (ZipFile zip = ZipFile.builder().setByteArray(source.bytes()).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        styles |= entry.getName().endsWith("styles.xml");
        try (InputStream in = zip.getInputStream(entry)) {
          left -= checkEntry(in, left);
        }
      }
    }
    return styles;
  }

  /** Refuses what would make the library allocate without bound, and returns the entry's size. */
  private long checkEntry(InputStream in, long allowed) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    boolean xml = false;
    int sinceTag = 0;
    int recent = 0;
    int letters = -1;
    for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
      for (int i = 0; i < n; i++) {
        byte b = buffer[i];
        xml |= b == '<' && size + i < 8;
        sinceTag = b == '<' ? 0 : sinceTag + 1;
        recent = recent << 8 | (b & 0xFF);
        savesTexts |= recent == ('"' << 24 | 's' << 16 | 't' << 8 | 'r');
        boolean reference = recent == (' ' << 24 | 'r' << 16 | '=' << 8 | '"');
        letters = reference ? 0 : letters >= 0 && Character.isLetter(b) ? letters + 1 : -1;
        if (xml && (sinceTag > MAX_TEXT_BYTES || letters > MAX_REFERENCE_LETTERS)) {
          throw error(
              "a cell is beyond the limit of "
                  + MAX_TEXT_BYTES
                  + " bytes or "
                  + Grid.MAX_COLUMNS
                  + " columns");
        }
      }
      size += n;
      if (size > allowed) {
        throw error("unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MiB");
      }
    }
    return size;
  }

  /** Takes the sheet that was asked for, or is named after the table, or alone holds a table. */
  private Grid choose(List<Sheet> sheets, TableSettings settings) throws IOException {
    List<Sheet> visible =
        sheets.stream().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
    String wanted = settings.worksheet().orElse(settings.subject());
    for (Sheet sheet : settings.worksheet().isPresent() ? sheets : visible) {
      if (sheet.getName().strip().equalsIgnoreCase(wanted)) {
        return grid(sheet);
      }
    }
    String choice =
        settings.option("worksheet")
            + " chooses one of "
            + String.join(", ", visible.stream().map(s -> Numbers.quote(s.getName())).toList());
    if (settings.worksheet().isPresent()) {
      throw error("no worksheet is named " + Numbers.quote(wanted) + "; " + choice);
    }
    Grid best = new Grid('\0');
    int bestRank = 0;
    boolean tied = false;
    for (Sheet sheet : visible) {
      boolean ofStock = visible.size() > 1 && sheet.getName().strip().equalsIgnoreCase("stock");
      Grid grid = ofStock ? new Grid('\0') : grid(sheet);
      int rank = rank(grid);
      tied = rank == bestRank ? rank > 0 : tied && rank < bestRank;
      if (rank > bestRank) {
        best = grid;
        bestRank = rank;
      }
    }
    if (tied) {
      throw error("several worksheets hold tables; " + choice);
    }
    return best;
  }

  private int rank(Grid grid) {
    if (grid.lines().stream().anyMatch(line -> Header.looksLikeOne(line.texts(), columns))) {
      return 2;
    }
    return grid.lines().stream().anyMatch(Header::hasNumber) ? 1 : 0;
  }

  private Grid grid(Sheet sheet) throws IOException {
    Grid grid = new Grid('\0');
    try (var rows = sheet.openStream()) {
      for (var iterator = rows.iterator(); iterator.hasNext(); ) {
        var row = iterator.next();
        List<Cell> cells = new ArrayList<>();
        for (var cell : row) {
          if (cell != null) {
            cells.add(convert(cell, Math.max(1, row.getRowNum())));
          }
        }
        grid.add(cells);
      }
    }
    return grid;
  }

  private Cell convert(org.dhatim.fastexcel.reader.Cell cell, int line) {
    Object value = cell.getValue();
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    Cell.Type type = Cell.Type.FAULT;
    String text;
    boolean formula = cell.getType() == CellType.FORMULA;
    if (cell.getType() == CellType.ERROR || (formula && String.valueOf(value).startsWith("#"))) {
      text = "the error " + cell.getRawValue();
    } else if (formula && value == null && !(savesTexts && cell.getRawValue() != null)) {
      text = "a formula without a saved value";
    } else if (!(value instanceof BigDecimal number)) {
      type = Cell.Type.TEXT;
      text = value == null ? "" : value.toString();
    } else if (isDate(cell.getDataFormatId(), format)) {
      text = "a date";
    } else {
      type = Cell.Type.NUMBER;
      text = shown(number) + unitOf(format);
    }
    return new Cell(source.name(), line, cell.getColumnIndex(), text, type);
  }

  /** A spreadsheet turns a typed 1/4 into a date. Formats 14 to 22 are its built-in ones. */
  private static boolean isDate(@Nullable Integer formatId, String format) {
    return (formatId != null && formatId >= 14 && formatId <= 22)
        || DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  /** Drops the binary noise past 15 digits, as the spreadsheet does on screen. */
  private static String shown(BigDecimal number) {
    if (Math.abs((long) number.scale()) > Numbers.MAX_DIGITS) {
      return number.toString();
    }
    return (number.scale() <= 0 ? number : number.round(SPREADSHEET_DIGITS).stripTrailingZeros())
        .toPlainString();
  }

  /** Returns the unit that a format such as {@code 0 "mm"} shows after the number. */
  private static String unitOf(String format) {
    String positive = format.split(";", -1)[0];
    int end =
        Math.max(
            positive.lastIndexOf('0'),
            Math.max(positive.lastIndexOf('#'), positive.lastIndexOf('?')));
    String suffix =
        positive
            .substring(end + 1)
            .replace("General", "")
            .replace("\\\"", "in")
            .replace("\"", "")
            .replace("\\", "");
    return Unit.named(suffix).map(unit -> " " + unit.symbol()).orElse("");
  }

  private InputException error(String reason) {
    return new InputException(source.name(), 0, reason);
  }
}
