package org.intcone.check.pattern;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.check.json.Limit;

/** A search that missed a pattern would let a false proof pass. */
class SearchTest {
  private static final Limit LIMIT = new Limit(Duration.ofHours(1));

  record Item(int size, int weight, int most, int price) {}

  enum Measures {
    ONE,
    TWO,
    TWO_WITH_LONG_SIZES
  }

  @Provide
  Arbitrary<List<Item>> items() {
    return Combinators.combine(between(0, 9), between(0, 5), between(0, 3), between(-4, 9))
        .as(Item::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  private static Arbitrary<Integer> between(int least, int most) {
    return Arbitraries.integers().between(least, most);
  }

  private static List<BigInteger> each(List<Item> items, Function<Item, Integer> value) {
    return items.stream().map(item -> BigInteger.valueOf(value.apply(item))).toList();
  }

  private static List<List<BigInteger>> box(List<BigInteger> most) {
    List<List<BigInteger>> points = List.of(List.of());
    for (BigInteger end : most) {
      points =
          points.stream()
              .flatMap(
                  start ->
                      IntStream.rangeClosed(0, end.intValue())
                          .mapToObj(
                              n ->
                                  Stream.concat(start.stream(), Stream.of(BigInteger.valueOf(n)))
                                      .toList()))
              .toList();
    }
    return points;
  }

  private static List<List<BigInteger>> found(
      Patterns set, List<BigInteger> prices, BigInteger floor) {
    List<List<BigInteger>> found = new ArrayList<>();
    set.search(
        prices,
        floor,
        (pattern, worth) -> {
          found.add(pattern);
          return floor;
        },
        LIMIT);
    return found;
  }

  /** Long numbers differ in their last bit too, which the search in machine words does not see. */
  @Property(seed = "1", tries = 400, edgeCases = EdgeCasesMode.NONE)
  void aBinAndItsPolytopeListExactlyTheirPatterns(
      @ForAll("items") List<Item> items,
      @ForAll @IntRange(min = -1, max = 20) int room,
      @ForAll @IntRange(min = -6, max = 9) int least,
      @ForAll @IntRange(min = -6, max = 12) int floor,
      @ForAll @IntRange(min = 1, max = 4) int kinds,
      @ForAll boolean longPrices,
      @ForAll Measures measures) {
    int scale = measures == Measures.TWO_WITH_LONG_SIZES ? 64 : 0;
    int shift = longPrices ? 70 : 0;
    List<BigInteger> sizes =
        items.stream().map(item -> lengthened(item.size, scale, item.weight % 2)).toList();
    List<BigInteger> prices =
        items.stream().map(item -> lengthened(item.price, shift, item.size % 3 / 2)).toList();
    BigInteger above = lengthened(floor, shift, kinds % 3 - 1);
    BigInteger load = lengthened(Math.max(0, least), scale, 0);
    List<Bin.Capacity> capacities =
        List.of(
                new Bin.Capacity(sizes, lengthened(room, scale, 0)),
                new Bin.Capacity(each(items, Item::weight), BigInteger.TEN))
            .subList(0, measures == Measures.ONE ? 1 : 2);
    Bin bin =
        new Bin(
            each(items, Item::most), capacities, load, (choice, limit) -> choice.kinds() <= kinds);
    Predicate<List<BigInteger>> fits =
        x ->
            Polytope.dot(x, sizes).compareTo(load) >= 0
                && capacities.stream()
                    .allMatch(c -> Polytope.dot(x, c.sizes()).compareTo(c.room()) <= 0);
    Predicate<List<BigInteger>> ruled =
        x -> x.stream().filter(n -> n.signum() > 0).count() <= kinds;
    List<List<BigInteger>> box = box(bin.most());
    assertThat(box).allMatch(x -> bin.holds(x, LIMIT) == fits.and(ruled).test(x));
    List<List<BigInteger>> expected =
        box.stream()
            .filter(fits)
            .filter(x -> Polytope.dot(x, prices).compareTo(above) > 0)
            .toList();
    assertThat(found(bin, prices, above))
        .containsExactlyInAnyOrderElementsOf(expected.stream().filter(ruled).toList());
    assertThat(found(bin.polytope(LIMIT), prices, above))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static BigInteger lengthened(int number, int bits, int last) {
    return BigInteger.valueOf(number).shiftLeft(bits).add(BigInteger.valueOf(last));
  }

  @Property(seed = "2", tries = 200)
  void aRoundedTableNeverUnderestimates(
      @ForAll("items") List<Item> items,
      @ForAll @IntRange(min = 27, max = 60) int room,
      @ForAll @IntRange(max = 200) int cells) {
    long[] sizes = items.stream().mapToLong(Item::size).toArray();
    long[] prices = items.stream().mapToLong(Item::price).toArray();
    WorthTable table =
        new WorthTable(
            sizes, prices, items.stream().mapToLong(Item::most).toArray(), room, room, cells);
    for (List<BigInteger> x : box(each(items, Item::most))) {
      long load = Polytope.dot(x, each(items, Item::size)).longValue();
      long worth = Polytope.dot(x, each(items, Item::price)).longValue();
      assertThat(load > room || table.mayExceed(0, load, worth - 1)).isTrue();
    }
  }

  /**
   * Here an item's size is the slack of its window, its weight the release, and its time 2 or 3.
   */
  @Property(seed = "3", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void aMachineHoldsExactlyTheLoadsThatSomeOrderRuns(
      @ForAll("items") List<Item> items,
      @ForAll @IntRange(min = 1, max = 18) int end,
      @ForAll boolean preemptive) {
    List<Machine.Job> jobs =
        items.stream()
            .map(
                i ->
                    new Machine.Job(
                        BigInteger.valueOf(i.most),
                        third(time(i)),
                        third(i.weight),
                        third(i.weight + i.size)))
            .toList();
    List<BigInteger> most = each(items, Item::most);
    Bin loads = Machine.loads(Machine.endingBefore(third(end), jobs), preemptive, LIMIT);
    assertThat(found(loads, most, ONE.negate()))
        .containsExactlyInAnyOrderElementsOf(
            box(most).stream()
                .filter(
                    x -> {
                      int[] copies = x.stream().mapToInt(BigInteger::intValue).toArray();
                      return preemptive
                          ? runsInSlices(items, copies, end)
                          : runs(items, copies, 0, end);
                    })
                .toList());
  }

  private static BigFraction third(int steps) {
    return new BigFraction(steps, 3);
  }

  /** Gives each step of time to the waiting job that is due first. */
  private static boolean runsInSlices(List<Item> jobs, int[] copies, int before) {
    int[] left =
        IntStream.range(0, copies.length).map(j -> copies[j] * time(jobs.get(j))).toArray();
    for (int step = 0; step + 1 < before; step++) {
      int now = step;
      IntStream.range(0, left.length)
          .filter(
              j ->
                  left[j] > 0
                      && jobs.get(j).weight <= now
                      && now < jobs.get(j).weight + jobs.get(j).size)
          .boxed()
          .min(Comparator.comparing(j -> jobs.get(j).weight + jobs.get(j).size))
          .ifPresent(j -> left[j]--);
    }
    return Arrays.stream(left).allMatch(n -> n == 0);
  }

  private static int time(Item job) {
    return 2 + (job.price & 1);
  }

  private static boolean runs(List<Item> jobs, int[] left, int clock, int before) {
    for (int j = 0; j < left.length; j++) {
      int end = Math.max(clock, jobs.get(j).weight) + time(jobs.get(j));
      int[] rest = left.clone();
      if (rest[j]-- > 0
          && end <= jobs.get(j).weight + jobs.get(j).size
          && end < before
          && runs(jobs, rest, end, before)) {
        return true;
      }
    }
    return Arrays.stream(left).allMatch(n -> n == 0);
  }
}
