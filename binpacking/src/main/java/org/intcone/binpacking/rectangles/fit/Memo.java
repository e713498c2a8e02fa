package org.intcone.binpacking.rectangles.fit;

/**
 * A bounded cache from sets of kinds to a byte. A key is the set itself, packed into 120 bits, so a
 * hit is never wrong; longer sets are not kept. A new entry replaces the one in its slot.
 */
final class Memo {
  private static final int MAX_SLOTS = 1 << 21;
  private static final int VALUE_BITS = 8;
  private static final long VALUE_MASK = (1 << VALUE_BITS) - 1;

  private final int bits;
  private long[] table = new long[2 * 256];
  private int stores;
  private long high;
  private long low;

  Memo(int kinds) {
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(kinds | 1);
  }

  /** Returns the value of a sorted set, or 0, and makes the set the one that a store refers to. */
  int find(int[] kinds, int size) {
    high = 0;
    low = 0;
    if ((long) size * bits > 2 * Long.SIZE - VALUE_BITS) {
      return 0;
    }
    for (int i = 0; i < size; i++) {
      high = high << bits | low >>> (Long.SIZE - bits);
      low = low << bits | (kinds[i] + 1L) << VALUE_BITS;
    }
    int at = slot(high, low);
    boolean hit = table[at] == high && (table[at + 1] & ~VALUE_MASK) == low;
    return hit ? (int) (table[at + 1] & VALUE_MASK) : 0;
  }

  /** Stores a positive value for the set that was last looked for. */
  void store(int value) {
    if (low == 0) {
      return;
    }
    if (table.length < 2 * MAX_SLOTS && ++stores > table.length / 8) {
      long[] old = table;
      table = new long[2 * old.length];
      for (int at = 0; at < old.length; at += 2) {
        if (old[at + 1] != 0) {
          put(old[at], old[at + 1]);
        }
      }
    }
    put(high, low | value);
  }

  private void put(long upper, long lower) {
    int at = slot(upper, lower & ~VALUE_MASK);
    table[at] = upper;
    table[at + 1] = lower;
  }

  private int slot(long upper, long lower) {
    long hash = (upper * 0xC2B2AE3D27D4EB4FL + lower) * 0x9E3779B97F4A7C15L;
    hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
    return (int) (hash >>> 40) & (table.length - 2);
  }
}
