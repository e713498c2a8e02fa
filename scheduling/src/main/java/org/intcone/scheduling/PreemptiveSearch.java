package org.intcone.scheduling;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.intcone.ilp.pattern.Box;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/**
 * The most valuable load with preemption, by branch and bound on the count of each job.
 *
 * <p>The amounts of work that fit a machine form a polymatroid, so filling it greedily by price per
 * tick solves the linear relaxation. Jobs are branched on in the same order, most copies first, so
 * that the bound only falls from one branch to the next.
 */
final class PreemptiveSearch {
  private static final int TIME_BITS = 61;
  private static final int FRACTION_BITS = 80;

  private final List<Window> windows;
  private final Effort effort;
  private final long[] times;
  private final long[] most;
  private final BigInteger[] prices;

  /** The price of a tick of each job, rounded up, in fixed point. */
  private final BigInteger[] densities;

  private final int[][] rowsOf;
  private final long[] slack;
  private final long[] scratch;
  private final long[] counts;
  private long[] bestCounts;
  private BigInteger bestValue = ZERO;

  private PreemptiveSearch(List<Window> unsorted, IntVector jobPrices, Box box, Effort effort) {
    this.effort = effort;
    windows = new ArrayList<>(unsorted);
    windows.sort(
        (a, b) ->
            jobPrices
                .get(b.job())
                .multiply(a.time())
                .compareTo(jobPrices.get(a.job()).multiply(b.time())));
    int n = windows.size();
    times = windows.stream().mapToLong(w -> w.time().longValueExact()).toArray();
    IntVector free = box.upper().subtract(box.lower());
    most = windows.stream().mapToLong(w -> free.get(w.job()).longValueExact()).toArray();
    prices = windows.stream().map(w -> jobPrices.get(w.job())).toArray(BigInteger[]::new);
    densities = new BigInteger[n];
    Arrays.setAll(
        densities, k -> Numbers.ceilDiv(prices[k].shiftLeft(FRACTION_BITS), windows.get(k).time()));
    IntVector upper = IntVector.generate(n, k -> box.upper().get(windows.get(k).job()));
    List<Interval> rows =
        Interval.of(windows).stream()
            .filter(row -> row.work(windows).dot(upper).compareTo(row.length()) > 0)
            .toList();
    slack = rows.stream().mapToLong(row -> row.length().longValueExact()).toArray();
    rowsOf = new int[n][];
    Arrays.setAll(
        rowsOf,
        k -> IntStream.range(0, rows.size()).filter(r -> rows.get(r).members().get(k)).toArray());
    scratch = new long[slack.length];
    counts = new long[n];
    bestCounts = counts.clone();
  }

  /** Tells whether the times are small enough for this search, which adds them as longs. */
  static boolean suits(List<Window> windows) {
    return windows.stream().allMatch(w -> w.deadline().bitLength() <= TIME_BITS);
  }

  /**
   * Returns the best load, in order of release. The box must be within the windows' capacities, and
   * must fix the count of each job whose price is not positive.
   */
  static Optional<Load> best(List<Window> windows, IntVector prices, Box box, Effort effort)
      throws Effort.Spent {
    PreemptiveSearch search = new PreemptiveSearch(windows, prices, box, effort);
    for (int k = 0; k < windows.size(); k++) {
      long least = box.lower().get(search.windows.get(k).job()).longValueExact();
      if (!search.reserve(k, least * search.times[k])) {
        return Optional.empty();
      }
    }
    search.branch(0, ZERO);
    BigInteger[] found = box.lower().toArray();
    for (int k = 0; k < windows.size(); k++) {
      int job = search.windows.get(k).job();
      found[job] = found[job].add(BigInteger.valueOf(search.bestCounts[k]));
    }
    List<Window> order = windows.stream().sorted(Window.IN_ORDER).toList();
    return Optional.of(Load.of(order, k -> found[order.get(k).job()]));
  }

  private boolean reserve(int k, long work) {
    boolean fits = room(k, work, slack) == work;
    take(k, work, slack);
    return fits;
  }

  private void branch(int k, BigInteger value) throws Effort.Spent {
    if (k == counts.length) {
      bestValue = value;
      bestCounts = counts.clone();
      return;
    }
    long[] fitting = new long[counts.length];
    for (int next = k; next < counts.length; next++) {
      fitting[next] = room(next, most[next] * times[next], slack) / times[next];
    }
    for (long count = fitting[k]; count >= 0; count--) {
      BigInteger reached = value.add(prices[k].multiply(BigInteger.valueOf(count)));
      take(k, count * times[k], slack);
      boolean promising = reached.add(bound(k + 1, fitting)).compareTo(bestValue) > 0;
      if (promising) {
        counts[k] = count;
        branch(k + 1, reached);
      }
      take(k, -count * times[k], slack);
      if (!promising) {
        return;
      }
    }
  }

  /** Returns at least the value that the jobs from this one on can add, with so many copies. */
  private BigInteger bound(int first, long[] fitting) throws Effort.Spent {
    effort.spend((counts.length - first + 1L) * (1 + slack.length / 32));
    System.arraycopy(slack, 0, scratch, 0, slack.length);
    BigInteger bound = ZERO;
    for (int k = first; k < counts.length; k++) {
      long work = fitting[k] == 0 ? 0 : room(k, fitting[k] * times[k], scratch);
      if (work > 0) {
        take(k, work, scratch);
        bound = bound.add(densities[k].multiply(BigInteger.valueOf(work)));
      }
    }
    return bound.shiftRight(FRACTION_BITS);
  }

  private long room(int k, long wanted, long[] rows) {
    long room = wanted;
    for (int row : rowsOf[k]) {
      room = Math.min(room, rows[row]);
    }
    return room;
  }

  private void take(int k, long work, long[] rows) {
    for (int row : rowsOf[k]) {
      rows[row] -= work;
    }
  }
}
