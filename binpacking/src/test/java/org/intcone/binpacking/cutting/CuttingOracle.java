package org.intcone.binpacking.cutting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;

/** Random small orders, and their optimum by trying every bar for every piece. */
final class CuttingOracle {
  private static final int[] MAGNITUDES = {0, 0, 0, 31, 53, 63};

  private final CuttingStock order;
  private final List<BigFraction> pieces = new ArrayList<>();
  private final List<BigFraction> rooms = new ArrayList<>();
  private final int[] used;
  private BigFraction best;

  private CuttingOracle(CuttingStock order) {
    this.order = order;
    this.used = new int[order.stock().size()];
    order
        .parts()
        .forEach(
            part -> pieces.addAll(Collections.nCopies(part.quantity().intValue(), part.length())));
  }

  static CuttingStock randomOrder(Random random) {
    int bits = MAGNITUDES[random.nextInt(MAGNITUDES.length)];
    BigFraction unit =
        bits == 0
            ? new BigFraction(1, 1 + random.nextInt(4))
            : new BigFraction(BigInteger.ONE.shiftLeft(bits - 4));
    IntFunction<BigFraction> length =
        units -> unit.multiply(units).add(bits == 0 ? 0 : random.nextInt(3));
    var builder =
        CuttingStock.builder()
            .kerf(length.apply(random.nextInt(2)))
            .trim(length.apply(random.nextInt(2)));
    for (int i = random.nextInt(4); i > 0; i--) {
      builder.addPart(
          "p" + random.nextInt(3),
          length.apply(2 + random.nextInt(9)),
          BigInteger.valueOf(random.nextInt(3) + i % 2));
    }
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      Bar bar = Bar.of("s" + i, length.apply(7 + random.nextInt(14)));
      bar = random.nextInt(3) == 0 ? bar : bar.withCost(new BigFraction(random.nextInt(9), 2));
      builder.addStock(random.nextBoolean() ? bar : bar.withQuantity(random.nextInt(4)));
    }
    return builder.build();
  }

  static void assertSolved(CuttingStock order) {
    var oracle = new CuttingOracle(order);
    oracle.place(0, BigFraction.ZERO);
    Result<CuttingPlan> result = order.solve(Limits.of(Duration.ofSeconds(10)));
    String shown =
        order.parts() + " " + order.stock() + " kerf " + order.kerf() + " trim " + order.trim();
    assertThat(result.status())
        .as(shown)
        .isEqualTo(oracle.best == null ? Status.INFEASIBLE : Status.OPTIMAL);
    assertThat(result.objective().orElse(null)).as(shown).isEqualTo(oracle.best);
    result.solution().ifPresent(plan -> assertValid(order, plan));
  }

  static void assertValid(CuttingStock order, CuttingPlan plan) {
    Map<List<Object>, BigInteger> missing = new HashMap<>();
    order
        .parts()
        .forEach(
            part ->
                missing.merge(
                    List.of(part.name(), part.length()), part.quantity(), BigInteger::add));
    Map<Bar, BigInteger> bars = new HashMap<>();
    for (CuttingPlan.Pattern pattern : plan.patterns()) {
      BigFraction load = order.trim().multiply(2).subtract(order.kerf());
      for (Part part : pattern.parts()) {
        assertThat(part.quantity()).isPositive();
        load = load.add(part.length().add(order.kerf()).multiply(part.quantity()));
        missing.merge(
            List.of(part.name(), part.length()),
            part.quantity().multiply(pattern.count()).negate(),
            BigInteger::add);
      }
      assertThat(load).isLessThanOrEqualTo(pattern.bar().length());
      BigInteger count = bars.merge(pattern.bar(), pattern.count(), BigInteger::add);
      assertThat(count).isPositive().isLessThanOrEqualTo(pattern.bar().quantity().orElse(count));
    }
    assertThat(missing.values()).allMatch(count -> count.signum() == 0);
  }

  private void place(int index, BigFraction cost) {
    if (best != null && cost.compareTo(best) >= 0) {
      return;
    }
    if (index == pieces.size()) {
      best = cost;
      return;
    }
    BigFraction piece = pieces.get(index);
    for (int i = 0; i < rooms.size(); i++) {
      BigFraction room = rooms.get(i);
      BigFraction left = room.subtract(piece).subtract(order.kerf());
      if (Numbers.signum(left) >= 0) {
        rooms.set(i, left);
        place(index + 1, cost);
        rooms.set(i, room);
      }
    }
    for (int kind = 0; kind < used.length; kind++) {
      Bar bar = order.stock().get(kind);
      BigFraction left = bar.length().subtract(order.trim().multiply(2)).subtract(piece);
      if (Numbers.signum(left) >= 0
          && used[kind] < bar.quantity().map(BigInteger::intValue).orElse(Integer.MAX_VALUE)) {
        used[kind]++;
        rooms.add(left);
        place(index + 1, cost.add(bar.cost()));
        rooms.remove(rooms.size() - 1);
        used[kind]--;
      }
    }
  }
}
