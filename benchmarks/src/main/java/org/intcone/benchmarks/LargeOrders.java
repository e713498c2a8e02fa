package org.intcone.benchmarks;

import java.time.Duration;
import java.util.Locale;
import java.util.SplittableRandom;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.cutting.Bar;
import org.intcone.binpacking.cutting.CuttingPlan;
import org.intcone.binpacking.cutting.CuttingStock;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/** Shows how near its proved bound an order of 200 lengths and 5 kinds of stock is after 5 s. */
public final class LargeOrders {
  private LargeOrders() {}

  /** Prints a row for each of five seeded orders. */
  public static void main(String[] arguments) {
    System.out.println("| seed | status | seconds | gap in % |\n| ---: | --- | ---: | ---: |");
    for (int seed = 1; seed <= 5; seed++) {
      CuttingStock order = order(new SplittableRandom(seed));
      long start = System.nanoTime();
      Result<CuttingPlan> result = order.solve(Limits.of(Duration.ofSeconds(5)).withThreads(2));
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      BigFraction ratio = result.objective().orElseThrow().divide(result.bound().orElseThrow());
      System.out.printf(
          Locale.ROOT,
          "| %d | %s | %.1f | %.4f |%n",
          seed,
          result.status(),
          seconds,
          100 * ratio.subtract(1).doubleValue());
    }
  }

  private static CuttingStock order(SplittableRandom random) {
    CuttingStock.Builder builder = CuttingStock.builder().kerf(4).trim(10);
    for (int kind = 0; kind < 5; kind++) {
      long length = 6500 - 500L * kind;
      Bar bar = Bar.of("S" + kind, length).withCost(length * random.nextInt(90, 111) / 100);
      builder.addStock(kind == 0 ? bar : bar.withQuantity(random.nextInt(50, 400)));
    }
    random
        .ints(300, 3200)
        .distinct()
        .limit(200)
        .boxed()
        .toList()
        .forEach(length -> builder.addPart("P" + length, length, random.nextInt(1, 61)));
    return builder.build();
  }
}
