package org.intcone.binpacking.knapsack;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intcone.binpacking.Draws.evenly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.ilp.engine.model.Branch;
import org.intcone.ilp.engine.model.Column;
import org.intcone.ilp.engine.model.Family;
import org.intcone.ilp.engine.model.Model;
import org.intcone.ilp.engine.model.Node;
import org.intcone.ilp.engine.model.ParityCut;
import org.intcone.ilp.engine.model.Region;
import org.intcone.ilp.engine.model.Surcharges;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/** A pattern that the pricer overlooks makes the engine's bound too high. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class KnapsackPricerTest {
  private static final Budget BUDGET = Budget.unlimited();

  /** A surcharge on the patterns that begin like the one at some place in the list of all. */
  record Gain(int pattern, int pivot, long amount) {}

  /** Prices are small numbers times 2^bits, or else the sizes with a small change. */
  record Round(List<Integer> prices, int bits, boolean bySize, List<Gain> gains, int cutPrice) {}

  @Provide
  Arbitrary<SmallStock> orders() {
    return Arbitraries.oneOf(SmallStock.any(), SmallStock.nearlyTied())
        .filter(order -> order.stock().get(0).capacity().bitLength() < 60);
  }

  @Provide
  Arbitrary<Round> rounds() {
    Arbitrary<Gain> gain =
        Combinators.combine(evenly(0, 999), evenly(0, 5), evenly(-9, 9).map(Long::valueOf))
            .as(Gain::new);
    return Combinators.combine(
            evenly(-4, 9).map(price -> Math.max(0, price)).list().ofSize(6),
            Arbitraries.of(0, 0, 20, 28, 40),
            Arbitraries.of(false, true),
            gain.list().ofMaxSize(3),
            Arbitraries.of(0, 0, 1, 4))
        .as(Round::new);
  }

  @Property(seed = "1", tries = 800)
  void findsTheBestPatternAndBoundsAll(
      @ForAll("orders") SmallStock order,
      @ForAll("rounds") Round round,
      @ForAll @IntRange(min = -4, max = 8) int spare) {
    IntVector sizes = order.sizes();
    int n = sizes.dimension();
    Model model = model(order, order.demands());
    KnapsackPricer pricer = new KnapsackPricer(sizes, order.stock(), model.costs(), BUDGET);
    pricer.focus(
        Numbers.longs(order.demands().toList()),
        Node.root(model).countLimits(),
        spare < 0 ? null : spend(order, model, spare));
    int drop = Math.max(0, sizes.get(0).bitLength() - 6 - round.bits);
    long[] prices = new long[n];
    Arrays.setAll(
        prices,
        i ->
            round.bySize
                ? (sizes.get(i).longValue() >> drop) + round.prices.get(i) % 2
                : (long) round.prices.get(i) << round.bits);
    pricer.setPrices(prices);

    List<Column> patterns =
        new StockChecks(order)
            .patterns(order.demands(), order.stock().get(0).capacity()).stream()
                .skip(1)
                .map(point -> Column.of(0, point, n))
                .filter(pricer::admits)
                .toList();
    Surcharges surcharges = new Surcharges(n, order.stock().size());
    ParityCut cut = new ParityCut(IntStream.range(0, Math.min(3, n)).toArray());
    long cutPrice = (long) round.cutPrice << round.bits;
    surcharges.add(cut, cutPrice);
    Map<Column, Long> worths = new HashMap<>();
    patterns.forEach(p -> worths.put(p, p.dot(prices) - cutPrice * cut.pairs(p)));
    for (Gain gain : patterns.isEmpty() ? List.<Gain>of() : round.gains) {
      Column sample = patterns.get(gain.pattern % patterns.size());
      Region region = Region.from(sample, sample.coordinate(gain.pivot % sample.size()), n);
      surcharges.add(region, gain.amount << round.bits);
      worths.replaceAll((p, worth) -> worth + (region.contains(p) ? gain.amount << round.bits : 0));
    }

    long best = worths.values().stream().reduce(0L, Math::max);
    for (long threshold : new long[] {best, Math.max(0, best - 1), best / 2}) {
      List<Column> found = new ArrayList<>();
      assertThat(pricer.search(0, threshold, surcharges, true, found::add))
          .isGreaterThanOrEqualTo(best);
      assertThat(found.isEmpty()).isEqualTo(threshold == best);
      assertThat(found).allMatch(pattern -> worths.get(pattern) > threshold);
    }
  }

  @Provide
  Arbitrary<List<Integer>> longSizes() {
    return evenly(1 << 24, 1 << 25).list().ofSize(22).uniqueElements();
  }

  /**
   * Prices are the sizes, so the table cannot guide, and the quick looks miss the one full bar. An
   * easy round comes first, which retires items.
   */
  @Property(seed = "3", tries = 6)
  void aLongSearchFindsTheFullBar(@ForAll("longSizes") List<Integer> drawn) {
    long[] prices =
        drawn.stream().sorted(Comparator.reverseOrder()).mapToLong(size -> size).toArray();
    long capacity = drawn.stream().limit(11).mapToLong(size -> size).sum();
    IntVector sizes = IntVector.of(prices);
    IntVector demand = IntVector.generate(prices.length, i -> ONE);
    List<Stock> stock = List.of(new Stock(BigInteger.valueOf(capacity), BigFraction.ONE, null));
    Model model = StockSolver.model(sizes, demand, stock.get(0).capacity(), BUDGET);
    KnapsackPricer pricer = new KnapsackPricer(sizes, stock, model.costs(), BUDGET);
    pricer.focus(Numbers.longs(demand.toList()), Node.root(model).countLimits(), null);
    pricer.setPrices(prices);
    Surcharges none = new Surcharges(prices.length, 1);
    for (long threshold : new long[] {0, capacity - 1}) {
      List<Column> found = new ArrayList<>();
      assertThat(pricer.search(0, threshold, none, true, found::add))
          .isGreaterThanOrEqualTo(capacity);
      assertThat(found)
          .isNotEmpty()
          .allMatch(p -> p.dot(prices) > threshold && p.dot(prices) <= capacity);
    }
  }

  private static Model model(SmallStock order, IntVector demand) {
    List<Family> families =
        order.stock().stream()
            .map(
                s ->
                    new Family(
                        new KnapsackPatterns(order.sizes(), s.capacity()), s.cost(), s.limit()))
            .toList();
    return Model.packing(families, demand, new Greedy(order.sizes(), order.stock(), BUDGET));
  }

  /** Returns about what the order's length costs in bars of the first kind. */
  private static BigInteger spend(SmallStock order, Model model, int spare) {
    BigInteger length = order.sizes().dot(order.demands());
    return Numbers.ceilDiv(length.multiply(model.cost(0)), order.stock().get(0).capacity())
        .add(BigInteger.valueOf(spare / 4));
  }

  /** The order is cut from some of the bars, and the limit on the cost is just theirs. */
  @Property(seed = "2", tries = 300)
  void admitsEveryPatternOfAPlanWithinTheCost(
      @ForAll("orders") SmallStock order,
      @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 4) Integer> bars,
      @ForAll boolean pinned) {
    int n = order.sizes().dimension();
    List<Column> plan = new ArrayList<>();
    IntVector demand = IntVector.zero(n);
    IntVector counts = IntVector.zero(order.stock().size());
    for (int bar : bars) {
      int kind = bar % order.stock().size();
      IntVector fullest =
          Collections.max(
              new StockChecks(order).patterns(order.demands(), order.stock().get(kind).capacity()),
              Comparator.comparing(order.sizes()::dot));
      if (!fullest.isZero() && !counts.get(kind).equals(order.stock().get(kind).limit())) {
        plan.add(Column.of(kind, fullest, n));
        demand = demand.add(fullest);
        counts = counts.add(IntVector.unit(counts.dimension(), kind));
      }
    }
    Model model = model(order, demand);
    Node node =
        Node.root(model)
            .with(new Branch(Region.wholeFamily(0), true, pinned ? counts.get(0) : ZERO));
    KnapsackPricer pricer = new KnapsackPricer(order.sizes(), order.stock(), model.costs(), BUDGET);
    pricer.focus(Numbers.longs(demand.toList()), node.countLimits(), model.costs().dot(counts));
    assertThat(plan).allMatch(pricer::admits);
  }
}
