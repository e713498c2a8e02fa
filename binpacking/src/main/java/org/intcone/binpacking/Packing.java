package org.intcone.binpacking;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;

/** Bins that hold exactly the items of a {@link BinPacking}, as patterns with counts. */
public final class Packing {
  /**
   * Bins with equal contents.
   *
   * @param items what each of the bins holds
   * @param count the number of such bins
   */
  public record Pattern(List<Item> items, BigInteger count) {
    /** Copies the list. */
    public Pattern {
      items = List.copyOf(items);
    }

    /** Returns the total size in one of the bins. */
    public BigFraction load() {
      BigFraction load = BigFraction.ZERO;
      for (Item item : items) {
        load = load.add(item.size().multiply(item.count()));
      }
      return load;
    }
  }

  private final List<Pattern> patterns;
  private final SortedMap<BigFraction, BigInteger> prices;

  Packing(List<Pattern> patterns, Map<BigFraction, BigInteger> prices) {
    this.patterns = List.copyOf(patterns);
    this.prices = Collections.unmodifiableSortedMap(new TreeMap<>(prices));
  }

  /** Returns the patterns, each used at least once. */
  public List<Pattern> patterns() {
    return patterns;
  }

  /** Returns the number of bins. */
  public BigInteger bins() {
    return patterns.stream().map(Pattern::count).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * Returns a certificate for a lower bound: a whole price for each size, or an empty map when the
   * method has none. Every packing needs at least the price of the whole order, divided by the
   * greatest price that one bin can hold of that order, rounded up. The bound of the result is
   * higher than this when a search proved the rest.
   */
  public SortedMap<BigFraction, BigInteger> prices() {
    return prices;
  }

  @Override
  public String toString() {
    return bins() + " bins in " + patterns.size() + " patterns";
  }
}
