package org.intcone.benchmarks.kernels;

import java.util.Random;
import java.util.stream.IntStream;
import org.intcone.benchmarks.Workloads;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.Lattice;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** LLL on a knapsack lattice: the identity beside a column of 100-digit numbers. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Lattices {
  @Param({"5", "10", "30"})
  int rank;

  private Lattice lattice;

  @Setup
  public void prepare() {
    Random random = new Random(1);
    lattice =
        Lattice.of(
            IntMatrix.ofRows(
                IntStream.range(0, rank)
                    .mapToObj(i -> IntVector.unit(rank, i).concat(Workloads.vector(1, 100, random)))
                    .toList()));
  }

  @Benchmark
  public Lattice.Reduction lll() {
    return lattice.reduce();
  }
}
