package org.intcone.ilp.structure;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intcone.lattice.IntVector;

/**
 * Integer points with weights, of which nearly all lies on vertices of parallelepipeds.
 *
 * @param vertices vertices with their positive weights
 * @param singles further points, all different, with weight 1 each
 */
public record StructuredCombination(
    SortedMap<IntVector, BigInteger> vertices, List<IntVector> singles) {
  /** Copies the collections. */
  public StructuredCombination {
    vertices = Collections.unmodifiableSortedMap(new TreeMap<>(vertices));
    singles = List.copyOf(singles);
  }

  /** Returns the weight of each point, vertex or not. */
  public SortedMap<IntVector, BigInteger> weights() {
    SortedMap<IntVector, BigInteger> weights = new TreeMap<>(vertices);
    singles.forEach(point -> weights.merge(point, BigInteger.ONE, BigInteger::add));
    return Collections.unmodifiableSortedMap(weights);
  }
}
