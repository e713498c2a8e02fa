package org.intcone.geometry;

import java.util.List;
import org.intcone.lattice.IntVector;

/** Directions in the plane. */
final class Plane {
  private Plane() {}

  /** Returns 1 if the second direction lies left of the first, -1 if right, and 0 if neither. */
  static int turn(IntVector from, IntVector to) {
    return from.get(0).multiply(to.get(1)).compareTo(from.get(1).multiply(to.get(0)));
  }

  /** Turns a direction by a right angle, clockwise. */
  static IntVector right(IntVector direction) {
    return IntVector.of(direction.get(1), direction.get(0).negate());
  }

  /** Tells whether the directions lie in an open half-plane. */
  static boolean arePointed(List<IntVector> directions) {
    return directions.stream()
        .anyMatch(first -> directions.stream().allMatch(other -> follows(first, other)));
  }

  private static boolean follows(IntVector first, IntVector other) {
    int turn = turn(first, other);
    return turn > 0 || (turn == 0 && first.dot(other).signum() > 0);
  }

  /** Tells whether a vector makes no acute angle with any of the others. */
  static boolean opposesAll(IntVector vector, List<IntVector> others) {
    return others.stream().allMatch(other -> other.dot(vector).signum() <= 0);
  }
}
