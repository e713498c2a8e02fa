package org.intcone.binpacking.cutting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/**
 * Local search toward few patterns and long leftovers, on the bars that a plan already uses.
 *
 * <p>It pools the parts of two or three layouts and deals them out again over the same bars in at
 * most two layouts. A change is kept when it saves a layout, or else raises the sum of the squared
 * leftovers, which gathers scraps into long offcuts. The work is counted, and cut to a token amount
 * once the budget has run out. Plans whose total length passes a {@code long} stay as they are.
 */
final class Polish {
  private static final int BASE_WORK = 150_000;
  private static final int WORK_PER_LAYOUT = 10_000;
  private static final int MAX_WORK = 5_000_000;
  private static final int SPLITS_TRIED = 8;

  private final long[] sizes;
  private final long[] capacities;
  private final Budget budget;
  private List<Layout> layouts;
  private long work;

  private Polish(List<Layout> layouts, IntVector sizes, IntVector capacities, Budget budget) {
    this.layouts = layouts;
    this.budget = budget;
    this.sizes = Numbers.longs(sizes.toList());
    this.capacities = Numbers.longs(capacities.toList());
    this.work = Math.min(MAX_WORK, BASE_WORK + (long) WORK_PER_LAYOUT * layouts.size());
  }

  /** Returns layouts with the same parts, no more of them, and no more bars of any kind. */
  static List<Layout> apply(
      List<Layout> given, IntVector sizes, IntVector capacities, Budget budget) {
    List<Layout> layouts = Layout.merged(given);
    BigInteger bars = layouts.stream().map(Layout::count).reduce(BigInteger.ZERO, BigInteger::add);
    if (bars.bitLength() + Collections.max(capacities.toList()).bitLength() > Long.SIZE - 3) {
      return layouts;
    }
    var polish = new Polish(layouts, sizes, capacities, budget);
    polish.run();
    return polish.layouts;
  }

  private void run() {
    long reserve = work / 3;
    work -= reserve;
    boolean improved = true;
    while (improved) {
      improved = improveTriples();
    }
    work += reserve;
    do {
      improved = improvePairs() || improveTriples();
    } while (improved);
  }

  /** Starts with the least used layouts, which come last and merge most easily. */
  private boolean improveTriples() {
    boolean improved = false;
    for (int i = layouts.size() - 1; i >= 0 && work > 0; i--) {
      for (int j = i + 1; j < layouts.size() && work > 0; j++) {
        for (int k = j + 1; k < layouts.size() && work > 0; k++) {
          improved |= regroup(List.of(layouts.get(i), layouts.get(j), layouts.get(k)));
        }
      }
    }
    return improved;
  }

  private boolean improvePairs() {
    boolean improved = false;
    for (int i = layouts.size() - 1; i > 0 && work > 0; i--) {
      for (int j = i - 1; j >= 0 && i < layouts.size() && work > 0; j--) {
        improved |= regroup(List.of(layouts.get(j), layouts.get(i)));
      }
    }
    return improved;
  }

  /** Takes layouts in the order of their kinds, and replaces them if it finds better ones. */
  private boolean regroup(List<Layout> group) {
    int firstKind = group.get(0).kind();
    int lastKind = group.get(group.size() - 1).kind();
    long bars = 0;
    long ofFirstKind = 0;
    work--;
    for (Layout layout : group) {
      if (layout.kind() != firstKind && layout.kind() != lastKind) {
        return false;
      }
      bars += layout.count().longValue();
      ofFirstKind += layout.kind() == firstKind ? layout.count().longValue() : 0;
    }
    var deal = new Deal(group, sizes, capacities);
    for (long split : firstKind == lastKind ? splits(group, bars) : Set.of(ofFirstKind)) {
      deal.search(firstKind, split, lastKind, bars - split);
    }
    work -= deal.work();
    if (work > BASE_WORK && budget.expired()) {
      work = BASE_WORK;
    }
    if (deal.best().isEmpty()) {
      return false;
    }
    List<Layout> changed = new ArrayList<>(deal.best());
    for (Layout layout : layouts) {
      if (group.stream()
          .noneMatch(
              member ->
                  member.kind() == layout.kind() && member.copies().equals(layout.copies()))) {
        changed.add(layout);
      }
    }
    work -= 10L * layouts.size();
    layouts = Layout.merged(changed);
    return true;
  }

  /** Returns the numbers of bars to try for the first of two layouts of one kind. */
  private static Set<Long> splits(List<Layout> group, long bars) {
    Set<Long> splits = new LinkedHashSet<>(List.of(bars));
    for (long few = 1; few <= Math.min(SPLITS_TRIED, bars / 2); few++) {
      splits.add(bars - few);
    }
    for (Layout layout : group) {
      splits.add(Math.max(layout.count().longValue(), bars - layout.count().longValue()));
    }
    return splits;
  }
}
