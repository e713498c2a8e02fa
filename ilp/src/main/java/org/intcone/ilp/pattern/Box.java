package org.intcone.ilp.pattern;

import java.math.BigInteger;
import org.intcone.lattice.IntVector;

/**
 * The integer points between two corners, both included.
 *
 * @param lower the least value of each coordinate
 * @param upper the greatest value of each coordinate
 */
public record Box(IntVector lower, IntVector upper) {
  /** Checks that the corners have one dimension. */
  public Box {
    if (lower.dimension() != upper.dimension()) {
      throw new IllegalArgumentException("the corners of a box differ in dimension");
    }
  }

  /** Returns the box from the origin to the corner. */
  public static Box upTo(IntVector upper) {
    return new Box(IntVector.zero(upper.dimension()), upper);
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return lower.dimension();
  }

  /** Tells whether the box holds no point. */
  public boolean isEmpty() {
    return !contains(lower);
  }

  /** Tells whether the box holds the point, whose further coordinates are ignored. */
  public boolean contains(IntVector point) {
    for (int i = 0; i < dimension(); i++) {
      BigInteger x = point.get(i);
      if (x.compareTo(lower.get(i)) < 0 || x.compareTo(upper.get(i)) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the points that lie in both boxes. */
  public Box intersect(Box other) {
    return new Box(
        IntVector.generate(dimension(), i -> lower.get(i).max(other.lower.get(i))),
        IntVector.generate(dimension(), i -> upper.get(i).min(other.upper.get(i))));
  }

  /** Returns the part of this box in which the coordinate is at least the value. */
  public Box atLeast(int coordinate, BigInteger value) {
    return new Box(lower.with(coordinate, lower.get(coordinate).max(value)), upper);
  }

  /** Returns the part of this box in which the coordinate is at most the value. */
  public Box atMost(int coordinate, BigInteger value) {
    return new Box(lower, upper.with(coordinate, upper.get(coordinate).min(value)));
  }
}
