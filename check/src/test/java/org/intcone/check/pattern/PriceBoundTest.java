package org.intcone.check.pattern;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.check.json.AnswerStream;
import org.intcone.check.json.Json;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class PriceBoundTest {
  private static final int NO_PLAN = 1_000_000;

  /** A kind of bin; a limit below zero is none. */
  record Bar(int capacity, int cost, int limit) {}

  @Provide
  Arbitrary<List<Bar>> stock() {
    return Combinators.combine(
            Arbitraries.of(4, 6, 7, 9, 12),
            Arbitraries.of(0, 2, 3, 4, 9),
            Arbitraries.of(-1, -1, 0, 1, 2))
        .as(Bar::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  /** Sizes and costs are halved, so that they are fractions. */
  private static PriceBound of(List<Integer> pieces, List<Bar> stock) {
    Map<BigFraction, BigInteger> demands = new TreeMap<>();
    pieces.forEach(size -> demands.merge(half(size), ONE, BigInteger::add));
    return new PriceBound(
        demands,
        BigFraction.ZERO,
        stock.stream()
            .map(
                bar ->
                    new PriceBound.Kind(
                        half(bar.capacity),
                        half(bar.cost),
                        bar.limit < 0 ? null : BigInteger.valueOf(bar.limit)))
            .toList());
  }

  private static BigFraction half(int number) {
    return new BigFraction(number, 2);
  }

  @Property(seed = "1", tries = 300)
  void noPricesShowMoreThanIsTrue(
      @ForAll @Size(min = 1, max = 6) List<@IntRange(min = 1, max = 7) Integer> pieces,
      @ForAll("stock") List<Bar> stock,
      @ForAll @Size(7) List<@IntRange(min = -1, max = 9) Integer> prices) {
    int optimum = cheapest(pieces, (1 << pieces.size()) - 1, stock, new int[stock.size()]);
    Assume.that(optimum < NO_PLAN);
    Map<BigFraction, BigInteger> bySize = new HashMap<>();
    pieces.forEach(size -> bySize.put(half(size), BigInteger.valueOf(prices.get(size - 1))));
    PriceBound bounds = of(pieces, stock);
    assertThat(bounds.summarise(bySize).bound()).isLessThanOrEqualTo(half(optimum));
    assertThat(bounds.best(Optional.empty(), half(NO_PLAN))).isLessThanOrEqualTo(half(optimum));
    assertThat(bounds.exceedsStock()).isFalse();
  }

  /** Tries every bar for the first piece that is left. */
  private static int cheapest(List<Integer> pieces, int left, List<Bar> stock, int[] used) {
    int best = left == 0 ? 0 : NO_PLAN;
    for (int set = left; set > 0; set = (set - 1) & left) {
      int chosen = set;
      int load =
          IntStream.range(0, pieces.size()).map(i -> (chosen >> i & 1) * pieces.get(i)).sum();
      for (int k = 0; k < used.length && (set & left & -left) != 0; k++) {
        Bar bar = stock.get(k);
        if (load <= bar.capacity && used[k] != bar.limit) {
          used[k]++;
          best = Math.min(best, bar.cost + cheapest(pieces, left ^ set, stock, used));
          used[k]--;
        }
      }
    }
    return best;
  }

  @Test
  void buysTheCheapestWorthFirstAndRoundsUpToTheCosts() {
    List<Bar> stock = List.of(new Bar(8, 12, -1), new Bar(4, 2, 1), new Bar(8, 6, 1));
    PriceBound bounds = of(Collections.nCopies(6, 4), stock);
    assertThat(bounds.summarise(Map.of(half(4), BigInteger.TEN)))
        .isEqualTo(new PriceBound.Summary(BigInteger.valueOf(60), half(2 + 6 + 18)));
    assertThat(of(List.of(4, 4, 4), stock.subList(0, 1)).best(Optional.empty(), half(NO_PLAN)))
        .isEqualTo(half(24));
  }

  @Test
  void theStockRunsShortByLengthOrByCount() {
    List<Bar> two = List.of(new Bar(9, 1, 2));
    assertThat(of(List.of(8, 8, 1, 1), two).exceedsStock()).isFalse();
    assertThat(of(List.of(8, 8, 1, 1, 1), two).exceedsStock()).isTrue();
    assertThat(of(List.of(9, 5, 5, 5), List.of(new Bar(9, 1, 3))).exceedsStock()).isTrue();
  }

  /** One bin holds all the pieces, but the knapsack's search does not go so deep. */
  @Test
  void anUnfinishedKnapsackAllowsAStatedBoundButDoesNotProveIt() {
    Map<BigFraction, BigInteger> demands = new TreeMap<>();
    IntStream.rangeClosed(1, 1100).forEach(size -> demands.put(new BigFraction(size), ONE));
    PriceBound.Kind bin = new PriceBound.Kind(new BigFraction(1L << 40), BigFraction.ONE, null);
    PriceBound bounds = new PriceBound(demands, BigFraction.ZERO, List.of(bin));

    assertThat(bounds.best(unitPrices(1100, 2), BigFraction.ONE)).isEqualTo(BigFraction.ONE);
    assertThatThrownBy(() -> bounds.best(unitPrices(1100, 3), BigFraction.ONE))
        .hasMessage("the certificate states the bound 3, but its prices prove 1");
  }

  private static Optional<Json> unitPrices(int sizes, int bound) {
    List<String> prices =
        IntStream.rangeClosed(1, sizes)
            .mapToObj(size -> "{\"size\": " + size + ", \"price\": 1}")
            .toList();
    return Optional.of(
        AnswerStream.parse(
            "{\"prices\": " + prices + ", \"total\": " + sizes + ", \"bound\": " + bound + "}"));
  }
}
