package org.intcone.check.proof;

import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.check.Answers;
import org.intcone.check.pattern.Bin;

class ExhaustionTest {
  /** The larger ones take rooms past the table of sums, and exactly to its end. */
  @Provide
  Arbitrary<Long> units() {
    return Arbitraries.of(1L, 1L, 9_001L, 1L << 14);
  }

  /** The bins are as small as their number allows, or a little larger. */
  @Property(seed = "1", tries = 400, edgeCases = EdgeCasesMode.NONE)
  void refutesExactlyWhereNoPackingExists(
      @ForAll @Size(min = 1, max = 11) List<@IntRange(min = 1, max = 20) Integer> items,
      @ForAll @IntRange(min = 1, max = 4) int bins,
      @ForAll @IntRange(max = 2) int extra,
      @ForAll("units") long unit,
      @ForAll @IntRange(max = 10) int pick) {
    int room = (sum(items) + bins - 1) / bins + extra;
    boolean refuted =
        exhaustion(items, bins, room, unit)
            .refutes(state -> state.open().get(pick % state.open().size()));
    assertThat(refuted).isEqualTo(!packs(items, new int[bins], room));
  }

  /** Bins hold many small items here, and their waste is bounded only by their room. */
  @Property(seed = "2", tries = 40, edgeCases = EdgeCasesMode.NONE)
  void leavesOutOnlyFillingsThatAllowAnExchange(
      @ForAll @Size(min = 9, max = 12) List<@IntRange(min = 2, max = 9) Integer> items,
      @ForAll @IntRange(min = 1, max = 20) int excess) {
    int room = Math.max(9, sum(items) - excess);
    List<Integer> sizes = items.stream().distinct().sorted(Comparator.reverseOrder()).toList();
    Set<List<Integer>> cases = new HashSet<>();
    exhaustion(items, items.size(), room, 1)
        .refutes(
            state -> {
              if (cases.isEmpty()) {
                for (List<Integer> filling : state.cases(0, 1 << 20, 1 << 20).orElseThrow()) {
                  cases.add(filling.stream().skip(1).map(sizes::get).sorted().toList());
                }
              }
              return state.open().get(0);
            });
    List<Integer> others = items.stream().skip(1).sorted().toList();
    for (int set = 0; set < 1 << others.size(); set++) {
      List<Integer> companions = subset(others, set);
      int free = room - items.get(0) - sum(companions);
      if (free >= 0 && !cases.contains(companions)) {
        assertThat(allowsExchange(companions, subset(others, ~set), free))
            .as("%s", companions)
            .isTrue();
      }
    }
  }

  private static boolean allowsExchange(List<Integer> companions, List<Integer> left, int free) {
    return IntStream.range(0, 1 << companions.size())
        .filter(set -> Integer.bitCount(set) > 1)
        .map(set -> sum(subset(companions, set)))
        .anyMatch(sum -> left.stream().anyMatch(size -> size >= sum && size <= sum + free));
  }

  private static List<Integer> subset(List<Integer> items, int set) {
    return IntStream.range(0, items.size())
        .filter(i -> (set >> i & 1) == 1)
        .mapToObj(items::get)
        .toList();
  }

  private static int sum(List<Integer> items) {
    return items.stream().mapToInt(size -> size).sum();
  }

  private static Exhaustion exhaustion(List<Integer> items, int bins, int room, long unit) {
    List<Integer> sizes = items.stream().distinct().toList();
    List<BigInteger> demands =
        sizes.stream().map(size -> BigInteger.valueOf(Collections.frequency(items, size))).toList();
    Bin.Capacity capacity =
        new Bin.Capacity(
            sizes.stream().map(size -> BigInteger.valueOf(size * unit)).toList(),
            BigInteger.valueOf(room * unit));
    Bin bin = new Bin(demands, List.of(capacity), ZERO, Bin.Rule.NONE);
    Program program =
        Program.ofPatterns(
            List.of(new Program.Family(bin, BigFraction.ONE, null)),
            demands.stream().map(demand -> Program.Range.of(demand, demand)).toList());
    return new Exhaustion(program, BigInteger.valueOf(bins), Answers.LIMIT);
  }

  private static boolean packs(List<Integer> items, int[] loads, int room) {
    for (int b = 0; !items.isEmpty() && b < loads.length && (b == 0 || loads[b - 1] > 0); b++) {
      int[] more = loads.clone();
      more[b] += items.get(0);
      if (more[b] <= room && packs(items.subList(1, items.size()), more, room)) {
        return true;
      }
    }
    return items.isEmpty();
  }
}
