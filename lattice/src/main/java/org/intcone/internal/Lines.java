package org.intcone.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.solve.InputException;

/** Walks through the lines of a text that hold words, skipping blank lines and # comments. */
public final class Lines {
  /** The largest count of lines that a file may declare. */
  public static final int MAX_DECLARED = 5_000_000;

  private static final int MAX_WORDS = 10_000;

  private final String text;
  private final String source;
  private int position;
  private int number;

  /** Starts before the first line of a text that was read from the named source. */
  public Lines(String text, String source) {
    this.text = text;
    this.source = source;
    this.position = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** Returns the words of the next line that has any, or an empty list at the end. */
  public List<String> next() throws InputException {
    List<String> words = new ArrayList<>(2);
    while (words.isEmpty() && position < text.length()) {
      number++;
      int end = position;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      split(end, words);
      position = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return words;
  }

  private void split(int end, List<String> words) throws InputException {
    for (int i = position; i < end && text.charAt(i) != '#'; ) {
      int start = i;
      while (i < end && !isBlank(text.charAt(i))) {
        i++;
      }
      if (i == start) {
        i++;
      } else if (words.size() == MAX_WORDS) {
        throw error("the line has more than " + MAX_WORDS + " words");
      } else {
        words.add(text.substring(start, i));
      }
    }
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Returns the words of the next line, which must exist; {@code what} names its content. */
  public List<String> require(String what) throws InputException {
    List<String> words = next();
    if (words.isEmpty()) {
      throw error("the file ends before " + what);
    }
    return words;
  }

  /** Returns the number of the current line, counted from 1. */
  public int number() {
    return Math.max(1, number);
  }

  /** Reads a number that is not negative; {@code what} names it in a message. */
  public BigFraction amount(String word, String what) throws InputException {
    BigFraction value;
    try {
      value = Numbers.parse(word);
    } catch (NumberFormatException e) {
      throw error(what + ": " + e.getMessage());
    }
    if (Numbers.signum(value) < 0) {
      throw error(what + " is negative: " + Numbers.quote(word));
    }
    return value;
  }

  /** Reads a whole number that is not negative. */
  public BigInteger whole(String word, String what) throws InputException {
    BigFraction value = amount(word, what);
    if (!Numbers.isInteger(value)) {
      throw error(what + " is not a whole number: " + Numbers.quote(word));
    }
    return value.getNumerator();
  }

  /** Reads a count of lines to come, at most {@link #MAX_DECLARED}. */
  public int declared(String word, String what) throws InputException {
    BigInteger count = whole(word, what);
    if (count.compareTo(BigInteger.valueOf(MAX_DECLARED)) > 0) {
      throw error(what + " is beyond the limit of " + MAX_DECLARED + ": " + Numbers.quote(word));
    }
    return count.intValue();
  }

  /** Returns an error at the current line. */
  public InputException error(String reason) {
    return new InputException(source, number(), reason);
  }
}
