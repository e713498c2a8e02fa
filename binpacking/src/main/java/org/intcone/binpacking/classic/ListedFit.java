package org.intcone.binpacking.classic;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;

/**
 * First and best fit decreasing on arrays, a copy at a time. When nearly all sizes differ, groups
 * of bins save nothing, and this is several times faster.
 *
 * <p>Sizes only fall, so a bin waits in one heap until its room is enough, and is then ready in
 * another, which the rule orders.
 */
final class ListedFit {
  private static final int MOST_COPIES_PER_TYPE = 16;
  private static final int MOST_COPIES = 1 << 28;

  private final int[] typeOfCopy;
  private final int[] nextCopyInBin;
  private final int[] firstCopy;
  private final int[] lastCopy;
  private int bins;

  private ListedFit(IntVector demands) {
    int copies = demands.toList().stream().mapToInt(BigInteger::intValueExact).sum();
    typeOfCopy = new int[copies];
    for (int type = 0, from = 0; from < copies; type++) {
      int to = from + demands.get(type).intValueExact();
      Arrays.fill(typeOfCopy, from, to, type);
      from = to;
    }
    nextCopyInBin = new int[copies];
    firstCopy = new int[copies];
    lastCopy = new int[copies];
  }

  /** Tells whether the numbers fit primitives and the copies are few for their types. */
  static boolean suits(IntVector demands, BigInteger capacity) {
    long left = Math.min(MOST_COPIES, (long) MOST_COPIES_PER_TYPE * demands.dimension());
    for (int type = 0; type < demands.dimension() && left >= 0; type++) {
      left -=
          demands.get(type).bitLength() < Integer.SIZE ? demands.get(type).intValue() : left + 1;
    }
    return left >= 0 && capacity.bitLength() < Long.SIZE;
  }

  /** Packs by best fit, or else by first fit. */
  static List<Bins> pack(
      boolean bestFit, IntVector sizes, IntVector demands, long capacity, Budget budget) {
    ListedFit fit = new ListedFit(demands);
    long[] room = new long[fit.typeOfCopy.length];
    long smallest = room.length == 0 ? 0 : sizes.get(sizes.dimension() - 1).longValue();
    Heap waiting = new Heap();
    Heap ready = new Heap();
    for (int copy = 0; copy < room.length; copy++) {
      if (copy % 1024 == 1023) {
        budget.check();
      }
      long size = sizes.get(fit.typeOfCopy[copy]).longValue();
      while (waiting.size > 0 && -waiting.keys[0] >= size) {
        int bin = waiting.pop();
        ready.push(bestFit ? room[bin] : 0, bin);
      }
      int bin;
      if (ready.size > 0) {
        bin = ready.pop();
        fit.nextCopyInBin[fit.lastCopy[bin]] = copy;
      } else {
        bin = fit.bins++;
        fit.firstCopy[bin] = copy;
        room[bin] = capacity;
      }
      fit.lastCopy[bin] = copy;
      room[bin] -= size;
      if (room[bin] >= size) {
        ready.push(bestFit ? room[bin] : 0, bin);
      } else if (room[bin] >= smallest) {
        waiting.push(-room[bin], bin);
      }
    }
    return fit.plan();
  }

  /** Returns a view in which equal bins, which are always neighbours, are merged. */
  private List<Bins> plan() {
    int[] starts =
        IntStream.rangeClosed(0, bins)
            .filter(bin -> bin == 0 || bin == bins || !equalContents(bin - 1, bin))
            .toArray();
    return new AbstractList<>() {
      @Override
      public Bins get(int index) {
        BigInteger count = BigInteger.valueOf(starts[index + 1] - starts[index]);
        return new Bins(contents(starts[index]), count);
      }

      @Override
      public int size() {
        return starts.length - 1;
      }
    };
  }

  private boolean equalContents(int bin, int other) {
    return typeOfCopy[firstCopy[bin]] == typeOfCopy[firstCopy[other]]
        && contents(bin).equals(contents(other));
  }

  private List<Copies> contents(int bin) {
    List<Copies> contents = new ArrayList<>(3);
    int count = 1;
    for (int copy = firstCopy[bin]; copy != lastCopy[bin]; copy = nextCopyInBin[copy], count++) {
      if (typeOfCopy[nextCopyInBin[copy]] != typeOfCopy[copy]) {
        contents.add(new Copies(typeOfCopy[copy], BigInteger.valueOf(count)));
        count = 0;
      }
    }
    contents.add(new Copies(typeOfCopy[lastCopy[bin]], BigInteger.valueOf(count)));
    return contents;
  }

  /** Bins by rising key, then by index. */
  private static final class Heap {
    long[] keys = new long[16];
    private int[] bins = new int[16];
    int size;

    void push(long key, int bin) {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
        bins = Arrays.copyOf(bins, 2 * size);
      }
      int at = size++;
      while (at > 0 && !precedes((at - 1) / 2, key, bin)) {
        at = move((at - 1) / 2, at);
      }
      keys[at] = key;
      bins[at] = bin;
    }

    int pop() {
      int top = bins[0];
      int at = 0;
      size--;
      for (int child = 1; child < size; child = 2 * at + 1) {
        if (child + 1 < size && precedes(child + 1, keys[child], bins[child])) {
          child++;
        }
        if (!precedes(child, keys[size], bins[size])) {
          break;
        }
        at = move(child, at);
      }
      move(size, at);
      return top;
    }

    private boolean precedes(int at, long key, int bin) {
      return keys[at] < key || (keys[at] == key && bins[at] < bin);
    }

    private int move(int from, int to) {
      keys[to] = keys[from];
      bins[to] = bins[from];
      return from;
    }
  }
}
