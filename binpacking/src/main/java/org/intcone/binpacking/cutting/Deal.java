package org.intcone.binpacking.cutting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Deals the pooled parts of some layouts out over two new ones, by a short depth-first search. */
final class Deal {
  private static final int STEPS_PER_SEARCH = 400;
  private static final double LEAST_GAIN = 1 + 1e-9;

  private final long[] sizes;
  private final long[] capacities;
  private final int[] indices;
  private final long[] totals;
  private final long[][] copies;
  private final int[] kinds = new int[2];
  private final long[] bars = new long[2];
  private List<Layout> best = List.of();
  private int bestLayouts;
  private double bestScore;
  private long work;
  private long workLimit;

  Deal(List<Layout> group, long[] sizes, long[] capacities) {
    this.sizes = sizes;
    this.capacities = capacities;
    NavigableMap<Integer, Long> pool = new TreeMap<>();
    for (Layout layout : group) {
      long room = capacities[layout.kind()];
      long count = layout.count().longValue();
      for (Map.Entry<Integer, BigInteger> size : layout.copies().entrySet()) {
        pool.merge(size.getKey(), count * size.getValue().longValue(), Long::sum);
        room -= sizes[size.getKey()] * size.getValue().longValue();
        work += 10;
      }
      bestScore += score(count, room);
    }
    bestLayouts = group.size();
    indices = new int[pool.size()];
    totals = new long[pool.size()];
    copies = new long[2][pool.size()];
    for (int i = 0; i < indices.length; i++) {
      Map.Entry<Integer, Long> size = pool.pollFirstEntry();
      indices[i] = size.getKey();
      totals[i] = size.getValue();
    }
  }

  /** Returns the best deal so far, which is empty unless it beats the pooled layouts. */
  List<Layout> best() {
    return best;
  }

  long work() {
    return work;
  }

  /** Searches the deals over so many bars of each of two kinds; the second number may be 0. */
  void search(int firstKind, long firstBars, int secondKind, long secondBars) {
    kinds[0] = firstKind;
    kinds[1] = secondKind;
    bars[0] = firstBars;
    bars[1] = secondBars;
    workLimit = work + STEPS_PER_SEARCH;
    place(0, capacities[firstKind], capacities[secondKind]);
  }

  private void place(int i, long firstRoom, long secondRoom) {
    if (i == indices.length) {
      offer(firstRoom, secondRoom);
      return;
    }
    long size = sizes[indices[i]];
    for (long first = Math.min(totals[i] / bars[0], firstRoom / size);
        first >= 0 && work++ < workLimit;
        first--) {
      long rest = totals[i] - first * bars[0];
      if (rest > bars[1] * (secondRoom / size)) {
        return;
      }
      if (rest == 0 || rest % bars[1] == 0) {
        copies[0][i] = first;
        copies[1][i] = rest == 0 ? 0 : rest / bars[1];
        place(i + 1, firstRoom - first * size, secondRoom - copies[1][i] * size);
      }
    }
  }

  private void offer(long firstRoom, long secondRoom) {
    boolean[] used = {firstRoom < capacities[kinds[0]], secondRoom < capacities[kinds[1]]};
    int layouts = used[0] && used[1] ? 2 : 1;
    double score = score(bars[0], firstRoom) + score(bars[1], secondRoom);
    if (layouts < bestLayouts || (layouts == bestLayouts && score > bestScore * LEAST_GAIN)) {
      bestLayouts = layouts;
      bestScore = score;
      best = new ArrayList<>();
      for (int side = 0; side < 2; side++) {
        if (used[side]) {
          best.add(layout(side));
        }
      }
    }
  }

  private Layout layout(int side) {
    NavigableMap<Integer, BigInteger> content = new TreeMap<>();
    for (int i = 0; i < indices.length; i++) {
      if (copies[side][i] > 0) {
        content.put(indices[i], BigInteger.valueOf(copies[side][i]));
      }
    }
    return new Layout(kinds[side], content, BigInteger.valueOf(bars[side]));
  }

  private static double score(long bars, long room) {
    return (double) bars * room * room;
  }
}
