package org.intcone.ilp;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** The two ways to cut a line of an MPS file into its fields. Blank fields are left out. */
final class MpsFields {
  /** Where each field of the fixed format starts and ends, counted from 0. */
  private static final int[] EDGES = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

  /** More than any line holds. */
  private static final int MAX_FIELDS = 8;

  private MpsFields() {}

  static List<String> free(String line) {
    List<String> fields = new ArrayList<>();
    StringTokenizer words = new StringTokenizer(line);
    while (words.hasMoreTokens() && fields.size() < MAX_FIELDS) {
      fields.add(words.nextToken());
    }
    return fields;
  }

  /**
   * Cuts by position, so names may hold spaces; a line that strays from the fields is cut freely.
   */
  static List<String> fixed(String line) {
    List<String> fields = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < EDGES.length; i += 2) {
      if (!part(line, end, EDGES[i]).isEmpty()) {
        return free(line);
      }
      end = EDGES[i + 1];
      fields.add(part(line, EDGES[i], end));
    }
    fields.removeIf(String::isEmpty);
    return !fields.isEmpty() && part(line, end, end + 1).isEmpty() ? fields : free(line);
  }

  private static String part(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }
}
