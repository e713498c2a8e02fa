package org.intcone.binpacking.cutting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intcone.ilp.pattern.Combination;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.junit.jupiter.api.Test;

class PolishTest {
  private static Layout layout(int kind, long count, long... copies) {
    return Layout.of(
        new Combination.Term(kind, IntVector.of(copies), BigInteger.valueOf(count)), copies.length);
  }

  @Test
  void turnsThreeLayoutsIntoOne() {
    List<Layout> given = List.of(layout(0, 5, 2, 0), layout(0, 5, 0, 2), layout(0, 7, 1, 1));
    assertThat(Polish.apply(given, IntVector.of(5, 4), IntVector.of(10), Budget.unlimited()))
        .containsExactly(layout(0, 17, 1, 1));
  }

  @Property(seed = "2", tries = 300)
  void keepsThePartsAndNeedsNoMoreBars(@ForAll long seed) {
    Random random = new Random(seed);
    IntVector sizes = IntVector.of(13, 9, 6, 4);
    IntVector capacities = IntVector.of(30, 41, 22);
    List<Layout> given = new ArrayList<>();
    while (given.size() < 7) {
      long[] copies = random.longs(4, 0, 3).toArray();
      int kind = random.nextInt(3);
      if (IntVector.of(copies).dot(sizes).compareTo(capacities.get(kind)) <= 0) {
        given.add(layout(kind, 1 + random.nextInt(5), copies));
      }
    }
    List<Layout> polished = Polish.apply(given, sizes, capacities, Budget.unlimited());
    assertThat(polished.size()).isLessThanOrEqualTo(given.size());
    assertThat(parts(polished)).isEqualTo(parts(given));
    for (Layout layout : polished) {
      assertThat(parts(List.of(layout)).dot(sizes))
          .isLessThanOrEqualTo(capacities.get(layout.kind()).multiply(layout.count()));
      assertThat(bars(polished, layout.kind())).isLessThanOrEqualTo(bars(given, layout.kind()));
    }
  }

  private static IntVector parts(List<Layout> layouts) {
    return IntVector.generate(
        4,
        i ->
            layouts.stream()
                .map(l -> l.copies().getOrDefault(i, BigInteger.ZERO).multiply(l.count()))
                .reduce(BigInteger.ZERO, BigInteger::add));
  }

  private static long bars(List<Layout> layouts, int kind) {
    return layouts.stream()
        .filter(layout -> layout.kind() == kind)
        .mapToLong(layout -> layout.count().longValue())
        .sum();
  }
}
