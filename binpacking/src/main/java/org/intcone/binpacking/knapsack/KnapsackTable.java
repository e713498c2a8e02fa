package org.intcone.binpacking.knapsack;

import java.util.Arrays;
import org.intcone.internal.Budget;

/**
 * Upper bounds on what the items from some index on are worth in a given room, by dynamic
 * programming. Sizes are rounded down to cells and prices up to ints, so the table stays small and
 * its loops vectorise, and each entry is still a true bound. The search that reads it is exact.
 */
final class KnapsackTable {
  /** The bound of a room that cannot be filled tightly enough. */
  static final long NOTHING = Long.MIN_VALUE / 4;

  private static final int FIRST_CELLS = 2048;
  private static final long MOST_ENTRIES =
      Math.min(12_000_000, Runtime.getRuntime().maxMemory() / 100);

  private final long[] sizes;
  private final long capacity;
  private final Budget budget;
  private final int[][] owned;
  private final int[][] rows;
  private final long[] rates;
  private final int headroom;
  private int[] scratch = new int[0];
  private int cellShift;
  private int priceShift;

  /** The entries written by the latest {@link #fill}. */
  long cost;

  /** Takes sizes in decreasing order, and a capacity below 2^62. */
  KnapsackTable(long[] sizes, long capacity, Budget budget) {
    this.sizes = sizes;
    this.capacity = capacity;
    this.budget = budget;
    this.owned = new int[sizes.length + 1][0];
    this.rows = new int[sizes.length + 1][];
    this.rates = new long[sizes.length + 1];
    this.headroom = Long.numberOfLeadingZeros(capacity | 1) - 1;
    while (capacity >> cellShift > FIRST_CELLS) {
      cellShift++;
    }
  }

  /** Halves the cells for the next {@link #fill}, unless they are exact or memory forbids it. */
  boolean refine() {
    if (cellShift == 0) {
      return false;
    }
    long entries = 0;
    for (int i = 1; i <= sizes.length; i++) {
      long room = Math.max(0, capacity - sizes[i - 1]);
      entries += i == sizes.length || sizes[i] <= room ? room >> (cellShift - 1) : 0;
    }
    if (entries > MOST_ENTRIES) {
      return false;
    }
    cellShift--;
    return true;
  }

  /**
   * Computes the table. Row i is read only after an earlier, larger item was taken, so it covers
   * just the room that such an item leaves.
   *
   * @param copies the most copies of each item in a pattern
   * @param mostWaste the most room that a pattern may leave
   */
  void fill(long[] prices, long[] copies, long mostWaste) {
    int n = sizes.length;
    priceShift = priceShift(prices, copies);
    fillRates(prices, copies);
    int length = length(n);
    int[] last = own(n, length);
    long loose =
        mostWaste >= capacity
            ? length
            : (mostWaste >> cellShift) + (cellShift == 0 ? 1 : 2 + mostItems(copies));
    Arrays.fill(last, 0, length, Integer.MIN_VALUE);
    Arrays.fill(last, 0, (int) Math.min(length, loose), 0);
    rows[n] = last;
    cost = length;
    for (int i = n - 1; i > 0; i--) {
      boolean idle =
          copies[i] == 0
              || sizes[i] >> cellShift >= length(i)
              || (prices[i] == 0 && mostWaste >= capacity);
      rows[i] = idle ? rows[i + 1] : withItem(i, prices[i], copies[i]);
    }
  }

  /** Lowers the prices to what the table holds without rounding, so that it settles ties. */
  void roundDown(long[] prices, long[] copies) {
    long mask = -1L << priceShift(prices, copies);
    Arrays.setAll(prices, i -> prices[i] & mask);
  }

  private int length(int row) {
    return (int) (Math.max(0, capacity - sizes[row - 1]) >> cellShift) + 1;
  }

  private int[] own(int row, int length) {
    if (owned[row].length < length) {
      owned[row] = new int[length];
    }
    return owned[row];
  }

  /** Adds the copies in bundles of 1, 2, 4 and so on, each a pass over whole arrays. */
  private int[] withItem(int item, long price, long copies) {
    int length = length(item);
    long cells = sizes[item] >> cellShift;
    long left = cells == 0 ? copies : Math.min(copies, (length - 1) / cells);
    if (scratch.length < length) {
      scratch = new int[length];
    }
    if (length > 20_000) {
      budget.check();
    }
    int[] source = rows[item + 1];
    int[] row = own(item, length);
    boolean toRow = (Long.SIZE - Long.numberOfLeadingZeros(left)) % 2 == 1;
    for (long bundle = 1; left > 0; bundle *= 2, toRow = !toRow) {
      long count = Math.min(bundle, left);
      int[] target = toRow ? row : scratch;
      int offset = (int) (count * cells);
      System.arraycopy(source, 0, target, 0, offset);
      System.arraycopy(source, 0, target, offset, length - offset);
      takeIfBetter(source, target, offset, length, (int) -(-(count * price) >> priceShift));
      source = target;
      left -= count;
      cost += length;
    }
    return row;
  }

  private static void takeIfBetter(int[] without, int[] shifted, int from, int to, int price) {
    for (int r = from; r < to; r++) {
      shifted[r] = Math.max(without[r], shifted[r] + price);
    }
  }

  private long mostItems(long[] copies) {
    long room = capacity;
    long items = 0;
    for (int i = sizes.length - 1; i >= 0 && room >= sizes[i]; i--) {
      long count = sizes[i] == 0 ? copies[i] : Math.min(copies[i], room / sizes[i]);
      items += count;
      room -= count * sizes[i];
    }
    return items;
  }

  /** Scales by a Lagrangian bound on any entry, with a factor of 2 to spare below overflow. */
  private int priceShift(long[] prices, long[] copies) {
    double totalPrice = 0;
    double totalCells = 1;
    for (int i = 0; i < sizes.length; i++) {
      totalPrice += (double) prices[i] * (double) copies[i];
      totalCells += (double) (sizes[i] >> cellShift) * (double) copies[i];
    }
    double most = totalPrice;
    for (double rate = totalPrice / totalCells, tries = 0; tries < 3; tries++, rate *= 2) {
      double bound = rate * (double) (capacity >> cellShift);
      for (int i = 0; i < sizes.length; i++) {
        bound +=
            (double) copies[i]
                * Math.max(0, (double) prices[i] - rate * (double) (sizes[i] >> cellShift));
      }
      most = Math.min(most, bound);
    }
    return Math.max(0, Math.getExponent(most + 1) - 29);
  }

  /** Finds the best price per size from each index on, in fixed point and checked exactly. */
  private void fillRates(long[] prices, long[] copies) {
    for (int i = sizes.length - 1; i >= 0; i--) {
      long rate = 0;
      if (copies[i] > 0 && prices[i] > 0) {
        rate =
            (long)
                (Math.scalb((double) prices[i] / (double) sizes[i], Long.SIZE - headroom)
                        * (1 + 1e-15)
                    + 2);
        rate = Math.multiplyHigh(sizes[i] << headroom, rate) >= prices[i] ? rate : Long.MAX_VALUE;
      }
      rates[i] = Math.max(rate, rates[i + 1]);
    }
  }

  /** Returns a bound on the worth of items from this index on, which is at least 1, in the room. */
  long bound(int from, long room) {
    int entry = rows[from][(int) (room >> cellShift)];
    if (entry < 0) {
      return NOTHING;
    }
    long rate = rates[from];
    long byCells = (long) entry << priceShift;
    return rate == Long.MAX_VALUE
        ? byCells
        : Math.min(byCells, Math.multiplyHigh(room << headroom, rate));
  }
}
