package org.intcone.binpacking.completion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intcone.binpacking.Draws.evenly;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.intcone.binpacking.completion.BinCompletion.Verdict;
import org.intcone.internal.Budget;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class BinCompletionTest {
  /** Items in so many bins, whose capacity is the least that holds their total, and some slack. */
  record Tight(List<Integer> items, int bins, int slack) {
    long total() {
      return items.stream().mapToLong(size -> size).sum();
    }

    long capacity() {
      return Math.max(Collections.max(items), (total() + bins - 1) / bins + slack);
    }

    long waste() {
      return (capacity() - total() % capacity()) % capacity();
    }

    long[] sizes() {
      return items.stream()
          .distinct()
          .sorted(Comparator.reverseOrder())
          .mapToLong(size -> size)
          .toArray();
    }

    long[] demands() {
      return Arrays.stream(sizes()).map(size -> Collections.frequency(items, (int) size)).toArray();
    }

    /** Finds for each set of items the least length that they take up in a row of bins. */
    boolean fits() {
      long capacity = capacity();
      long[] end = new long[1 << items.size()];
      Arrays.fill(end, 1, end.length, Long.MAX_VALUE);
      for (int set = 0; set < end.length; set++) {
        long free = capacity - end[set] % capacity;
        for (int i = 0; i < items.size(); i++) {
          long size = items.get(i);
          end[set | 1 << i] =
              Math.min(end[set | 1 << i], end[set] + size + (size > free ? free : 0));
        }
      }
      return end[end.length - 1] <= total() + waste();
    }

    /** Runs the attempt, and checks a packing that it finds. */
    Verdict decide() {
      long[] sizes = sizes();
      BinCompletion attempt =
          new BinCompletion(sizes, demands(), capacity(), waste(), Budget.unlimited());
      Verdict verdict = attempt.decide();
      if (verdict == Verdict.FITS) {
        long[] packed = new long[sizes.length];
        for (int[] bin : attempt.bins()) {
          assertThat(IntStream.of(bin).mapToLong(item -> sizes[item]).sum())
              .isLessThanOrEqualTo(capacity());
          IntStream.of(bin).forEach(item -> packed[item]++);
        }
        assertThat(packed).isEqualTo(demands());
        assertThat(attempt.bins().size() * capacity()).isEqualTo(total() + waste());
      }
      return verdict;
    }
  }

  @Provide
  Arbitrary<Tight> orders() {
    return Combinators.combine(Arbitraries.of(9, 30, 900), evenly(3, 12))
        .flatAs(
            (most, count) ->
                Combinators.combine(
                        evenly(1 + most / 8, most).list().ofSize(count),
                        evenly(1 + count / 3, 5),
                        evenly(0, most / 20))
                    .as(Tight::new));
  }

  @Property(seed = "1", tries = 250)
  void decidesASmallOrderAsBruteForceDoes(@ForAll("orders") Tight order) {
    assertThat(order.decide()).isEqualTo(order.fits() ? Verdict.FITS : Verdict.DOES_NOT_FIT);
  }

  @Provide
  Arbitrary<Tight> fullBins() {
    return Combinators.combine(evenly(251, 370), evenly(251, 370))
        .as((a, b) -> List.of(a, b, 1000 - a - b))
        .list()
        .ofMinSize(10)
        .ofMaxSize(30)
        .withSizeDistribution(RandomDistribution.uniform())
        .map(bins -> new Tight(bins.stream().flatMap(List::stream).toList(), bins.size(), 0));
  }

  /** The search must go back here, and may run out of steps or of deviations. */
  @Property(seed = "2", tries = 20)
  void neverRefutesAnOrderThatWasCutFromFullBins(@ForAll("fullBins") Tight order) {
    assertThat(order.decide()).isNotEqualTo(Verdict.DOES_NOT_FIT);
  }

  @Test
  void aBinOfTooManyItemsIsNoRefutation() {
    assertThat(new Tight(Collections.nCopies(24, 1), 2, 0).decide()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void norIsASearchThatHasSpentItsSteps() {
    List<Integer> items = IntStream.range(0, 48).mapToObj(k -> 2 + k % 2).toList();

    assertThat(new Tight(items, 2, 0).decide()).isEqualTo(Verdict.UNDECIDED);
  }

  @Property(seed = "3", tries = 60)
  void theCompletionsComeAllOrNotAtAll(
      @ForAll("orders") Tight order,
      @ForAll @IntRange(max = 3) int most,
      @ForAll @IntRange(max = 30) int steps) {
    Completions completions = new Completions(order.sizes(), order.demands(), order.capacity());
    completions.refresh(order.waste());
    List<int[]> all = completions.of(0, order.waste(), 4096, 1 << 30);

    assertThat(completions.of(0, order.waste(), most, 1 << 30) == null)
        .isEqualTo(all.size() > most);
    List<int[]> hurried = completions.of(0, order.waste(), 4096, steps);
    assertThat(hurried == null || Arrays.deepEquals(hurried.toArray(), all.toArray())).isTrue();
  }
}
