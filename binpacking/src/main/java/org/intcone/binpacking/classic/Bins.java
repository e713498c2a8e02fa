package org.intcone.binpacking.classic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.intcone.ilp.pattern.Combination;
import org.intcone.lattice.IntVector;

/**
 * Bins with equal contents, in space that does not depend on the types that they lack.
 *
 * @param contents what each bin holds
 * @param count the number of bins
 */
public record Bins(List<Copies> contents, BigInteger count) {
  /** Returns the terms of a combination whose first coordinates count the types. */
  public static List<Bins> of(Combination combination, int types) {
    List<Bins> plan = new ArrayList<>();
    for (Combination.Term term : combination.terms()) {
      List<Copies> contents = new ArrayList<>();
      for (int type = 0; type < types; type++) {
        if (term.point().get(type).signum() != 0) {
          contents.add(new Copies(type, term.point().get(type)));
        }
      }
      plan.add(new Bins(contents, term.count()));
    }
    return plan;
  }

  /** Returns a plan as points of generator 0, which take space for every type. */
  public static Combination combination(List<Bins> plan, int types) {
    List<Combination.Term> terms = new ArrayList<>();
    for (Bins bins : plan) {
      BigInteger[] point = new BigInteger[types];
      Arrays.fill(point, BigInteger.ZERO);
      for (Copies copies : bins.contents) {
        point[copies.type()] = point[copies.type()].add(copies.count());
      }
      terms.add(new Combination.Term(0, IntVector.of(point), bins.count));
    }
    return new Combination(terms);
  }

  /** Returns the number of bins in a plan. */
  public static BigInteger total(List<Bins> plan) {
    return plan.stream().map(Bins::count).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Sorts the contents by type, and merges equal bins at the place of the first. */
  public static List<Bins> merged(List<Bins> plan) {
    Map<List<Copies>, BigInteger> counts = new LinkedHashMap<>();
    for (Bins bins : plan) {
      Map<Integer, BigInteger> byType = new TreeMap<>();
      bins.contents.forEach(copies -> byType.merge(copies.type(), copies.count(), BigInteger::add));
      List<Copies> contents = new ArrayList<>(byType.size());
      byType.forEach((type, count) -> contents.add(new Copies(type, count)));
      counts.merge(contents, bins.count, BigInteger::add);
    }
    List<Bins> merged = new ArrayList<>(counts.size());
    counts.forEach((contents, count) -> merged.add(new Bins(contents, count)));
    return merged;
  }
}
