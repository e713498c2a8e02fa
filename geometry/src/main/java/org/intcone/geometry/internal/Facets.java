package org.intcone.geometry.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;

/**
 * The facets of the hull of a growing set of points and rays. The valid rows a·x ≤ b form a cone of
 * vectors (a, b), which each point cuts; its lines are equalities and its extreme rays are facets.
 */
public final class Facets {
  private final int dimension;
  private final DoubleDescription valid;
  private final List<IntVector> points = new ArrayList<>();

  /** Starts with the empty set. */
  public Facets(int dimension, Budget budget) {
    this.dimension = dimension;
    valid = new DoubleDescription(dimension + 1, budget);
  }

  /** Adds a point. */
  public void addPoint(RatVector point) {
    IntVector lifted = point.numerators().concat(IntVector.of(point.denominator().negate()));
    points.add(lifted);
    valid.cut(lifted);
  }

  /** Adds a direction in which the hull is endless. */
  public void addRay(IntVector ray) {
    valid.cut(ray.concat(IntVector.zero(1)));
  }

  /** Returns each row as (a, b): both halves of each equality, then the facets in sorted order. */
  public List<IntVector> rows() {
    if (points.isEmpty()) {
      return List.of(IntVector.zero(dimension).concat(IntVector.of(BigInteger.ONE.negate())));
    }
    List<IntVector> rows = new ArrayList<>();
    for (IntVector equality : valid.lines()) {
      rows.add(equality);
      rows.add(equality.negate());
    }
    valid.rays().stream().filter(this::touchesPoint).sorted().forEach(rows::add);
    return rows;
  }

  /** The one extreme ray that touches no point stands for 0 ≤ 1. */
  private boolean touchesPoint(IntVector row) {
    return points.stream().anyMatch(point -> point.dot(row).signum() == 0);
  }
}
