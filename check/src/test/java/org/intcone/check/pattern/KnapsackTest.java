package org.intcone.check.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.junit.jupiter.api.Test;

class KnapsackTest {
  record Question(List<Knapsack.Item> items, BigInteger capacity, int littleWork) {}

  @Provide
  static Arbitrary<Question> questions() {
    Arbitrary<Integer> bits = Arbitraries.of(0, 0, 27, 49, 59);
    return Combinators.combine(Arbitraries.of(1, 2, 3, 4, 5), bits, bits)
        .flatAs(KnapsackTest::withTypes);
  }

  private static Arbitrary<Question> withTypes(int types, int sizeBits, int priceBits) {
    Arbitrary<Knapsack.Item> item =
        Combinators.combine(
                numbers(20, sizeBits), numbers(20, priceBits), numbers(types > 2 ? 5 : 40, 0))
            .as(Knapsack.Item::new);
    return Combinators.combine(
            item.list().ofSize(types), numbers(types > 2 ? 60 : 400, sizeBits), below(2000))
        .as(Question::new);
  }

  @Property(seed = "3", tries = 1500, edgeCases = EdgeCasesMode.NONE)
  void bracketsTheBruteForceAnswer(@ForAll("questions") Question question) {
    List<Knapsack.Item> items = question.items;
    BigInteger capacity = question.capacity;
    BigInteger best = best(items, capacity);
    assertThat(Knapsack.solve(items, capacity, 10_000_000))
        .as("%s in %s", items, capacity)
        .isEqualTo(new Knapsack.Bracket(best, best));
    for (int work = question.littleWork; work < 6000; work += 1000) {
      Knapsack.Bracket hurried = Knapsack.solve(items, capacity, work);
      assertThat(best).as("work %d", work).isBetween(hurried.reached(), hurried.limit());
    }
  }

  private static Arbitrary<Integer> below(int end) {
    return Arbitraries.integers()
        .between(0, end - 1)
        .withDistribution(RandomDistribution.uniform());
  }

  /** Generates small numbers times a power of two, slightly disturbed if that is above 1. */
  private static Arbitrary<BigInteger> numbers(int end, int bits) {
    return Combinators.combine(below(end), below(bits == 0 ? 1 : 3))
        .as((lead, rest) -> BigInteger.valueOf(lead).shiftLeft(bits).add(BigInteger.valueOf(rest)));
  }

  private static BigInteger best(List<Knapsack.Item> items, BigInteger room) {
    BigInteger best = BigInteger.ZERO;
    for (int n = 0; !items.isEmpty() && n <= items.get(0).copies().intValue(); n++) {
      BigInteger copies = BigInteger.valueOf(n);
      BigInteger left = room.subtract(items.get(0).size().multiply(copies));
      if (left.signum() >= 0) {
        best =
            best.max(
                best(items.subList(1, items.size()), left)
                    .add(items.get(0).price().multiply(copies)));
      }
    }
    return best;
  }

  @Test
  void settlesTwoSizesOfManyDigits() {
    BigInteger a = BigInteger.TWO.pow(200);
    BigInteger b = BigInteger.valueOf(3).pow(120);
    BigInteger frobenius = a.multiply(b).subtract(a).subtract(b);
    List<Knapsack.Item> items = List.of(new Knapsack.Item(a, a, b), new Knapsack.Item(b, b, a));
    BigInteger below = frobenius.subtract(BigInteger.ONE);
    assertThat(Knapsack.solve(items, frobenius, 10_000_000))
        .isEqualTo(new Knapsack.Bracket(below, below));
  }
}
