package org.intcone.binpacking.classic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/**
 * One run of a fit heuristic. It places a run of equal copies by arithmetic on groups of equal
 * bins, with the outcome that placing them one by one would have. Each step on a group places at
 * least one copy, so n copies never cost more than O(n log n).
 */
final class FitPacker {
  private final FitRule rule;
  private final IntVector sizes;
  private final BigInteger capacity;
  private final BigInteger smallest;
  private final Budget budget;
  private final OpenBins open;

  /** An empty group before all others. */
  private final BinGroup head = new BinGroup(ZERO, ZERO, ZERO);

  private BinGroup tail = head;
  private int steps;

  FitPacker(FitRule rule, IntVector sizes, BigInteger capacity, Budget budget) {
    this.rule = rule;
    this.sizes = sizes;
    this.capacity = capacity;
    this.smallest = sizes.toList().stream().reduce(capacity, BigInteger::min);
    this.budget = budget;
    this.open =
        switch (rule) {
          case NEXT -> new OpenBins.Last();
          case FIRST -> new FirstFitTree();
          case BEST -> new OpenBins.Tightest();
          case WORST -> new OpenBins.Emptiest();
        };
  }

  void place(Copies run) {
    int type = run.type();
    BigInteger size = sizes.get(type);
    BigInteger left = run.count();
    if (rule == FitRule.WORST && !left.equals(ONE)) {
      left = level(type, left);
    }
    while (left.signum() > 0) {
      BinGroup group = open.take(size);
      if (group == null) {
        group = append(left.equals(ONE) ? ONE : Numbers.ceilDiv(left, capacity.divide(size)));
      }
      if (left.equals(ONE)) {
        addToFirst(group, ONE, left.equals(run.count()) ? run : new Copies(type, ONE));
        return;
      }
      left = fill(group, type, left);
    }
  }

  /** Returns the bins so far. */
  List<Bins> bins() {
    List<Bins> plan = new ArrayList<>();
    for (BinGroup group = head.next; group != null; group = group.next) {
      poll();
      group.rejoin();
      plan.add(new Bins(group.contents(), group.count));
    }
    return plan;
  }

  private BinGroup append(BigInteger count) {
    while (tail.next != null) {
      tail = tail.next;
    }
    BinGroup group = new BinGroup(tail.first.add(tail.count), count, capacity);
    tail.next = group;
    return group;
  }

  /** Fills the bins of a group one after the other, and returns the number of copies left. */
  private BigInteger fill(BinGroup group, int type, BigInteger copies) {
    BigInteger each = group.room.divide(sizes.get(type)).min(copies);
    BigInteger filled = copies.divide(each).min(group.count);
    BigInteger left = copies.subtract(filled.multiply(each));
    if (left.signum() > 0 && filled.compareTo(group.count) < 0) {
      addToFirst(group.splitAfter(filled), ONE, new Copies(type, left));
      left = ZERO;
    }
    addToFirst(group, filled, new Copies(type, each));
    return left;
  }

  /** Adds copies to each of the first bins of a taken group, and gives all its bins back. */
  private void addToFirst(BinGroup group, BigInteger bins, Copies copies) {
    if (bins.compareTo(group.count) < 0) {
      release(group.splitAfter(bins));
    }
    if (copies.count().signum() > 0) {
      group.add(copies, sizes.get(copies.type()));
    }
    release(group);
  }

  private void release(BinGroup group) {
    poll();
    if (group.room.compareTo(smallest) >= 0) {
      open.put(group);
    }
  }

  /**
   * Spreads copies over the open bins as worst fit does, and returns the number left. Call the
   * number of copies that a bin can still take its level. Worst fit serves the highest level first,
   * and within a level the greatest room modulo the size, which adding copies does not change.
   */
  private BigInteger level(int type, BigInteger copies) {
    BigInteger size = sizes.get(type);
    List<BinGroup> served = new ArrayList<>();
    BigInteger bins = ZERO;
    BigInteger level = ZERO;
    BigInteger left = copies;
    while (bins.compareTo(copies) < 0) {
      BinGroup group = open.take(size);
      if (group == null) {
        break;
      }
      BigInteger lower = group.room.divide(size);
      BigInteger descent = level.subtract(lower).multiply(bins);
      if (descent.compareTo(left) >= 0) {
        open.put(group);
        break;
      }
      left = left.subtract(descent);
      level = lower;
      bins = bins.add(group.count);
      served.add(group);
    }
    if (served.isEmpty()) {
      return left;
    }
    BigInteger rounds = left.divide(bins).min(level);
    left = left.subtract(rounds.multiply(bins));
    BigInteger reached = level.subtract(rounds);
    settle(served, type, reached, reached.signum() > 0 ? left : ZERO);
    return reached.signum() > 0 ? ZERO : left;
  }

  /** Brings the groups down to a level, and gives one more copy to so many of the emptiest bins. */
  private void settle(List<BinGroup> groups, int type, BigInteger level, BigInteger extra) {
    BigInteger size = sizes.get(type);
    groups.sort(
        (a, b) -> {
          int byRest = b.room.mod(size).compareTo(a.room.mod(size));
          return byRest != 0 ? byRest : a.first.compareTo(b.first);
        });
    BigInteger left = extra;
    for (BinGroup group : groups) {
      BigInteger each = group.room.divide(size).subtract(level);
      BigInteger favoured = left.min(group.count);
      left = left.subtract(favoured);
      if (favoured.signum() > 0 && favoured.compareTo(group.count) < 0) {
        BinGroup others = group.splitAfter(favoured);
        addToFirst(others, others.count, new Copies(type, each));
      }
      addToFirst(
          group, group.count, new Copies(type, favoured.signum() > 0 ? each.add(ONE) : each));
    }
  }

  private void poll() {
    if (++steps % 1024 == 0) {
      budget.check();
    }
  }
}
