package org.intcone.binpacking.knapsack;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.intcone.ilp.engine.model.Column;
import org.intcone.ilp.engine.model.Completion;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * First fit decreasing for several kinds of stock: fills a bar of each kind with the largest items
 * left, keeps the cheapest per length, and repeats that pattern as often as it can.
 */
final class Greedy implements Completion {
  private record Filling(Column column, BigInteger load) {}

  private final BigInteger[] sizes;
  private final List<Stock> stock;
  private final IntVector costs;
  private final Budget budget;

  Greedy(IntVector sizes, List<Stock> stock, Budget budget) {
    this.sizes = sizes.toArray();
    this.stock = stock;
    BigInteger unit = Numbers.commonDenominator(stock.stream().map(Stock::cost).toList());
    this.costs = IntVector.generate(stock.size(), k -> Numbers.scale(stock.get(k).cost(), unit));
    this.budget = budget;
  }

  @Override
  public void complete(
      IntVector demand, List<BigInteger> available, BiConsumer<Column, BigInteger> plan) {
    BigInteger[] left = demand.toArray();
    BigInteger[] bars = available.toArray(new BigInteger[0]);
    for (Filling best = cheapest(left, bars); best != null; best = cheapest(left, bars)) {
      Column column = best.column;
      BigInteger times = column.timesWithin(left, bars[column.family()]);
      column.takeFrom(left, times);
      bars[column.family()] = bars[column.family()].subtract(times);
      plan.accept(column, times);
      if (sizes.length > 500) {
        budget.check();
      }
    }
  }

  /** Among the bars that take the largest item left, returns the one of least cost per length. */
  private @Nullable Filling cheapest(BigInteger[] left, BigInteger[] bars) {
    int first = 0;
    while (first < sizes.length && left[first].signum() == 0) {
      first++;
    }
    Filling best = null;
    for (int kind = 0; kind < bars.length && first < sizes.length; kind++) {
      if (bars[kind].signum() > 0 && sizes[first].compareTo(stock.get(kind).capacity()) <= 0) {
        Filling filling = fill(kind, first, left);
        if (best == null || isCheaper(filling, best)) {
          best = filling;
        }
      }
    }
    return best;
  }

  private boolean isCheaper(Filling a, Filling b) {
    BigInteger ofA = costs.get(a.column.family()).multiply(b.load);
    return ofA.compareTo(costs.get(b.column.family()).multiply(a.load)) < 0;
  }

  private Filling fill(int kind, int first, BigInteger[] left) {
    BigInteger room = stock.get(kind).capacity();
    int[] items = new int[8];
    BigInteger[] counts = new BigInteger[8];
    int size = 0;
    for (int i = first; i < sizes.length; i++) {
      if (left[i].signum() > 0) {
        if (size == items.length) {
          items = Arrays.copyOf(items, 2 * size);
          counts = Arrays.copyOf(counts, 2 * size);
        }
        items[size] = i;
        counts[size] = left[i].min(room.divide(sizes[i]));
        room = room.subtract(counts[size++].multiply(sizes[i]));
        int fitting =
            Arrays.binarySearch(sizes, i + 1, sizes.length, room, Comparator.reverseOrder());
        i = (fitting < 0 ? -fitting - 1 : fitting) - 1;
      }
    }
    return new Filling(
        Column.of(kind, Arrays.copyOf(items, size), Arrays.copyOf(counts, size)),
        stock.get(kind).capacity().subtract(room));
  }
}
