package org.intcone.binpacking.classic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Consecutive bins that a fit heuristic has so far filled alike. */
final class BinGroup {
  /** The contents from the latest copies back. Groups that split share their past. */
  private static final class History {
    final Copies latest;
    final @Nullable History before;
    final int length;

    History(Copies latest, @Nullable History before) {
      this.latest = latest;
      this.before = before;
      this.length = before == null ? 1 : before.length + 1;
    }
  }

  /** The index of the first bin. */
  final BigInteger first;

  BigInteger count;

  /** The free space in each bin. */
  BigInteger room;

  /** The group that starts after the last bin of this one. */
  @Nullable BinGroup next;

  private @Nullable History history;

  BinGroup(BigInteger first, BigInteger count, BigInteger room) {
    this.first = first;
    this.count = count;
    this.room = room;
  }

  /** Puts the copies into each bin. */
  void add(Copies copies, BigInteger size) {
    BigInteger each = copies.count();
    room = room.subtract(each.equals(BigInteger.ONE) ? size : size.multiply(each));
    history = new History(copies, history);
  }

  /** Keeps the first bins, which are not all, and returns a group of the others. */
  BinGroup splitAfter(BigInteger kept) {
    BinGroup rest = new BinGroup(first.add(kept), count.subtract(kept), room);
    rest.history = history;
    rest.next = next;
    count = kept;
    next = rest;
    return rest;
  }

  /** Undoes a split after which neither part got anything. */
  void rejoin() {
    if (next != null && next.history == history) {
      count = count.add(next.count);
      next = next.next;
    }
  }

  /** Returns the contents in the order of their arrival. */
  List<Copies> contents() {
    Copies[] contents = new Copies[history == null ? 0 : history.length];
    for (History step = history; step != null; step = step.before) {
      contents[step.length - 1] = step.latest;
    }
    return Arrays.asList(contents);
  }
}
