package org.intcone.binpacking.cutting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.intcone.ilp.pattern.Combination;

/**
 * Bars that are cut alike, before the parts have names.
 *
 * @param kind the index of the stock
 * @param copies for each index of a size in the bar, how often it occurs
 * @param count the number of such bars
 */
record Layout(int kind, NavigableMap<Integer, BigInteger> copies, BigInteger count) {
  static Layout of(Combination.Term term, int sizes) {
    NavigableMap<Integer, BigInteger> copies = new TreeMap<>();
    for (int i = 0; i < sizes; i++) {
      if (term.point().get(i).signum() > 0) {
        copies.put(i, term.point().get(i));
      }
    }
    return new Layout(term.generator(), copies, term.count());
  }

  /**
   * Joins equal layouts and drops empty ones; sorts by kind, then the most used, then the longest
   * part.
   */
  static List<Layout> merged(List<Layout> layouts) {
    Map<List<Object>, Layout> distinct = new LinkedHashMap<>();
    for (Layout layout : layouts) {
      if (!layout.copies.isEmpty()) {
        distinct.merge(
            List.of(layout.kind, layout.copies),
            layout,
            (a, b) -> new Layout(a.kind, a.copies, a.count.add(b.count)));
      }
    }
    List<Layout> merged = new ArrayList<>(distinct.values());
    merged.sort(Layout::compare);
    return merged;
  }

  private static int compare(Layout a, Layout b) {
    if (a.kind != b.kind) {
      return Integer.compare(a.kind, b.kind);
    }
    return a.count.equals(b.count)
        ? a.copies.firstKey().compareTo(b.copies.firstKey())
        : b.count.compareTo(a.count);
  }
}
