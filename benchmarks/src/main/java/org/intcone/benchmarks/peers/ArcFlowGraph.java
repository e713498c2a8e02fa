package org.intcone.benchmarks.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A graph whose paths are the patterns of all kinds of stock, compressed as in Brandão and Pedroso
 * (2016). Items enter in decreasing size, each at most as often as it is wanted. Nodes are merged
 * first by the most that can still be packed after them, then by the longest path that leads to
 * them.
 */
final class ArcFlowGraph {
  static final int LOSS = -1;
  private static final long MAX_BITS = 1L << 32;

  /** An arc that packs an item, or nothing if the item is {@link #LOSS}. */
  record Arc(int tail, int head, int item) {}

  private final int[] sizes;
  private final int longest;

  /** The item of each level; an item has a level for each copy that a bar may hold. */
  private final List<Integer> levels = new ArrayList<>();

  /** The loads that the levels from each one on can make. */
  private final BitSet[] loads;

  private final Set<Arc> arcs = new LinkedHashSet<>();
  private final Map<Integer, Integer> labels = new HashMap<>();

  /** Takes sizes in decreasing order. */
  ArcFlowGraph(int[] sizes, long[] demands, int[] capacities) throws Refusal {
    this.sizes = sizes;
    longest = Arrays.stream(capacities).max().orElse(0);
    for (int item = 0; item < sizes.length; item++) {
      long copies = Math.min(demands[item], longest / sizes[item]);
      if ((levels.size() + copies) * (longest + 512L) > MAX_BITS) {
        throw new Refusal("the graph is too large");
      }
      for (long copy = 0; copy < copies; copy++) {
        levels.add(item);
      }
    }
    loads = new BitSet[levels.size() + 1];
    loads[levels.size()] = BitSet.valueOf(new long[] {1});
    for (int level = levels.size() - 1; level >= 0; level--) {
      loads[level] = withShifted(loads[level + 1], sizes[levels.get(level)]);
    }
    BitSet rooms = new BitSet();
    for (int capacity : capacities) {
      rooms.set(usable(0, capacity));
      labels.merge(usable(0, capacity), longest - capacity, Math::max);
    }
    for (int level = 0; level < levels.size(); ) {
      int end = levels.lastIndexOf(levels.get(level)) + 1;
      rooms = connect(rooms, level, end);
      level = end;
    }
    labelByLongestPath();
  }

  private BitSet withShifted(BitSet set, int shift) {
    long[] from = set.toLongArray();
    long[] to = Arrays.copyOf(from, longest / Long.SIZE + 2);
    int words = shift / Long.SIZE;
    int bits = shift % Long.SIZE;
    for (int i = 0; i < from.length && i + words + 1 < to.length; i++) {
      to[i + words] |= from[i] << bits;
      to[i + words + 1] |= bits == 0 ? 0 : from[i] >>> (Long.SIZE - bits);
    }
    return BitSet.valueOf(to);
  }

  private int usable(int level, int room) {
    return loads[level].previousSetBit(room);
  }

  /** Adds the arcs of one item, and returns the nodes at which the next item starts. */
  private BitSet connect(BitSet starts, int first, int end) {
    int item = levels.get(first);
    BitSet next = new BitSet();
    BitSet rooms = starts;
    for (int level = first; level < end; level++) {
      BitSet after = new BitSet();
      for (int room = rooms.nextSetBit(0); room >= 0; room = rooms.nextSetBit(room + 1)) {
        next.set(link(room, usable(end, room), LOSS));
        if (room >= sizes[item]) {
          after.set(link(room, usable(level + 1, room - sizes[item]), item));
        }
      }
      rooms = after;
    }
    next.or(rooms);
    return next;
  }

  private int link(int tail, int head, int item) {
    if (tail != head) {
      arcs.add(new Arc(tail, head, item));
    }
    return head;
  }

  private void labelByLongestPath() {
    List<Arc> ordered = new ArrayList<>(arcs);
    ordered.sort(Comparator.comparingInt(arc -> -arc.tail));
    for (Arc arc : ordered) {
      labels.merge(arc.head, label(arc.tail) + (arc.item == LOSS ? 0 : sizes[arc.item]), Math::max);
    }
    arcs.clear();
    ordered.forEach(arc -> link(label(arc.tail), label(arc.head), arc.item));
  }

  private int label(int room) {
    return labels.getOrDefault(room, 0);
  }

  Set<Arc> arcs() {
    return arcs;
  }

  /** Returns the node at which the bars of a capacity enter. */
  int source(int capacity) {
    return label(usable(0, capacity));
  }

  int sink() {
    return label(0);
  }
}
