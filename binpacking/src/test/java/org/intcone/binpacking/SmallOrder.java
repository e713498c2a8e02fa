package org.intcone.binpacking;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intcone.binpacking.Draws.evenly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.solve.Result;

/** Small generated problems for the classical methods, with an optimum by brute force. */
final class SmallOrder {
  private static final Integer[] MAGNITUDES = {0, 0, 0, 31, 53, 63, 64};

  private SmallOrder() {}

  static BinPacking of(long capacity, long... sizes) {
    BinPacking.Builder builder = BinPacking.withCapacity(capacity);
    for (long size : sizes) {
      builder.add(size, 1);
    }
    return builder.build();
  }

  /** Generates entries of at most so many copies each; some have sizes near a power of two. */
  static Arbitrary<BinPacking> problems(int entries, int copies) {
    Arbitrary<Entry> entry =
        Combinators.combine(
                Arbitraries.oneOf(evenly(1, 120), evenly(20, 72)), evenly(-1, 1), evenly(1, copies))
            .as(Entry::new);
    return Combinators.combine(
            Arbitraries.oneOf(evenly(6, 24), evenly(6, 120)),
            Arbitraries.of(MAGNITUDES),
            entry
                .list()
                .ofMinSize(1)
                .ofMaxSize(entries)
                .withSizeDistribution(RandomDistribution.uniform()))
        .as(SmallOrder::scaled)
        .withoutEdgeCases();
  }

  /** Copies of so many 120ths of a bin, and the noise that long numbers get. */
  private record Entry(int share, int noise, int copies) {}

  private static BinPacking scaled(int capacity, int bits, List<Entry> entries) {
    BigInteger unit = bits == 0 ? ONE : ONE.shiftLeft(bits).divide(BigInteger.valueOf(capacity));
    BigInteger room = unit.multiply(BigInteger.valueOf(capacity));
    BinPacking.Builder builder = BinPacking.withCapacity(room);
    for (Entry entry : entries) {
      BigInteger size = unit.multiply(BigInteger.valueOf((entry.share * capacity + 119) / 120));
      BigInteger noise = BigInteger.valueOf(bits == 0 ? 0 : entry.noise);
      builder.add(size.add(noise).min(room), BigInteger.valueOf(entry.copies));
    }
    return builder.build();
  }

  /** Generates so many items, with sizes evenly spread from the least to the most. */
  static Arbitrary<BinPacking> uniform(int items, int least, int most, int capacity) {
    return evenly(least, most)
        .list()
        .ofSize(items)
        .map(sizes -> of(capacity, sizes.stream().mapToLong(size -> size).toArray()))
        .withoutEdgeCases();
  }

  /** Lists the copies of a problem with whole sizes. */
  static List<BigInteger> copies(BinPacking problem) {
    List<BigInteger> sizes = new ArrayList<>();
    for (Item item : problem.items()) {
      for (int i = 0; i < item.count().intValueExact(); i++) {
        sizes.add(item.size().getNumerator());
      }
    }
    return sizes;
  }

  /** Runs next fit in every order of the copies, keeping the best state for each multiset. */
  static int optimum(BinPacking problem) {
    BigInteger capacity = problem.capacity().getNumerator();
    List<Item> items = problem.items();
    int[] stride = new int[items.size() + 1];
    stride[0] = 1;
    for (int i = 0; i < items.size(); i++) {
      stride[i + 1] = stride[i] * (items.get(i).count().intValueExact() + 1);
    }
    int states = stride[items.size()];
    int[] bins = new int[states];
    BigInteger[] room = new BigInteger[states];
    room[0] = BigInteger.valueOf(-1);
    for (int state = 1; state < states; state++) {
      for (int i = 0; i < items.size(); i++) {
        if (state % stride[i + 1] >= stride[i]) {
          int before = state - stride[i];
          BigInteger size = items.get(i).size().getNumerator();
          boolean fits = room[before].compareTo(size) >= 0;
          int used = bins[before] + (fits ? 0 : 1);
          BigInteger left = (fits ? room[before] : capacity).subtract(size);
          if (room[state] == null
              || used < bins[state]
              || (used == bins[state] && left.compareTo(room[state]) > 0)) {
            bins[state] = used;
            room[state] = left;
          }
        }
      }
    }
    return bins[states - 1];
  }

  /** Checks that the result packs exactly the items, and returns its number of bins. */
  static BigInteger checkedBins(BinPacking problem, Result<Packing> result) {
    Packing packing = result.solution().orElseThrow();
    Map<BigFraction, BigInteger> missing = new HashMap<>();
    problem.items().forEach(item -> missing.merge(item.size(), item.count(), BigInteger::add));
    for (Packing.Pattern pattern : packing.patterns()) {
      assertThat(pattern.count()).isPositive();
      assertThat(pattern.load()).isLessThanOrEqualTo(problem.capacity());
      for (Item item : pattern.items()) {
        assertThat(item.count()).isPositive();
        missing.merge(
            item.size(), item.count().multiply(pattern.count()).negate(), BigInteger::add);
      }
    }
    assertThat(missing.values()).allMatch(count -> count.signum() == 0);
    assertThat(result.objective()).contains(new BigFraction(packing.bins()));
    return packing.bins();
  }
}
