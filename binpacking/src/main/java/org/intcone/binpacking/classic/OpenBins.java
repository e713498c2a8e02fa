package org.intcone.binpacking.classic;

import java.math.BigInteger;
import java.util.PriorityQueue;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The bins that a fit heuristic may still use, arranged for its choice among them. */
interface OpenBins {
  /** Removes and returns the group whose first bin gets the size, or null if a new bin does. */
  @Nullable BinGroup take(BigInteger size);

  /** Adds a group, which stays unchanged until it is taken. */
  void put(BinGroup group);

  /** Compares two rooms, and on a tie the indices of two groups. */
  private static int compare(BigInteger room, BigInteger otherRoom, BinGroup a, BinGroup b) {
    int byRoom = room.compareTo(otherRoom);
    return byRoom != 0 ? byRoom : a.first.compareTo(b.first);
  }

  /** Offers only the last bin. */
  final class Last implements OpenBins {
    private @Nullable BinGroup last;

    @Override
    public @Nullable BinGroup take(BigInteger size) {
      BinGroup group = last;
      last = null;
      return group != null && group.room.compareTo(size) >= 0 ? group : null;
    }

    @Override
    public void put(BinGroup group) {
      if (group.next == null) {
        boolean single = group.count.equals(BigInteger.ONE);
        last = single ? group : group.splitAfter(group.count.subtract(BigInteger.ONE));
      }
    }
  }

  /** Offers the bin with the least room that is enough. */
  final class Tightest implements OpenBins {
    private static final BigInteger BEFORE_ALL = BigInteger.valueOf(-1);

    private final TreeSet<BinGroup> groups = new TreeSet<>((a, b) -> compare(a.room, b.room, a, b));

    @Override
    public @Nullable BinGroup take(BigInteger size) {
      return groups.tailSet(new BinGroup(BEFORE_ALL, BigInteger.ZERO, size), true).pollFirst();
    }

    @Override
    public void put(BinGroup group) {
      groups.add(group);
    }
  }

  /** Offers the bin with the most room. */
  final class Emptiest implements OpenBins {
    private final PriorityQueue<BinGroup> groups =
        new PriorityQueue<>((a, b) -> compare(b.room, a.room, a, b));

    @Override
    public @Nullable BinGroup take(BigInteger size) {
      BinGroup top = groups.peek();
      return top != null && top.room.compareTo(size) >= 0 ? groups.poll() : null;
    }

    @Override
    public void put(BinGroup group) {
      groups.add(group);
    }
  }
}
