package org.intcone.binpacking.rectangles.search;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.intcone.binpacking.rectangles.fit.Filler;
import org.intcone.binpacking.rectangles.fit.Sheet;
import org.intcone.ilp.engine.CoveringLp;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/** The pattern program for some demand, with its dual values as whole prices. */
final class Master {
  /** The price of a whole sheet. */
  static final long SHEET = 1L << 40;

  /** The least price at which a pattern is worth adding, above the noise of the doubles. */
  static final long GAINFUL = SHEET + (SHEET >> 22);

  /** The most kinds for which the program is set up. */
  static final int MAX_KINDS = 600;

  /** The demands are divided so that none has more bits than this. */
  private static final int DEMAND_BITS = 14;

  private static final int MOST_FILLED = 20_000;
  private static final int POOLED_PER_ROUND = 60;

  private final Workshop shop;
  private final CoveringLp<Sheet> lp;
  private final List<Sheet> pool = new ArrayList<>();
  private final BigInteger[] demand;
  private final int[] copies;
  private final long[] prices;
  private int shift;

  Master(Workshop shop) {
    this.shop = shop;
    this.lp = new CoveringLp<>(shop.kinds(), shop.meter().budget());
    this.demand = new BigInteger[shop.kinds()];
    this.copies = new int[shop.kinds()];
    this.prices = new long[shop.kinds()];
    for (int kind = 0; kind < shop.kinds(); kind++) {
      add(Sheet.of(new int[] {kind}, 1));
    }
  }

  void setDemand(IntFunction<BigInteger> amounts) {
    Arrays.setAll(demand, amounts);
    shift =
        Math.max(
            0, Stream.of(demand).mapToInt(BigInteger::bitLength).max().orElse(0) - DEMAND_BITS);
    for (int kind = 0; kind < demand.length; kind++) {
      lp.demand(kind, Numbers.ratio(demand[kind], ONE.shiftLeft(shift)));
      copies[kind] = demand[kind].min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    }
  }

  /** Solves the program over its patterns and those of the pool; false if the doubles fail. */
  boolean solve() {
    pool.addAll(shop.standing().pool(pool.size()));
    do {
      lp.trim(6 * shop.kinds() + 200);
      long before = lp.work();
      if (!lp.solve()) {
        return false;
      }
      shop.meter().add((lp.work() - before) / 2 + shop.kinds());
      Arrays.setAll(
          prices, k -> copies[k] == 0 ? 0 : (long) (SHEET * Math.max(0, Math.min(1, lp.price(k)))));
    } while (addFromPool());
    return true;
  }

  private boolean addFromPool() {
    shop.meter().add(4L * pool.size());
    List<Sheet> gainful = new ArrayList<>();
    for (Sheet sheet : pool) {
      if (price(sheet) >= GAINFUL) {
        gainful.add(sheet);
      }
    }
    shop.meter().add(50L * gainful.size());
    return addAll(
        gainful.stream()
            .map(sheet -> Map.entry(-price(sheet), sheet))
            .sorted(Map.Entry.comparingByKey())
            .limit(POOLED_PER_ROUND)
            .map(Map.Entry::getValue)
            .toList());
  }

  private boolean add(Sheet sheet) {
    return lp.add(sheet, sheet.kinds());
  }

  /** Adds patterns, and tells whether any was new. */
  boolean addAll(List<Sheet> sheets) {
    boolean any = false;
    for (Sheet sheet : sheets) {
      any |= add(sheet);
    }
    return any;
  }

  void ban(Sheet sheet) {
    lp.ban(sheet);
  }

  /** Returns the sheets of at least a price that the fillers find in so many tries. */
  List<Sheet> fill(long threshold, int tries) {
    int[] pieces = shop.rounding().pieces(this::fillable);
    List<Sheet> found = new ArrayList<>();
    double[] keys = new double[shop.kinds()];
    for (int i = 0; i < tries && pieces.length > 0; i++) {
      double bySize = shop.random().nextDouble();
      double noise = shop.random().nextDouble();
      Arrays.setAll(
          keys,
          k ->
              prices[k]
                  * Math.pow(shop.share(k), bySize / 2 - 1)
                  * (1 + noise * shop.random().nextDouble()));
      shop.meter().add(10L * keys.length);
      Filler filler = shop.fillers().get(i % shop.fillers().size());
      filler.fill(shop.sorted(pieces, kind -> keys[kind]), Math.min(MOST_FILLED, pieces.length));
      Sheet sheet = filler.sheet();
      if (price(sheet) >= threshold) {
        found.add(sheet);
      }
    }
    return found;
  }

  private int fillable(int kind) {
    double most = Math.min(1 / shop.share(kind) + 0.5, 5.0 * MOST_FILLED / copies.length);
    return prices[kind] == 0 ? 0 : (int) Math.min(copies[kind], most);
  }

  private long price(Sheet sheet) {
    long sum = 0;
    for (int kind : sheet.kinds()) {
      sum += prices[kind];
    }
    return sum;
  }

  /** Returns the price of each kind. The caller must not change the array. */
  long[] prices() {
    return prices;
  }

  /** Returns the demand of each kind, as far as an int holds it. */
  int[] copies() {
    return copies;
  }

  /** Returns the price of the whole demand. */
  BigInteger total() {
    return IntVector.of(demand).dot(IntVector.of(prices));
  }

  /** Returns about the value of the program, rounded up. */
  BigInteger sheets() {
    return Numbers.ceilDiv(total(), BigInteger.valueOf(GAINFUL));
  }

  /** Returns the patterns in use, with weights that {@link #wholeSheets} translates. */
  Map<Sheet, Double> solution() {
    return lp.solution();
  }

  /** Rounds a weight down; if the demand was divided, by enough to leave room for errors. */
  BigInteger wholeSheets(double weight) {
    long scaled = (long) Math.scalb(weight + (shift == 0 ? 1e-6 : -1e-7), 32);
    return BigInteger.valueOf(Math.max(0, scaled)).shiftLeft(shift - 32);
  }
}
