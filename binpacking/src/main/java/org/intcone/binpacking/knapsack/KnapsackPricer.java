package org.intcone.binpacking.knapsack;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.ilp.engine.model.Column;
import org.intcone.ilp.engine.model.CountLimits;
import org.intcone.ilp.engine.model.JointPricer;
import org.intcone.ilp.engine.model.Surcharges;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * The fast pricer of bins and bars. One table serves all kinds of stock. A round looks for the best
 * pattern that begins with each item, and retires items that have been used a few times, so that
 * the columns differ.
 *
 * <p>A plan within a given cost buys a bounded length, so its waste is bounded; no pattern that
 * wastes more is offered. On tight instances this leaves few patterns, and raises the bound.
 */
final class KnapsackPricer implements JointPricer {
  private static final int USES = 3;
  private static final int QUICK_STEPS = 80;

  private static final long NO_CAP = Long.MAX_VALUE;

  /** The low bits of a sort key hold the item. */
  private static final long HEAD_MASK = (1 << 20) - 1;

  private final long[] sizes;
  private final long[] capacities;
  private final IntVector costs;

  /** The kinds of stock, the cheapest per length first. */
  private final List<Integer> byRate;

  private final long largest;
  private final KnapsackTable table;
  private final KnapsackSearch search;
  private final long[] copies;
  private final long[] heads;
  private final long[] headBounds;
  private final int[] uses;
  private final int[] bestItems;
  private final long[] bestCounts;
  private int bestSize;
  private long[] demand = new long[0];
  private long[] prices = new long[0];
  private long mostWaste = NO_CAP;
  private long tableWork;
  private long stepsAtFill;

  /** Takes decreasing sizes and capacities below 2^62, and the costs in units of the model. */
  KnapsackPricer(IntVector sizes, List<Stock> stock, IntVector costs, Budget budget) {
    this.sizes = Numbers.longs(sizes.toList());
    this.capacities = stock.stream().mapToLong(s -> s.capacity().longValueExact()).toArray();
    this.costs = costs;
    this.byRate =
        IntStream.range(0, stock.size())
            .filter(f -> capacities[f] > 0)
            .boxed()
            .sorted(
                Comparator.comparing(f -> new BigFraction(costs.get(f), stock.get(f).capacity())))
            .toList();
    this.largest = Arrays.stream(capacities).max().orElse(0);
    this.table = new KnapsackTable(this.sizes, largest, budget);
    this.search = new KnapsackSearch(this.sizes, table, budget);
    int n = this.sizes.length;
    this.copies = new long[n];
    this.heads = new long[n];
    this.headBounds = new long[n];
    this.uses = new int[n];
    this.bestItems = new int[n];
    this.bestCounts = new long[n];
  }

  @Override
  public void focus(long[] demand, CountLimits counts, @Nullable BigInteger spend) {
    this.demand = demand;
    BigInteger length = BigInteger.ZERO;
    for (int i = 0; i < sizes.length; i++) {
      copies[i] = Math.min(demand[i], largest / sizes[i]);
      if (spend != null && demand[i] > 0) {
        length = length.add(BigInteger.valueOf(sizes[i]).multiply(BigInteger.valueOf(demand[i])));
      }
    }
    BigInteger bought = spend == null ? null : mostLength(counts, spend);
    // A loose cap rules out little, and makes every pattern carry fillers.
    boolean tight =
        bought != null && bought.subtract(length).compareTo(BigInteger.valueOf(largest / 4)) < 0;
    mostWaste =
        bought != null && tight
            ? bought.subtract(length).max(BigInteger.ZERO).longValueExact()
            : NO_CAP;
  }

  /**
   * Returns a bound on the length that so many units can buy: the bars that must be bought, and
   * then fractions of the others, the cheapest per length first.
   */
  private BigInteger mostLength(CountLimits counts, BigInteger spend) {
    BigInteger length = IntVector.of(capacities).dot(counts.least());
    BigInteger left = spend.subtract(costs.dot(counts.least())).max(BigInteger.ZERO);
    for (int f : byRate) {
      BigInteger bars = Objects.requireNonNull(counts.room(f));
      BigInteger capacity = BigInteger.valueOf(capacities[f]);
      if (bars.multiply(costs.get(f)).compareTo(left) > 0) {
        return length.add(left.multiply(capacity).divide(costs.get(f)));
      }
      length = length.add(bars.multiply(capacity));
      left = left.subtract(bars.multiply(costs.get(f)));
    }
    return length;
  }

  @Override
  public boolean admits(Column column) {
    return column.isWithin(demand)
        && (mostWaste == NO_CAP || capacities[column.family()] - column.dot(sizes) <= mostWaste);
  }

  @Override
  public long mostCopies(int item) {
    return copies[item];
  }

  @Override
  public double[] centre(double[] scaledCosts) {
    double[] centre = new double[sizes.length];
    for (int f : byRate) {
      if (scaledCosts[f] > 0) {
        double rate = scaledCosts[f] / (double) capacities[f];
        Arrays.setAll(centre, i -> rate * (double) sizes[i]);
        break;
      }
    }
    return centre;
  }

  @Override
  public void setPrices(long[] prices) {
    this.prices = prices;
    if (search.steps - stepsAtFill > table.cost / 4 + 20L * QUICK_STEPS * capacities.length) {
      table.refine();
    }
    table.roundDown(prices, copies);
    fill();
  }

  private void fill() {
    table.fill(prices, copies, mostWaste);
    tableWork += table.cost / 4 + 50L * sizes.length;
    stepsAtFill = search.steps;
  }

  @Override
  public long search(
      int family, long threshold, Surcharges surcharges, boolean complete, Consumer<Column> found) {
    search.set(prices, copies, capacities[family], mostWaste, surcharges);
    surcharges.begin(family);
    long bound = threshold;
    int count = 0;
    for (int head = 0; head < sizes.length; head++) {
      headBounds[head] = search.bound(head);
      if (headBounds[head] > threshold) {
        bound = Math.max(bound, headBounds[head]);
        heads[count++] = (-headBounds[head] & ~HEAD_MASK) | head;
      }
    }
    Arrays.sort(heads, 0, count);
    if (gather(family, count, threshold, found) || !complete) {
      return bound;
    }
    return exhaust(family, count, threshold, found) ? bound : threshold;
  }

  /** Takes a quick look at each head, and tells whether it found a pattern. */
  private boolean gather(int family, int count, long threshold, Consumer<Column> found) {
    boolean any = false;
    Arrays.fill(uses, 0);
    for (int h = 0; h < count; h++) {
      int head = (int) (heads[h] & HEAD_MASK);
      bestSize = 0;
      if (!search.skipped[head]) {
        search.explore(head, threshold, QUICK_STEPS + sizes.length, this::record);
      }
      for (int k = 0; k < bestSize; k++) {
        search.skipped[bestItems[k]] =
            ++uses[bestItems[k]] >= USES * Math.min(4, demand[bestItems[k]]);
      }
      any |= emit(family, found);
    }
    Arrays.fill(search.skipped, false);
    return any;
  }

  /** Searches until it has a pattern or has proved that there is none, with finer cells if slow. */
  private boolean exhaust(int family, int count, long threshold, Consumer<Column> found) {
    boolean any = false;
    long patience = Math.max(20_000, table.cost);
    long start = search.steps;
    for (int h = 0; h < count && !(any && search.steps - start > patience); h++) {
      bestSize = 0;
      long allowed = any ? patience / 4 : patience;
      boolean finished =
          search.explore((int) (heads[h] & HEAD_MASK), threshold, allowed, this::recordAndHurry);
      any |= emit(family, found);
      if (!finished && !any) {
        if (table.refine()) {
          fill();
        }
        patience = Math.min(2 * patience, Long.MAX_VALUE / 4);
        h--;
      }
    }
    return any;
  }

  private long record(long worth) {
    bestSize = search.depth;
    System.arraycopy(search.items, 0, bestItems, 0, bestSize);
    System.arraycopy(search.counts, 0, bestCounts, 0, bestSize);
    return worth;
  }

  private long recordAndHurry(long worth) {
    search.limit(4L * QUICK_STEPS);
    return record(worth);
  }

  private boolean emit(int family, Consumer<Column> found) {
    if (bestSize > 0) {
      found.accept(Column.of(family, bestItems, bestCounts, bestSize));
    }
    return bestSize > 0;
  }

  @Override
  public long work() {
    return tableWork + 16 * search.steps;
  }
}
