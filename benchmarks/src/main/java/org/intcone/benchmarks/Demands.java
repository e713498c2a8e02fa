package org.intcone.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.intcone.binpacking.BinPacking;
import org.intcone.solve.Limits;
import org.intcone.solve.Status;

/**
 * Shows the time and memory of bin packing as the demands rise from 10^6 to 10^60. An instance
 * keeps its sizes and the leading digits of its demands. Memory is all that a solve allocates,
 * which bounds what it holds at any one time.
 */
public final class Demands {
  private static final List<Integer> EXPONENTS = List.of(6, 12, 18, 30, 45, 60);
  private static final int INSTANCES = 10;
  private static final int ROUNDS = 7;
  private static final long CAPACITY = 10_000;
  private static final Limits LIMITS = Limits.of(Duration.ofSeconds(10));

  private record Cost(double millis, double mebibytes, int proved) {}

  private Demands() {}

  /** Prints a row for each number of sizes and magnitude; it takes no arguments. */
  public static void main(String[] arguments) {
    System.out.println("Mean of 10 instances, the fastest of 7 rounds\n");
    System.out.println("| sizes | demands | proved | ms | time ratio | MiB allocated |");
    System.out.println("|" + " ---: |".repeat(6));
    for (int sizes : new int[] {2, 5, 10, 20}) {
      List<Cost> best = fastestRounds(sizes);
      for (int k = 0; k < best.size(); k++) {
        Cost cost = best.get(k);
        System.out.printf(
            Locale.ROOT,
            "| %d | 10^%d | %d | %.2f | %.2f | %.2f |%n",
            sizes,
            EXPONENTS.get(k),
            cost.proved,
            cost.millis,
            cost.millis / best.get(0).millis,
            cost.mebibytes);
      }
    }
  }

  /** The magnitudes take turns, so that none is favoured by the compiler's warming up. */
  private static List<Cost> fastestRounds(int sizes) {
    List<Cost> best = new ArrayList<>(EXPONENTS.stream().map(e -> measure(sizes, e)).toList());
    for (int round = 1; round < ROUNDS; round++) {
      for (int k = 0; k < best.size(); k++) {
        Cost cost = measure(sizes, EXPONENTS.get(k));
        if (cost.millis < best.get(k).millis) {
          best.set(k, cost);
        }
      }
    }
    return best;
  }

  private static Cost measure(int sizes, int exponent) {
    ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long nanos = 0;
    long bytes = 0;
    int proved = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      BinPacking problem = instance(sizes, exponent, new Random(seed));
      bytes -= thread.getCurrentThreadAllocatedBytes();
      nanos -= System.nanoTime();
      proved += problem.solve(LIMITS).status() == Status.OPTIMAL ? 1 : 0;
      nanos += System.nanoTime();
      bytes += thread.getCurrentThreadAllocatedBytes();
    }
    return new Cost(nanos / 1e6 / INSTANCES, bytes / 0x1p20 / INSTANCES, proved);
  }

  private static BinPacking instance(int sizes, int exponent, Random random) {
    BinPacking.Builder builder = BinPacking.withCapacity(CAPACITY);
    for (int i = 0; i < sizes; i++) {
      long size = random.nextLong(CAPACITY / 20, CAPACITY / 2);
      BigInteger demand = Workloads.number(61, random).divide(BigInteger.TEN.pow(60 - exponent));
      builder.add(BigInteger.valueOf(size), demand);
    }
    return builder.build();
  }
}
