package org.intcone.binpacking.vector;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intcone.binpacking.Draws.evenly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.intcone.binpacking.classic.Bins;
import org.intcone.lattice.IntVector;

/**
 * A small order of vectors, with its optimum by brute force.
 *
 * @param resources how many of each entry's sizes count
 * @param capacity of every resource, in units
 * @param bits a unit is 2 to this power; where it is above 1, each size gets its entry's noise
 */
public record SmallVectors(int resources, int capacity, int bits, List<Entry> entries) {
  /** The optimum of an order that has no packing. */
  public static final int NONE = 1000;

  /** Copies of an item. */
  public record Entry(List<Integer> sizes, int noise, int copies) {}

  /**
   * Generates orders of at most ten copies, with sizes in a range, in bins of 12 or a little more.
   */
  public static Arbitrary<SmallVectors> between(
      int least, int most, int resources, Integer... bits) {
    Arbitrary<Entry> entry =
        Combinators.combine(
                evenly(least, most).list().ofSize(resources), evenly(-1, 1), evenly(1, 3))
            .as(Entry::new);
    return Combinators.combine(
            evenly(1, resources),
            evenly(12, 16),
            Arbitraries.of(bits),
            entry
                .list()
                .ofMinSize(1)
                .ofMaxSize(7)
                .withSizeDistribution(RandomDistribution.uniform())
                .filter(list -> list.stream().mapToInt(Entry::copies).sum() <= 10))
        .as(SmallVectors::new)
        .withoutEdgeCases();
  }

  /** Returns the order with a type for each entry. */
  public WholeVectors whole() {
    List<Entry> sorted = new ArrayList<>(entries);
    sorted.sort(Comparator.comparing((Entry entry) -> size(entry, 0)).reversed());
    return new WholeVectors(
        IntStream.range(0, resources)
            .mapToObj(r -> IntVector.generate(sorted.size(), t -> size(sorted.get(t), r)))
            .toList(),
        IntVector.of(sorted.stream().mapToLong(Entry::copies).toArray()),
        IntVector.generate(resources, r -> BigInteger.valueOf(capacity).shiftLeft(bits)));
  }

  private BigInteger size(Entry entry, int resource) {
    int units = entry.sizes.get(resource);
    int noise = bits == 0 || units == 0 ? 0 : entry.noise;
    return BigInteger.valueOf(units).shiftLeft(bits).add(BigInteger.valueOf(noise));
  }

  /** Returns every set of copies as a pattern; its index has a bit for each copy. */
  public List<IntVector> subsets() {
    IntVector demands = whole().demands();
    List<IntVector> subsets = new ArrayList<>(List.of(IntVector.zero(entries.size())));
    for (int type = 0; type < entries.size(); type++) {
      IntVector unit = IntVector.unit(entries.size(), type);
      for (int copy = 0; copy < demands.get(type).intValue(); copy++) {
        subsets.addAll(subsets.stream().map(unit::add).toList());
      }
    }
    return subsets;
  }

  /** Returns the fewest bins, or {@link #NONE}. */
  public int optimum() {
    List<Boolean> fits = subsets().stream().map(whole()::fits).toList();
    int[] bins = new int[fits.size()];
    Arrays.fill(bins, 1, bins.length, NONE);
    for (int set = 1; set < bins.length; set++) {
      for (int bin = set; bin > 0; bin = (bin - 1) & set) {
        bins[set] = fits.get(bin) ? Math.min(bins[set], bins[set ^ bin] + 1) : bins[set];
      }
    }
    return bins[bins.length - 1];
  }

  /** Checks that a plan packs exactly the order, and returns its number of bins. */
  public int checkedBins(List<Bins> plan) {
    WholeVectors order = whole();
    IntVector made = IntVector.zero(order.types());
    for (var term : Bins.combination(plan, order.types()).terms()) {
      assertThat(order.fits(term.point())).isTrue();
      assertThat(term.count()).isGreaterThanOrEqualTo(ONE);
      made = made.addMultiple(term.count(), term.point());
    }
    assertThat(made).isEqualTo(order.demands());
    return Bins.total(plan).intValueExact();
  }
}
