package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ONE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Lines;
import org.intcone.internal.Numbers;
import org.intcone.internal.Text;
import org.intcone.solve.InputException;

/**
 * Reads the {@code .2bp} format of the public benchmarks. A file holds one or many instances. Each
 * has a line with its class, one with its number of pieces, one with its own numbers, one with the
 * sheet, and then one for each piece. <em>Height stands before width.</em> A remark may follow the
 * numbers of a line. Sizes may be decimals or fractions, and are read exactly.
 */
public final class RectangleReader {
  /**
   * A problem of a file.
   *
   * @param name the file's name without the extension, followed by {@code #1}, {@code #2} and so on
   *     if the file holds several
   * @param problem the problem, without rotation or kerf, with one piece for each line
   */
  public record Instance(String name, RectanglePacking problem) {}

  private static final int MAX_PIECES = 500_000;

  private final Lines lines;
  private int pieces;

  private RectangleReader(Lines lines) {
    this.lines = lines;
  }

  /**
   * Reads the problems of a file in UTF-8, UTF-16 or Windows-1252.
   *
   * @throws InputException if the file cannot be read, is not in the format, or has more than
   *     500,000 pieces
   */
  public static List<Instance> read(Path file) throws InputException {
    return parse(Text.read(file), file.toString());
  }

  /**
   * Reads the problems of a text.
   *
   * @param source the file name to use in messages and for the names of the problems
   * @throws InputException if the text is not in the format, or has more than 500,000 pieces
   */
  public static List<Instance> parse(String text, String source) throws InputException {
    RectangleReader reader = new RectangleReader(new Lines(text, source));
    List<RectanglePacking> problems = new ArrayList<>();
    List<String> head = reader.lines.require("the problem class");
    while (!head.isEmpty()) {
      if (!problems.isEmpty() && head.size() > 1 && !isRemark(head.get(1))) {
        throw reader.lines.error("there are more pieces than the instance declares");
      }
      reader.lines.whole(reader.numbers(head, 1, "the problem class").get(0), "the problem class");
      problems.add(reader.problem());
      head = reader.lines.next();
    }
    String stem = Text.stem(source);
    return IntStream.range(0, problems.size())
        .mapToObj(
            i -> new Instance(problems.size() > 1 ? stem + "#" + (i + 1) : stem, problems.get(i)))
        .toList();
  }

  private RectanglePacking problem() throws InputException {
    int count = lines.declared(next(1, "the number of pieces").get(0), "the number of pieces");
    pieces += Math.max(1, count);
    if (pieces > MAX_PIECES) {
      throw lines.error("the file is beyond the limit of " + MAX_PIECES + " pieces");
    }
    for (String number : next(2, "the two numbers of the instance")) {
      lines.whole(number, "the number of the instance");
    }
    List<BigFraction> sheet = heightAndWidth("the sheet");
    RectanglePacking.Builder builder = RectanglePacking.onSheets(sheet.get(1), sheet.get(0));
    for (int i = 1; i <= count; i++) {
      List<BigFraction> piece = heightAndWidth("piece " + i + " of " + count);
      builder.add(piece.get(1), piece.get(0), ONE);
    }
    return builder.build();
  }

  private List<BigFraction> heightAndWidth(String owner) throws InputException {
    List<String> words = next(2, "the height and width of " + owner);
    return List.of(
        side(words.get(0), "the height of " + owner), side(words.get(1), "the width of " + owner));
  }

  private BigFraction side(String word, String what) throws InputException {
    BigFraction side = lines.amount(word, what);
    if (Numbers.signum(side) == 0) {
      throw lines.error(what + " is zero");
    }
    return side;
  }

  private List<String> next(int count, String what) throws InputException {
    return numbers(lines.require(what), count, what);
  }

  /** Returns the words before the remark, of which there must be so many. */
  private List<String> numbers(List<String> words, int count, String what) throws InputException {
    if (words.size() < count || (words.size() > count && !isRemark(words.get(count)))) {
      throw lines.error("expected " + what + ", not " + Numbers.quote(String.join(" ", words)));
    }
    return words.subList(0, count);
  }

  private static boolean isRemark(String word) {
    return !Character.isDigit(word.charAt(0)) && "+-.".indexOf(word.charAt(0)) < 0;
  }
}
