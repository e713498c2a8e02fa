package org.intcone.binpacking;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * A class of random instances: whole sizes drawn independently and uniformly from a range.
 *
 * @param smallest the least size, not negative
 * @param largest the greatest size, at most the capacity
 * @param capacity the capacity of a bin, positive
 */
public record RandomClass(long smallest, long largest, long capacity) {
  /** Checks the range. */
  public RandomClass {
    if (smallest < 0 || smallest > largest || largest > capacity || capacity == 0) {
      throw new IllegalArgumentException(
          "cannot draw sizes from " + smallest + " to " + largest + " for capacity " + capacity);
    }
  }

  /**
   * Returns the nine classes of Martello and Toth (1990), section 8.6: sizes from 1, 20 and 50 up
   * to 100, each with the capacities 100, 120 and 150.
   */
  public static List<RandomClass> martelloToth() {
    return LongStream.of(1, 20, 50)
        .boxed()
        .flatMap(low -> LongStream.of(100, 120, 150).mapToObj(c -> new RandomClass(low, 100, c)))
        .toList();
  }

  /**
   * Returns the five classes of Fekete and Schepers (2001), section 5.1, with capacity 100: sizes 1
   * to 100, 1 to 90, 1 to 80, 20 to 80 and 20 to 70.
   */
  public static List<RandomClass> feketeSchepers() {
    return List.of(
        new RandomClass(1, 100, 100),
        new RandomClass(1, 90, 100),
        new RandomClass(1, 80, 100),
        new RandomClass(20, 80, 100),
        new RandomClass(20, 70, 100));
  }

  /** Draws an instance with so many items, one copy each. The same seed gives the same items. */
  public BinPacking draw(int items, long seed) {
    if (items < 0) {
      throw new IllegalArgumentException("the number of items is negative: " + items);
    }
    SplittableRandom random = new SplittableRandom(seed);
    BinPacking.Builder builder = BinPacking.withCapacity(capacity);
    for (int i = 0; i < items; i++) {
      builder.add(1 + random.nextLong(smallest - 1, largest), 1);
    }
    return builder.build();
  }
}
