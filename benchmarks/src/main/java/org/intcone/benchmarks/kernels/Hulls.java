package org.intcone.benchmarks.kernels;

import java.util.Random;
import org.intcone.benchmarks.Workloads;
import org.intcone.geometry.PlaneHull;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.IntegerHull;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The integer hulls of a triangle and of a knapsack with three variables. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Hulls {
  @Param({"10", "100", "1000"})
  int digits;

  private Polyhedron triangle;
  private Polyhedron knapsack;

  @Setup
  public void prepare() {
    triangle = Workloads.polygon(3, digits, new Random(1));
    knapsack = Workloads.roomyKnapsack(digits, new Random(1));
  }

  @Benchmark
  public PlaneHull plane() {
    return PlaneHull.of(triangle);
  }

  @Benchmark
  public IntegerHull space() {
    return IntegerHull.of(knapsack);
  }
}
