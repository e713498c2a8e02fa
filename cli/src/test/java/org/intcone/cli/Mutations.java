package org.intcone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Damage to a file, for tests that a reader ends in an answer or a located error. */
public final class Mutations {
  private static final List<String> TOKENS =
      List.of(
          "-",
          "-1",
          "0",
          "1e999999999",
          "99999999999999999999",
          "1/0",
          ".",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          ":",
          "null",
          "x",
          "é",
          "\0",
          "#",
          "½",
          "total",
          "<",
          ">");

  private Mutations() {}

  /**
   * One cut, insertion, change or repeat.
   *
   * @param at where it begins, modulo the places in the file
   * @param span the bytes that it replaces
   * @param choice the byte, the token or the length of the repeat, modulo their number
   */
  public record Edit(int kind, int at, int span, int choice) {
    byte[] apply(byte[] bytes) {
      int from = at % (bytes.length + 1);
      int to = Math.min(bytes.length, from + span);
      var out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (kind) {
        case 0 -> to = bytes.length;
        case 1 -> out.write(choice);
        case 2 -> to = Math.max(0, from - choice % 20);
        case 3 -> to = Math.min(bytes.length, to + 1);
        default -> out.writeBytes(TOKENS.get(choice % TOKENS.size()).getBytes(UTF_8));
      }
      out.write(bytes, to, bytes.length - to);
      return out.toByteArray();
    }
  }

  /** Generates one to three edits of a file of this length. */
  public static Arbitrary<List<Edit>> edits(int length) {
    return Combinators.combine(below(8), below(length + 1), below(6), below(256))
        .as(Edit::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  private static Arbitrary<Integer> below(int end) {
    return Arbitraries.integers()
        .between(0, end - 1)
        .withDistribution(RandomDistribution.uniform());
  }

  /** Returns the bytes after the edits. */
  public static byte[] of(byte[] original, List<Edit> edits) {
    byte[] bytes = original;
    for (Edit edit : edits) {
      bytes = edit.apply(bytes);
    }
    return bytes;
  }

  /** Returns the bytes after one to three edits. */
  public static byte[] of(byte[] original, Random random) {
    byte[] bytes = original;
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(bytes.length + 1);
      int span = random.nextInt(6);
      int kind = random.nextInt(8);
      int choices = kind == 1 ? 256 : kind == 2 ? 20 : TOKENS.size();
      int choice = kind == 0 || kind == 3 ? 0 : random.nextInt(choices);
      bytes = new Edit(kind, at, span, choice).apply(bytes);
    }
    return bytes;
  }
}
