package org.intcone.binpacking.knapsack;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;

/**
 * A local search that fills given bars with all parts. Every part is always in a bar, and bars may
 * be overloaded. A step exchanges up to two parts of one bar for at most one of another, so that
 * the sum of the squared excesses falls. That draws every bar toward the mean excess, which is not
 * positive, and it leaves no plateaus. Partners are looked up by size, so the cost of a step does
 * not grow with the order.
 */
final class Levelling {
  private static final int SAMPLES = 12;
  private static final int MOST_SUBSETS = 12;

  /** How the weight of an overload grows when no exchange helps, and fades otherwise. */
  private static final double RISE = 1.3;

  private static final double DECAY = 0.9;

  /** How much more an overload weighs than a like distance below the mean, at first. */
  private static final double OVERLOAD_WEIGHT = 3;

  /** The size of each part, in decreasing order. */
  private final long[] sizes;

  private final int[] barOf;
  private final int[][] parts;
  private final int[] counts;

  /** The load of each bar less its capacity. */
  private final long[] excess;

  /** How much each bar's overload weighs. It rises while the bar cannot get rid of it. */
  private final double[] weights;

  private final double mean;
  private final SplittableRandom random;

  /** The overloaded bars come first in this list; {@link #place} inverts it. */
  private final int[] bars;

  private final int[] place;
  private int overloaded;
  private long work;

  private double bestGain;
  private int bestFirst;
  private int bestSecond;
  private int bestPartner;
  private int bestBar;

  /** Deals the parts out, each to the bar with the most room. All sums must fit a long. */
  Levelling(long[] sizes, long[] capacities, long seed) {
    this.sizes = sizes;
    this.random = new SplittableRandom(seed);
    int m = capacities.length;
    this.barOf = new int[sizes.length];
    this.parts = new int[m][4];
    this.counts = new int[m];
    this.excess = Arrays.stream(capacities).map(c -> -c).toArray();
    this.weights = new double[m];
    Arrays.fill(weights, OVERLOAD_WEIGHT);
    this.bars = new int[m];
    Arrays.setAll(bars, bar -> bar);
    this.place = bars.clone();
    PriorityQueue<Integer> roomiest =
        new PriorityQueue<>((a, b) -> Long.compare(excess[a], excess[b]));
    for (int bar = 0; bar < m; bar++) {
      roomiest.add(bar);
    }
    for (int part = 0; part < sizes.length; part++) {
      int bar = roomiest.remove();
      put(part, bar);
      roomiest.add(bar);
    }
    this.mean = Arrays.stream(excess).average().orElse(0);
    this.work = 200L * sizes.length;
  }

  /** Searches until no bar is overloaded or the work so far reaches a limit, and tells which. */
  boolean run(long until, Budget budget) {
    for (int steps = 1; overloaded > 0 && work < until; steps++) {
      if (steps % 1024 == 0) {
        budget.check();
      }
      boolean urgent = random.nextBoolean();
      step(bars[random.nextInt(urgent ? overloaded : bars.length)], urgent);
    }
    return overloaded == 0;
  }

  /** Returns the parts in a bar, in order. */
  int[] contents(int bar) {
    int[] contents = Arrays.copyOf(parts[bar], counts[bar]);
    Arrays.sort(contents);
    return contents;
  }

  long work() {
    return work;
  }

  private void step(int bar, boolean urgent) {
    int n = counts[bar];
    bestGain = 0;
    bestBar = -1;
    work += 50;
    if (n * (n + 1L) / 2 < MOST_SUBSETS) {
      for (int i = -1; i < n; i++) {
        for (int j = i < 0 ? -1 : i + 1; j < n; j++) {
          weigh(bar, i < 0 ? -1 : parts[bar][i], j < 0 ? -1 : parts[bar][j]);
        }
      }
    } else {
      for (int k = 0; k < MOST_SUBSETS; k++) {
        int i = random.nextInt(n);
        int j = random.nextInt(n);
        weigh(bar, k % 2 == 0 || i == j ? -1 : parts[bar][i], k == 0 ? -1 : parts[bar][j]);
      }
    }
    if (bestBar >= 0) {
      move(bestFirst, bestBar);
      move(bestSecond, bestBar);
      move(bestPartner, bar);
    } else if (urgent) {
      weights[bar] = Math.min(1e6, weights[bar] * RISE);
    }
    if (!urgent) {
      weights[bar] = OVERLOAD_WEIGHT + DECAY * (weights[bar] - OVERLOAD_WEIGHT);
    }
  }

  /** Weighs giving these parts, where -1 is none, for a part that brings the bar near the mean. */
  private void weigh(int bar, int first, int second) {
    long given = size(first) + size(second);
    long ideal = (long) (2 * (excess[bar] - mean));
    int from = Numbers.firstAtMost(sizes, 0, Math.max(given, given - ideal));
    int to = Numbers.firstAtMost(sizes, from, Math.min(given, given - ideal) - 1);
    from = Math.max(0, from - 2);
    to = Math.min(sizes.length, to + 2);
    boolean all = to - from <= SAMPLES;
    for (int k = 0; k < Math.min(SAMPLES, to - from); k++) {
      int partner = all ? from + k : random.nextInt(from, to);
      consider(bar, first, second, partner, barOf[partner]);
    }
    consider(bar, first, second, -1, random.nextInt(bars.length));
    work += 100 + 12L * Math.min(SAMPLES, to - from);
  }

  private void consider(int bar, int first, int second, int partner, int other) {
    long shift = size(first) + size(second) - size(partner);
    if (other == bar || (shift == 0 && first < 0)) {
      return;
    }
    // The half lets an exchange pass that changes nothing but who is overloaded.
    double gain = (double) shift * (double) (excess[bar] - excess[other] - shift) + 0.5;
    gain += weights[bar] * (penalty(excess[bar]) - penalty(excess[bar] - shift));
    gain += weights[other] * (penalty(excess[other]) - penalty(excess[other] + shift));
    if (gain > bestGain) {
      bestGain = gain;
      bestFirst = first;
      bestSecond = second;
      bestPartner = partner;
      bestBar = other;
    }
  }

  private double penalty(long over) {
    return over <= 0 ? 0 : (double) over * ((double) over - 2 * mean);
  }

  private long size(int part) {
    return part < 0 ? 0 : sizes[part];
  }

  private void move(int part, int bar) {
    if (part < 0) {
      return;
    }
    int old = barOf[part];
    int at = 0;
    while (parts[old][at] != part) {
      at++;
    }
    work += at;
    parts[old][at] = parts[old][--counts[old]];
    load(old, -sizes[part]);
    put(part, bar);
  }

  private void put(int part, int bar) {
    if (counts[bar] == parts[bar].length) {
      parts[bar] = Arrays.copyOf(parts[bar], 2 * counts[bar]);
    }
    parts[bar][counts[bar]++] = part;
    barOf[part] = bar;
    load(bar, sizes[part]);
  }

  private void load(int bar, long more) {
    boolean was = excess[bar] > 0;
    excess[bar] += more;
    if (was != excess[bar] > 0) {
      int edge = was ? --overloaded : overloaded++;
      int other = bars[edge];
      bars[place[bar]] = other;
      place[other] = place[bar];
      bars[edge] = bar;
      place[bar] = edge;
    }
  }
}
