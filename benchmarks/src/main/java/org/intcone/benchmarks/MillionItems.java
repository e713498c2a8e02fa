package org.intcone.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.intcone.binpacking.BinPacking;
import org.intcone.binpacking.FeketeSchepers;
import org.intcone.binpacking.Fit;
import org.intcone.binpacking.RandomClass;
import org.intcone.solve.Limits;

/**
 * The time of FFD, BFD and L*(20) on a million and on ten million items, from the unsorted list to
 * the answer. The arguments are capacities; sizes are uniform from 1 to the capacity. With the
 * default of 100 and 10^9, sizes repeat often and hardly ever. The latter needs {@code -Xmx8g}.
 */
public final class MillionItems {
  private static final int RUNS = 3;

  private record Method(String name, Consumer<BinPacking> run) {}

  private static final List<Method> METHODS =
      List.of(
          new Method("FFD", problem -> Fit.FIRST_DECREASING.solve(problem, Limits.none())),
          new Method("BFD", problem -> Fit.BEST_DECREASING.solve(problem, Limits.none())),
          new Method("L*(20)", problem -> FeketeSchepers.lStar(problem, 20)));

  private MillionItems() {}

  /** Prints the median of three runs in Markdown. */
  public static void main(String[] arguments) {
    if (arguments.length == 0 && Runtime.getRuntime().maxMemory() < 7L << 30) {
      System.err.println("ten million different sizes need JAVA_OPTS=-Xmx8g");
      System.exit(2);
    }
    System.out.println("| Capacity | Method | 10^6 items | 10^7 items | Ratio |");
    System.out.println("| --- | --- | --- | --- | --- |");
    for (String word : arguments.length > 0 ? List.of(arguments) : List.of("100", "1000000000")) {
      long capacity = Long.parseLong(word);
      RandomClass sizes = new RandomClass(1, capacity, capacity);
      double[] million = seconds(sizes.draw(1_000_000, 1));
      double[] tenMillion = seconds(sizes.draw(10_000_000, 1));
      for (int m = 0; m < METHODS.size(); m++) {
        System.out.printf(
            Locale.ROOT,
            "| %d | %s | %.2f s | %.2f s | %.1f |%n",
            capacity,
            METHODS.get(m).name,
            million[m],
            tenMillion[m],
            tenMillion[m] / million[m]);
      }
    }
  }

  private static double[] seconds(BinPacking problem) {
    return METHODS.stream().mapToDouble(method -> median(method, problem)).toArray();
  }

  private static double median(Method method, BinPacking problem) {
    double[] times = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      System.gc();
      long start = System.nanoTime();
      method.run.accept(problem);
      times[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }
}
