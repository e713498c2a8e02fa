package org.intcone.geometry;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/** The lowest of some lines, over a range of integer columns. */
final class Roof {
  /** The line that is lowest in the columns from one to another, both included. */
  record Piece(Line line, BigInteger from, BigInteger to) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final Budget budget;

  /** Takes at least one line and one column. */
  Roof(List<Line> lines, BigInteger from, BigInteger to, Budget budget) {
    this.budget = budget;
    List<Line> steepestFirst = new ArrayList<>(lines);
    steepestFirst.sort(
        (one, other) -> {
          budget.check();
          return other.compareSlope(one);
        });
    for (Line line : steepestFirst) {
      add(line, from, to);
    }
  }

  private void add(Line line, BigInteger from, BigInteger to) {
    while (!pieces.isEmpty()) {
      budget.check();
      Piece last = pieces.get(pieces.size() - 1);
      Line gain = last.line.above(line);
      if (gain.from(last.from, 1).offset().signum() >= 0) {
        pieces.remove(pieces.size() - 1);
        continue;
      }
      if (gain.from(to, 1).offset().signum() > 0) {
        BigInteger start = Numbers.ceilDiv(gain.offset().negate(), gain.rise());
        pieces.set(pieces.size() - 1, new Piece(last.line, last.from, start.subtract(ONE)));
        pieces.add(new Piece(line, start, to));
      }
      return;
    }
    pieces.add(new Piece(line, from, to));
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** Returns the upper hull of the lattice points under the roof in some columns, left to right. */
  List<IntVector> upperHull(BigInteger left, BigInteger right) {
    List<IntVector> hull = new ArrayList<>();
    for (Piece piece : pieces) {
      BigInteger from = piece.from.max(left);
      BigInteger to = piece.to.min(right);
      if (from.compareTo(to) > 0) {
        continue;
      }
      BigInteger span = to.subtract(from);
      for (IntVector point : piece.line.from(from, 1).closerAndCloser(span, budget)) {
        extend(hull, point.with(0, from.add(point.get(0))));
      }
      List<IntVector> backwards = piece.line.from(to, -1).closerAndCloser(span, budget);
      Collections.reverse(backwards);
      for (IntVector point : backwards) {
        extend(hull, point.with(0, to.subtract(point.get(0))));
      }
    }
    return hull;
  }

  /** One step of Graham's scan. */
  private void extend(List<IntVector> hull, IntVector point) {
    budget.check();
    if (!hull.isEmpty() && hull.get(hull.size() - 1).equals(point)) {
      return;
    }

    for (int last = hull.size() - 1; last > 0; last--) {
      IntVector corner = hull.get(last);
      if (Plane.turn(corner.subtract(hull.get(last - 1)), point.subtract(corner)) < 0) {
        break;
      }
      hull.remove(last);
    }
    hull.add(point);
  }
}
