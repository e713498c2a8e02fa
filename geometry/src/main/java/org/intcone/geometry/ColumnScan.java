package org.intcone.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * The integer hull of a bounded polygon. Once the first and last columns with a lattice point are
 * known, the upper hull depends on the upper rows alone: a column between them that has no point
 * offers one below the polygon, and so below the hull. The lower hull is the same, mirrored.
 */
final class ColumnScan {
  /** Columns in which one line bounds the polygon from below and one from above. */
  private record Slab(Line lower, Line upper, BigInteger from, BigInteger to) {}

  private final Roof top;
  private final Roof mirroredBottom;
  private final Budget budget;

  private ColumnScan(Roof top, Roof mirroredBottom, Budget budget) {
    this.top = top;
    this.mirroredBottom = mirroredBottom;
    this.budget = budget;
  }

  /** Returns the vertices, anticlockwise from the least, of the points within a square. */
  static List<IntVector> vertices(Polyhedron polygon, BigInteger radius, Budget budget) {
    Line lid = new Line(BigInteger.ZERO, radius, BigInteger.ONE);
    List<Line> upper = new ArrayList<>(List.of(lid));
    List<Line> lower = new ArrayList<>(List.of(lid));
    BigInteger from = radius.negate();
    BigInteger to = radius;
    for (int i = 0; i < polygon.a().rows(); i++) {
      BigInteger p = polygon.a().get(i, 0);
      BigInteger q = polygon.a().get(i, 1);
      BigInteger bound = polygon.b().get(i);
      if (q.signum() != 0) {
        (q.signum() > 0 ? upper : lower).add(new Line(p.negate(), bound, q.abs()));
      } else if (p.signum() > 0) {
        to = to.min(Numbers.floorDiv(bound, p));
      } else if (p.signum() < 0) {
        from = from.max(Numbers.ceilDiv(bound, p));
      } else if (bound.signum() < 0) {
        return List.of();
      }
    }
    if (from.compareTo(to) > 0) {
      return List.of();
    }
    return new ColumnScan(
            new Roof(upper, from, to, budget), new Roof(lower, from, to, budget), budget)
        .vertices();
  }

  private List<IntVector> vertices() {
    List<Slab> slabs = slabs();
    BigInteger left = firstColumn(slabs, 1);
    Collections.reverse(slabs);
    BigInteger right = firstColumn(slabs, -1);
    if (left == null || right == null) {
      return List.of();
    }
    List<IntVector> vertices = new ArrayList<>();
    for (IntVector point : mirroredBottom.upperHull(left, right)) {
      vertices.add(point.with(1, point.get(1).negate()));
    }
    List<IntVector> upper = top.upperHull(left, right);
    Collections.reverse(upper);
    List<IntVector> ends = List.of(vertices.get(0), vertices.get(vertices.size() - 1));
    upper.stream().filter(point -> !ends.contains(point)).forEach(vertices::add);
    return vertices;
  }

  private List<Slab> slabs() {
    List<Slab> slabs = new ArrayList<>();
    int j = 0;
    for (int i = 0; i < top.pieces().size(); ) {
      budget.check();
      Roof.Piece upper = top.pieces().get(i);
      Roof.Piece lower = mirroredBottom.pieces().get(j);
      BigInteger to = upper.to().min(lower.to());
      addWhereOpen(slabs, lower.line().negate(), upper.line(), upper.from().max(lower.from()), to);
      i += upper.to().equals(to) ? 1 : 0;
      j += lower.to().equals(to) ? 1 : 0;
    }
    return slabs;
  }

  /** Adds the columns of a range in which the lower line is not above the upper. */
  private static void addWhereOpen(
      List<Slab> slabs, Line lower, Line upper, BigInteger from, BigInteger to) {
    Line height = upper.above(lower);
    int sense = height.rise().signum();
    BigInteger zero = height.offset().negate();
    BigInteger first = sense > 0 ? from.max(Numbers.ceilDiv(zero, height.rise())) : from;
    BigInteger last = sense < 0 ? to.min(Numbers.floorDiv(zero, height.rise())) : to;
    if (first.compareTo(last) <= 0 && (sense != 0 || zero.signum() <= 0)) {
      slabs.add(new Slab(lower, upper, first, last));
    }
  }

  private @Nullable BigInteger firstColumn(List<Slab> slabs, int sense) {
    for (Slab slab : slabs) {
      BigInteger start = sense > 0 ? slab.from : slab.to;
      BigInteger distance =
          Line.firstColumnBetween(
              slab.lower.from(start, sense), slab.upper.from(start, sense), budget);
      if (distance != null && distance.compareTo(slab.to.subtract(slab.from)) <= 0) {
        return sense > 0 ? start.add(distance) : start.subtract(distance);
      }
    }
    return null;
  }
}
