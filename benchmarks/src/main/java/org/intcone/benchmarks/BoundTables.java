package org.intcone.benchmarks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intcone.binpacking.BinPacking;
import org.intcone.binpacking.FeketeSchepers;
import org.intcone.binpacking.MartelloToth;
import org.intcone.binpacking.RandomClass;

/**
 * Tables 1 and 3 of Fekete and Schepers (2001) for 32 and 100 items, against proved optima. The
 * argument is the number of instances in each row, 1000 by default.
 */
public final class BoundTables {
  private static final List<Integer> P = List.of(2, 3, 4, 5, 10, 20, 100);
  private static final int COLUMNS = P.size() + 2;

  private BoundTables() {}

  /** Prints both tables in Markdown. */
  public static void main(String[] arguments) {
    int instances = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    List<String> gaps = new ArrayList<>();
    List<String> hits = new ArrayList<>();
    long seed = 0;
    for (RandomClass sizes : RandomClass.feketeSchepers()) {
      for (int items : List.of(32, 100)) {
        double[] gap = new double[COLUMNS];
        int[] hit = new int[COLUMNS];
        for (int i = 0; i < instances; i++) {
          measure(sizes.draw(items, seed++), gap, hit);
        }
        String label = "| " + sizes.smallest() + "-" + sizes.largest() + " | " + items;
        gaps.add(
            row(
                label,
                Arrays.stream(gap)
                    .mapToObj(g -> String.format(Locale.ROOT, "%.3f", g / instances))));
        hits.add(row(label, Arrays.stream(hit).mapToObj(String::valueOf)));
      }
    }
    print("Table 1: mean gap to the optimum, in percent", gaps);
    print("Table 3: instances without a gap, of " + instances, hits);
  }

  private static void measure(BinPacking problem, double[] gap, int[] hit) {
    // Without limits, the solver ends only with a proved optimum.
    int optimum = problem.solve().solution().orElseThrow().bins().intValueExact();
    List<BigInteger> bounds =
        new ArrayList<>(List.of(MartelloToth.l1(problem), MartelloToth.l2(problem)));
    P.forEach(p -> bounds.add(FeketeSchepers.lStar(problem, p)));
    for (int column = 0; column < COLUMNS; column++) {
      int missing = optimum - bounds.get(column).intValueExact();
      if (missing < 0) {
        throw new AssertionError("a bound exceeds the optimum of " + problem.items());
      }
      gap[column] += 100.0 * missing / optimum;
      hit[column] += missing == 0 ? 1 : 0;
    }
  }

  private static void print(String title, List<String> rows) {
    System.out.println(title + "\n");
    System.out.println(row("| Sizes | n | L1 | L2", P.stream().map(p -> "L*(" + p + ")")));
    System.out.println("| --- ".repeat(COLUMNS + 2) + "|");
    rows.forEach(System.out::println);
    System.out.println();
  }

  private static String row(String label, Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", label + " | ", " |"));
  }
}
