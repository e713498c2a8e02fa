package org.intcone.geometry;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.intcone.internal.Numbers.ceilDiv;
import static org.intcone.internal.Numbers.floorDiv;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.jspecify.annotations.Nullable;

/** The line y = (rise * x + offset) / run with a positive run, and Euclid's algorithm on it. */
record Line(BigInteger rise, BigInteger offset, BigInteger run) {
  BigInteger floorAt(BigInteger x) {
    return floorDiv(rise.multiply(x).add(offset), run);
  }

  BigInteger ceilAt(BigInteger x) {
    return ceilDiv(rise.multiply(x).add(offset), run);
  }

  /** Mirrors the line in the x axis. */
  Line negate() {
    return new Line(rise.negate(), offset.negate(), run);
  }

  /** Returns the line as seen from x, looking left (-1) or right (1). */
  Line from(BigInteger x, int sense) {
    return new Line(sense < 0 ? rise.negate() : rise, rise.multiply(x).add(offset), run);
  }

  /** Returns the line that is this one's height above the other. */
  Line above(Line other) {
    return new Line(
        rise.multiply(other.run).subtract(other.rise.multiply(run)),
        offset.multiply(other.run).subtract(other.offset.multiply(run)),
        run.multiply(other.run));
  }

  int compareSlope(Line other) {
    return rise.multiply(other.run).compareTo(other.rise.multiply(run));
  }

  /** Returns x as a function of y, for a rising line. */
  private Line inverse() {
    return new Line(run, offset.negate(), rise);
  }

  /** Returns this line less the integer line y = slope * x + height. */
  private Line less(BigInteger slope, BigInteger height) {
    return new Line(rise.subtract(slope.multiply(run)), offset.subtract(height.multiply(run)), run);
  }

  /**
   * Returns the least integer x ≥ 0 with an integer y between two lines that are in order at 0.
   * While no integer separates their slopes, a shear puts both slopes between 0 and 1, and the
   * first row with a point, which also holds the first column, is the same problem with x and y
   * exchanged.
   */
  static @Nullable BigInteger firstColumnBetween(Line bottom, Line top, Budget budget) {
    Deque<Line> columnOfRow = new ArrayDeque<>();
    Line lower = bottom;
    Line upper = top;
    BigInteger x = ZERO;
    while (lower.ceilAt(ZERO).compareTo(upper.floorAt(ZERO)) > 0) {
      budget.check();
      BigInteger height = lower.ceilAt(ZERO);
      BigInteger slope = floorDiv(lower.rise, lower.run);
      lower = lower.less(slope, height);
      upper = upper.less(slope, height);
      if (upper.rise.signum() <= 0) {
        return null;
      }
      if (lower.rise.signum() == 0 || upper.rise.compareTo(upper.run) >= 0) {
        BigInteger tilt = lower.rise.signum() == 0 ? ZERO : ONE;
        x = firstColumnOfOpening(lower.less(tilt, ZERO), upper.less(tilt, ZERO));
        break;
      }
      Line left = upper.inverse();
      upper = lower.inverse();
      lower = left;
      columnOfRow.push(left);
    }
    for (Line column : columnOfRow) {
      budget.check();
      x = column.ceilAt(x);
    }
    return x;
  }

  /** Both lines start between -1 and 0, and they part: the upper reaches 0 or the lower -1. */
  private static BigInteger firstColumnOfOpening(Line lower, Line upper) {
    if (lower.rise.signum() == 0) {
      return upper.inverse().ceilAt(ZERO);
    }
    BigInteger down = lower.negate().inverse().ceilAt(ONE);
    return upper.rise.signum() == 0 ? down : down.min(upper.inverse().ceilAt(ZERO));
  }

  /**
   * Lists the lattice points under the line, in columns 0 to last, that are closer to it than any
   * in an earlier column. They form O(log run) arithmetic progressions, of which only the ends are
   * listed. The steps that close the gap and those that widen it are the two sides of the slope's
   * continued fraction.
   */
  List<IntVector> closerAndCloser(BigInteger last, Budget budget) {
    IntVector point = IntVector.of(ZERO, floorAt(ZERO));
    List<IntVector> points = new ArrayList<>(List.of(point));
    BigInteger gap = offset.mod(run);
    IntVector closing = IntVector.of(ONE, ceilDiv(rise, run));
    BigInteger closes = rise.negate().mod(run);
    IntVector widening = IntVector.of(0, -1);
    BigInteger widens = run;
    BigInteger room = last;
    while (closes.signum() > 0 && closing.get(0).compareTo(room) <= 0) {
      budget.check();
      if (closes.compareTo(gap) <= 0) {
        BigInteger steps = gap.divide(closes);
        if (steps.multiply(closing.get(0)).compareTo(room) > 0) {
          steps = room.divide(closing.get(0));
        }
        point = point.addMultiple(steps, closing);
        points.add(point);
        gap = gap.subtract(steps.multiply(closes));
        room = last.subtract(point.get(0));
      } else {
        BigInteger times = widens.subtract(ONE).divide(closes);
        widening = widening.addMultiple(times, closing);
        widens = widens.subtract(times.multiply(closes));
        times = ceilDiv(closes.subtract(gap), widens).min(closes.divide(widens));
        closing = closing.addMultiple(times, widening);
        closes = closes.subtract(times.multiply(widens));
      }
    }
    return points;
  }
}
