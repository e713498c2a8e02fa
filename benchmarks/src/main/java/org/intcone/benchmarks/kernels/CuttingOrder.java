package org.intcone.benchmarks.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded order with distinct sizes between a tenth and a half of the capacity. */
public final class CuttingOrder {
  private static final int ROUNDS = 20;

  final long[] sizes;
  private final long[] demands;
  private final long capacity;
  private final Random random = new Random(1);

  /** Draws so many sizes, each wanted up to five times. */
  public CuttingOrder(int items, long capacity) {
    this.capacity = capacity;
    sizes =
        random
            .longs(-capacity / 2, -capacity / 10)
            .distinct()
            .limit(items)
            .sorted()
            .map(Math::abs)
            .toArray();
    demands = random.longs(items, 1, 6).toArray();
  }

  /** Returns the demand of each size. */
  public long[] demands() {
    return demands.clone();
  }

  /** Draws twenty rounds of well-filled patterns; each round has one that starts with each size. */
  public List<List<long[]>> rounds() {
    List<List<long[]>> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      List<long[]> patterns = new ArrayList<>();
      for (int first = 0; first < sizes.length; first++) {
        patterns.add(pattern(first));
      }
      rounds.add(patterns);
    }
    return rounds;
  }

  private long[] pattern(int first) {
    long[] counts = new long[sizes.length];
    long room = capacity;
    for (int item : new int[] {first, random.nextInt(sizes.length)}) {
      counts[item]++;
      room -= sizes[item];
    }
    for (int item = 0; item < sizes.length; item++) {
      counts[item] += room / sizes[item];
      room %= sizes[item];
    }
    return counts;
  }
}
