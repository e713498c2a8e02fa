package org.intcone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Seeded damage to a file, for tests that a reader ends in an answer or a located error. */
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

  /** Returns the bytes after one to three cuts, insertions, changes or repeats. */
  public static byte[] of(byte[] original, Random random) {
    byte[] bytes = original;
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(6));
      var out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(8)) {
        case 0 -> to = bytes.length;
        case 1 -> out.write(random.nextInt(256));
        case 2 -> to = Math.max(0, from - random.nextInt(20));
        case 3 -> to = Math.min(bytes.length, to + 1);
        default -> out.writeBytes(TOKENS.get(random.nextInt(TOKENS.size())).getBytes(UTF_8));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
