package org.intcone.benchmarks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.intcone.geometry.PlaneHull;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.IntegerHull;
import org.intcone.ilp.Lenstra;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;

/** Shows how the time of hulls and integer programs grows from 10 to 1,000 digits. */
public final class Digits {
  private static final List<Integer> DIGITS = List.of(10, 30, 100, 300, 1_000);
  private static final int INSTANCES = 5;

  private Digits() {}

  /** Prints a row for each kind of work; it takes no arguments. */
  public static void main(String[] arguments) {
    System.out.println("Mean of 5 instances, warm: milliseconds (hull vertices or search nodes)\n");
    System.out.println("| digits | 10 | 30 | 100 | 300 | 1,000 |\n|" + " --- |".repeat(6));
    row("plane hull, 3 sides", digits -> random -> planeHull(3, digits, random));
    row("plane hull, 12 sides", digits -> random -> planeHull(12, digits, random));
    row("hull of a knapsack, 3 variables", digits -> random -> spaceHull(digits, random));
    for (int n : new int[] {3, 5, 7}) {
      row("fullest knapsack, " + n + " variables", digits -> random -> fill(n, digits, random));
    }
    row("cheapest change, 6 variables", digits -> random -> change(6, digits, random));
  }

  /** Draws an instance, and returns the work on it, which tells its size. */
  private interface Family {
    LongSupplier draw(Random random);
  }

  private static void row(String name, IntFunction<Family> families) {
    for (int warmUp = 0; warmUp < 4; warmUp++) {
      cell(families.apply(30));
    }
    List<String> cells = new ArrayList<>(List.of(name));
    DIGITS.forEach(digits -> cells.add(cell(families.apply(digits))));
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String cell(Family family) {
    Random random = new Random(1);
    long nanos = 0;
    long size = 0;
    for (int i = 0; i < INSTANCES; i++) {
      LongSupplier work = family.draw(random);
      long start = System.nanoTime();
      size += work.getAsLong();
      nanos += System.nanoTime() - start;
    }
    return String.format(Locale.ROOT, "%.1f (%d)", nanos / 1e6 / INSTANCES, size / INSTANCES);
  }

  private static LongSupplier planeHull(int sides, int digits, Random random) {
    Polyhedron polygon = Workloads.polygon(sides, digits, random);
    return () -> PlaneHull.of(polygon).vertices().size();
  }

  private static LongSupplier spaceHull(int digits, Random random) {
    Polyhedron knapsack = Workloads.roomyKnapsack(digits, random);
    return () -> IntegerHull.of(knapsack).vertices().size();
  }

  /** The objective is the constraint, and there are too few points to fill the knapsack exactly. */
  private static LongSupplier fill(int n, int digits, Random random) {
    IntVector sizes = Workloads.vector(n, digits, random);
    BigInteger capacity = Workloads.number(digits + digits / n, random);
    Polyhedron knapsack = Workloads.orthant(n).withAtMost(sizes, capacity);
    return () -> Lenstra.maximize(knapsack, sizes, Limits.none()).nodes();
  }

  /** An equality whose right side is a little above the Frobenius number. */
  private static LongSupplier change(int n, int digits, Random random) {
    IntVector coins = Workloads.vector(n, digits, random);
    IntVector costs = Workloads.vector(n, 2, random);
    BigInteger sum = Workloads.number(digits + digits / (n - 1) + 1, random);
    Polyhedron exact = Workloads.orthant(n).withEquality(coins, sum);
    return () -> Lenstra.minimize(exact, costs, Limits.none()).nodes();
  }
}
