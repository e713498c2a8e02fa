package org.intcone.ilp.structure;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;

/**
 * The steps that bring a weighted set of integer points in d dimensions into the form of Theorem 3
 * in Goemans and Rothvoß, <i>Polynomiality for bin packing with a constant number of item types</i>
 * (2013). Each step keeps the weighted sum and the total weight.
 *
 * <p>The paper's proofs move one or two units of weight at a time. These methods move weight in
 * bulk, so that their time follows the digits of the weights. Each throws {@link
 * org.intcone.solve.LimitReachedException} on the time limit or an interrupt, and {@link
 * IllegalArgumentException} on a negative weight.
 */
public final class StructureTheorem {
  private StructureTheorem() {}

  /**
   * Lemma 6, by Eisenbrand and Shmonin: returns weights on at most 2<sup>d</sup> integer points in
   * the convex hull of the given ones.
   *
   * <p>While two points agree modulo 2, the lighter one's weight is taken from both and put on
   * their midpoint. A light point thus doubles its weight with each step, and far points halve
   * their distance.
   */
  public static SortedMap<IntVector, BigInteger> reduceSupport(
      Map<IntVector, BigInteger> weights, Limits limits) {
    return Collections.unmodifiableSortedMap(reduceSupport(weights, Budget.start(limits)));
  }

  private static SortedMap<IntVector, BigInteger> reduceSupport(
      Map<IntVector, BigInteger> weights, Budget budget) {
    Deque<Map.Entry<IntVector, BigInteger>> waiting =
        new ArrayDeque<>(positive(weights).entrySet());
    Map<BitSet, IntVector> byParity = new LinkedHashMap<>();
    SortedMap<IntVector, BigInteger> kept = new TreeMap<>();
    while (!waiting.isEmpty()) {
      budget.check();
      IntVector x = waiting.element().getKey();
      BigInteger weight = waiting.remove().getValue();
      IntVector y = byParity.putIfAbsent(parity(x), x);
      if (y == null || y.equals(x)) {
        kept.merge(x, weight, BigInteger::add);
        continue;
      }
      BigInteger other = kept.getOrDefault(y, BigInteger.ZERO);
      kept.remove(y);
      byParity.remove(parity(x));
      waiting.push(Map.entry(midpoint(x, y), weight.min(other).shiftLeft(1)));
      if (!weight.equals(other)) {
        waiting.push(Map.entry(weight.compareTo(other) > 0 ? x : y, weight.subtract(other).abs()));
      }
    }
    return kept;
  }

  /**
   * Lemma 9: moves the weight of points in a parallelepiped onto its vertices, but for at most
   * 2<sup>d</sup> single points in it.
   *
   * <p>A point is halfway between its nearest vertex and a second point of the shape, so half of
   * its weight goes to each. A weight w takes O(log w) such steps.
   *
   * @throws IllegalArgumentException if a point lies outside the parallelepiped
   */
  public static StructuredCombination moveToVertices(
      Parallelepiped shape, Map<IntVector, BigInteger> weights, Limits limits) {
    Redistribution moves = new Redistribution(shape, new TreeMap<>(), Budget.start(limits));
    for (Map.Entry<IntVector, BigInteger> entry : positive(weights).entrySet()) {
      if (!shape.contains(entry.getKey())) {
        throw new IllegalArgumentException(entry.getKey() + " lies outside " + shape);
      }
      moves.add(entry.getKey(), entry.getValue());
    }
    return new StructuredCombination(moves.onVertices, List.copyOf(moves.singles.values()));
  }

  /**
   * Theorem 3: moves the weight of integer points in a polytope onto at most 2<sup>2d</sup> of its
   * cover's vertices and at most 2<sup>2d</sup> single points in it. It applies Lemma 6, and then
   * Lemma 9 in one parallelepiped for each point that is left. A single point may happen to be a
   * vertex of some other parallelepiped.
   *
   * @throws IllegalArgumentException if a point lies outside the polytope
   */
  public static StructuredCombination structure(
      ParallelepipedCover cover, Map<IntVector, BigInteger> weights, Limits limits) {
    Budget budget = Budget.start(limits);
    for (IntVector point : positive(weights).keySet()) {
      if (!cover.polytope().contains(point)) {
        throw new IllegalArgumentException(point + " lies outside the polytope");
      }
    }
    SortedMap<IntVector, BigInteger> onVertices = new TreeMap<>();
    List<IntVector> singles = new ArrayList<>();
    for (Map.Entry<IntVector, BigInteger> entry : reduceSupport(weights, budget).entrySet()) {
      Parallelepiped shape = cover.containing(entry.getKey()).orElseThrow();
      Redistribution moves = new Redistribution(shape, onVertices, budget);
      // Earlier singles in this parallelepiped take part again, so that no point is single twice.
      singles.stream().filter(shape::contains).forEach(point -> moves.add(point, ONE));
      singles.removeIf(shape::contains);
      moves.add(entry.getKey(), entry.getValue());
      singles.addAll(moves.singles.values());
    }
    return new StructuredCombination(onVertices, singles);
  }

  /** Weight on the vertices of a parallelepiped, and at most one single point of each parity. */
  private static final class Redistribution {
    private final Parallelepiped shape;
    private final Budget budget;
    final SortedMap<IntVector, BigInteger> onVertices;
    final Map<BitSet, IntVector> singles = new LinkedHashMap<>();

    Redistribution(
        Parallelepiped shape, SortedMap<IntVector, BigInteger> onVertices, Budget budget) {
      this.shape = shape;
      this.onVertices = onVertices;
      this.budget = budget;
    }

    void add(IntVector point, BigInteger weight) {
      IntVector x = point;
      for (BigInteger left = weight; left.signum() > 0; left = left.shiftRight(1)) {
        if (left.testBit(0)) {
          addSingle(x);
        }
        if (!left.equals(ONE)) {
          x = mirror(x, left.shiftRight(1));
        }
      }
    }

    private void addSingle(IntVector point) {
      IntVector x = point;
      while (!shape.nearestVertex(x).equals(x)) {
        IntVector twin = singles.remove(parity(x));
        if (twin == null) {
          singles.put(parity(x), x);
          return;
        }
        x = mirror(midpoint(x, twin), ONE);
      }
      onVertices.merge(x, ONE, BigInteger::add);
    }

    /** Puts one of each pair of copies on the nearest vertex, and returns where the others go. */
    private IntVector mirror(IntVector x, BigInteger pairs) {
      budget.check();
      IntVector vertex = shape.nearestVertex(x);
      onVertices.merge(vertex, pairs, BigInteger::add);
      return x.add(x).subtract(vertex);
    }
  }

  private static SortedMap<IntVector, BigInteger> positive(Map<IntVector, BigInteger> weights) {
    SortedMap<IntVector, BigInteger> sorted = new TreeMap<>(weights);
    if (sorted.values().stream().anyMatch(weight -> weight.signum() < 0)) {
      throw new IllegalArgumentException("a weight is negative");
    }
    if (sorted.keySet().stream().map(IntVector::dimension).distinct().count() > 1) {
      throw new IllegalArgumentException("the points differ in dimension");
    }
    sorted.values().removeIf(weight -> weight.signum() == 0);
    return sorted;
  }

  private static BitSet parity(IntVector x) {
    BitSet odd = new BitSet();
    for (int i = 0; i < x.dimension(); i++) {
      odd.set(i, x.get(i).testBit(0));
    }
    return odd;
  }

  private static IntVector midpoint(IntVector x, IntVector y) {
    return IntVector.generate(x.dimension(), i -> x.get(i).add(y.get(i)).shiftRight(1));
  }
}
