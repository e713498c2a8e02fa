package org.intcone.benchmarks;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.structure.ParallelepipedCover;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;

/**
 * The size of the cover of the triangle x, y ≥ 0, 13x + 21y ≤ Δ as Δ grows. Given a Δ as the
 * argument, it prints that cover as SVG instead.
 */
public final class CoverGrowth {
  private CoverGrowth() {}

  /** Prints a table in Markdown, or the picture. */
  public static void main(String[] arguments) {
    if (arguments.length > 0) {
      System.out.print(cover(new BigInteger(arguments[0])).toSvg());
      return;
    }
    System.out.println("| Δ | Parallelepipeds | Vertices | Parallelepipeds / digits² | Time |");
    System.out.println("| --- | --- | --- | --- | --- |");
    for (int digits : List.of(3, 6, 12, 24, 30)) {
      long start = System.nanoTime();
      ParallelepipedCover cover = cover(BigInteger.TEN.pow(digits));
      int size = cover.parallelepipeds().size();
      System.out.printf(
          Locale.ROOT,
          "| 10^%d | %d | %d | %.1f | %.2f s |%n",
          digits,
          size,
          cover.vertices().size(),
          (double) size / (digits * digits),
          (System.nanoTime() - start) / 1e9);
    }
  }

  private static ParallelepipedCover cover(BigInteger delta) {
    Polyhedron triangle =
        Polyhedron.space(2)
            .withAtLeast(IntVector.of(1, 0), 0)
            .withAtLeast(IntVector.of(0, 1), 0)
            .withAtMost(IntVector.of(13, 21), delta);
    return ParallelepipedCover.of(triangle, Limits.none());
  }
}
