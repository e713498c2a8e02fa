package org.intcone.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.intcone.solve.InputException;

/** Reads the bytes of an input and decodes them, whichever way an editor saved them. */
public final class Text {
  /** The largest input, in bytes. */
  public static final int MAX_BYTES = 32 << 20;

  private static final int MAX_EXPONENT_SUM = 100_000_000;
  private static final int SAMPLE_BYTES = 4096;

  private Text() {}

  /** Returns the text of a file. */
  public static String read(Path file) throws InputException {
    return decode(bytes(file), file.toString());
  }

  /** Returns the bytes of a file of at most {@link #MAX_BYTES}. */
  public static byte[] bytes(Path file) throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(in, file.toString());
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Returns the bytes of a stream of at most {@link #MAX_BYTES}, and leaves it open. */
  public static byte[] bytes(InputStream in, String source) throws InputException {
    byte[] bytes;
    try {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new InputException(source, 0, "larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    return bytes;
  }

  /** Words a failure to read as an error of the input. */
  public static InputException unreadable(String source, IOException failure) {
    return failure instanceof InputException located
        ? located
        : new InputException(source, 0, "cannot be read: " + cause(failure));
  }

  /** Says in a few words why a file could not be read or written. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String cause = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return cause == null ? "input/output error" : cause;
  }

  /** Decodes bytes in the encoding that {@link #charset} finds, else as Windows-1252. */
  public static String decode(byte[] bytes, String source) throws InputException {
    return decode(bytes, charset(bytes).orElseGet(() -> Charset.forName("windows-1252")), source);
  }

  /** Decodes bytes. The text has no byte-order mark, and its lines end in {@code \n}. */
  public static String decode(byte[] bytes, Charset charset, String source) throws InputException {
    String text = new String(bytes, charset);
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      int line = 1 + (int) text.chars().limit(zero).filter(c -> c == '\n').count();
      throw new InputException(source, line, "not a text file: it holds a zero byte");
    }
    int from = 0;
    while (from < text.length() && text.charAt(from) == '\uFEFF') {
      from++;
    }
    boolean dosEndMark = text.endsWith("\u001A");
    text = text.substring(from, text.length() - (dosEndMark ? 1 : 0));
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    checkExponents(text, source);
    return text;
  }

  /** Refuses a small text whose numbers, each within the limit, would together fill the memory. */
  private static void checkExponents(String text, String source) throws InputException {
    long digits = 0;
    int line = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line += c == '\n' ? 1 : 0;
      if ((c == 'e' || c == 'E') && i > 0 && (isDigit(text, i - 1) || text.charAt(i - 1) == '.')) {
        digits += exponent(text, i + 1);
      }
      if (digits > MAX_EXPONENT_SUM) {
        throw new InputException(
            source, line, "the exponents together are beyond the limit of " + MAX_EXPONENT_SUM);
      }
    }
  }

  /** Returns the size of the exponent that starts here; 0 for one that no number may have. */
  private static int exponent(String text, int from) {
    int value = 0;
    int i = from + (text.startsWith("-", from) || text.startsWith("+", from) ? 1 : 0);
    for (; isDigit(text, i) && value <= Numbers.MAX_DIGITS; i++) {
      value = 10 * value + text.charAt(i) - '0';
    }
    return value <= Numbers.MAX_DIGITS ? value : 0;
  }

  private static boolean isDigit(String text, int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  /** Returns the Unicode encoding that the bytes show, or nothing for a legacy code page. */
  public static Optional<Charset> charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || zerosOnlyAt(bytes, 1)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || zerosOnlyAt(bytes, 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    boolean utf8 = startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes);
    return utf8 ? Optional.of(UTF_8) : Optional.empty();
  }

  /** Tells whether the bytes begin with the given ones. */
  public static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 without a mark shows as zero high bytes of its digits and separators. */
  private static boolean zerosOnlyAt(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return zeros[parity] > length / 8 && zeros[parity] > 8 * zeros[1 - parity];
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE_BYTES);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Returns a file's name without its folders and its extension. */
  public static String stem(String source) {
    String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
