package org.intcone.cli.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds from prices on sizes, for bin packing and cutting stock alike.
 *
 * <p>Let Y be the price of the order, v the greatest price in one bin of a kind, and t &ge; 0. A
 * plan's bins hold the price t Y between them. A bin costs at least t v unless its kind is limited,
 * and then falls short by at most t v - cost. So the plan costs at least t Y less those shortfalls,
 * and also a multiple of the costs' greatest common divisor.
 */
final class PriceBound {
  /** A kind of bin; its limit is null when there is none. */
  record Kind(BigFraction capacity, BigFraction cost, @Nullable BigInteger limit) {}

  /** The prices prove the first bound, and would prove at most the second with unlimited work. */
  record Proof(BigFraction proved, BigFraction atMost) {}

  private final Map<BigFraction, BigInteger> demands;
  private final List<Kind> kinds;
  private final BigInteger scale;

  PriceBound(Map<BigFraction, BigInteger> demands, List<Kind> kinds) {
    this.demands = demands;
    this.kinds =
        kinds.stream()
            .filter(kind -> !BigInteger.ZERO.equals(kind.limit))
            .filter(
                kind ->
                    demands.keySet().stream().anyMatch(size -> size.compareTo(kind.capacity) <= 0))
            .toList();
    this.scale = Numbers.commonDenominator(demands.keySet());
  }

  /** Returns the prices that are the sizes themselves, made whole. */
  Map<BigFraction, BigInteger> sizePrices() {
    Map<BigFraction, BigInteger> prices = new HashMap<>();
    demands.keySet().forEach(size -> prices.put(size, Numbers.scale(size, scale)));
    return prices;
  }

  BigInteger total(Map<BigFraction, BigInteger> prices) {
    BigInteger total = BigInteger.ZERO;
    for (Map.Entry<BigFraction, BigInteger> demand : demands.entrySet()) {
      total =
          total.add(
              demand.getValue().multiply(prices.getOrDefault(demand.getKey(), BigInteger.ZERO)));
    }
    return total;
  }

  Proof prove(Map<BigFraction, BigInteger> prices, long work) {
    List<Knapsack.Bracket> fullest = fullest(prices, work);
    BigInteger total = total(prices);
    return new Proof(
        bound(total, fullest.stream().map(Knapsack.Bracket::limit).toList()),
        bound(total, fullest.stream().map(Knapsack.Bracket::reached).toList()));
  }

  /** Tells whether all bins together cannot hold the price of the order. */
  boolean exceedsStock(Map<BigFraction, BigInteger> prices, long work) {
    List<Knapsack.Bracket> fullest = fullest(prices, work);
    BigInteger held = BigInteger.ZERO;
    for (int i = 0; i < kinds.size(); i++) {
      BigInteger limit = kinds.get(i).limit;
      if (limit != null) {
        held = held.add(limit.multiply(fullest.get(i).limit()));
      } else if (fullest.get(i).limit().signum() > 0) {
        return false;
      }
    }
    return held.compareTo(total(prices)) < 0;
  }

  private List<Knapsack.Bracket> fullest(Map<BigFraction, BigInteger> prices, long work) {
    List<Knapsack.Item> items = new ArrayList<>();
    demands.forEach(
        (size, count) ->
            items.add(
                new Knapsack.Item(
                    Numbers.scale(size, scale),
                    prices.getOrDefault(size, BigInteger.ZERO),
                    count)));
    return kinds.stream()
        .map(
            kind ->
                Knapsack.solve(
                    items, Numbers.floor(kind.capacity.multiply(scale)), work / kinds.size()))
        .toList();
  }

  /** The bound is concave in t, and bends only where t v is the cost of a kind. */
  private BigFraction bound(BigInteger total, List<BigInteger> fullest) {
    List<Integer> bends =
        new ArrayList<>(
            IntStream.range(0, kinds.size())
                .filter(i -> fullest.get(i).signum() > 0)
                .boxed()
                .toList());
    bends.sort(Comparator.comparing(i -> kinds.get(i).cost.divide(fullest.get(i))));
    BigFraction bound = BigFraction.ZERO;
    BigFraction t = BigFraction.ZERO;
    BigInteger slope = total;
    for (int i = 0; i < bends.size() && slope.signum() > 0; i++) {
      Kind kind = kinds.get(bends.get(i));
      BigInteger price = fullest.get(bends.get(i));
      BigFraction next = kind.cost.divide(price);
      bound = bound.add(next.subtract(t).multiply(slope));
      t = next;
      slope = kind.limit == null ? BigInteger.ZERO : slope.subtract(kind.limit.multiply(price));
    }
    return roundedUp(bound);
  }

  private BigFraction roundedUp(BigFraction bound) {
    List<BigFraction> costs = kinds.stream().map(Kind::cost).toList();
    BigInteger common = Numbers.commonDenominator(costs);
    BigInteger gcd =
        costs.stream()
            .map(cost -> Numbers.scale(cost, common))
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    BigFraction step = new BigFraction(gcd, common);
    return gcd.signum() == 0 ? bound : step.multiply(Numbers.ceil(bound.divide(step)));
  }
}
