package org.intcone.geometry;

import java.util.ArrayList;
import java.util.List;
import org.intcone.geometry.internal.DoubleDescription;
import org.intcone.geometry.internal.Facets;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.intcone.solve.Limits;

/**
 * A polyhedron given by points and rays: the convex hull of the points plus all sums of rays with
 * factors that are not negative. Without points it is empty. A line is a ray in both senses.
 *
 * <p>Conversion from and to a {@link Polyhedron} uses the double description method of Motzkin,
 * Raiffa, Thompson and Thrall (1953). It is polynomial in fixed dimension, though m rows in
 * dimension n can have on the order of m^(n/2) vertices. Besides the time limit and an interrupt, a
 * description of more than two million numbers ends it with a {@link
 * org.intcone.solve.LimitReachedException}.
 *
 * @param dimension the number of coordinates
 * @param points the points
 * @param rays the rays
 */
public record VertexForm(int dimension, List<RatVector> points, List<IntVector> rays) {
  /** Copies the lists and checks the dimensions. */
  public VertexForm {
    points = List.copyOf(points);
    rays = IntMatrix.ofRows(dimension, rays).toRows();
    for (RatVector point : points) {
      Polyhedron.requireDimension(dimension, point.dimension());
    }
  }

  /** Returns the convex hull of at least one integer point. */
  public static VertexForm ofPoints(List<IntVector> points) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("at least one point is needed to tell the dimension");
    }
    return new VertexForm(
        points.get(0).dimension(), points.stream().map(RatVector::of).toList(), List.of());
  }

  /**
   * Returns the vertices and extreme rays of a polyhedron, each in sorted order. If it holds a
   * line, it has no vertices, and one point of each minimal face stands in for them.
   */
  public static VertexForm of(Polyhedron polyhedron) {
    return of(polyhedron, Limits.none());
  }

  /** Does {@link #of(Polyhedron)} within limits. */
  public static VertexForm of(Polyhedron polyhedron, Limits limits) {
    int n = polyhedron.dimension();
    DoubleDescription cone = new DoubleDescription(n + 1, Budget.start(limits));
    cone.cut(IntVector.unit(n + 1, n).negate());
    for (int i = 0; i < polyhedron.a().rows(); i++) {
      cone.cut(polyhedron.a().row(i).concat(IntVector.of(polyhedron.b().get(i).negate())));
    }
    List<RatVector> points = new ArrayList<>();
    List<IntVector> rays = new ArrayList<>();
    for (IntVector ray : cone.rays()) {
      if (ray.get(n).signum() > 0) {
        points.add(RatVector.of(ray.slice(0, n), ray.get(n)));
      } else {
        rays.add(ray.slice(0, n));
      }
    }
    for (IntVector line : cone.lines()) {
      rays.add(line.slice(0, n));
      rays.add(line.slice(0, n).negate());
    }
    points.sort(null);
    rays.sort(null);
    return new VertexForm(n, points, points.isEmpty() ? List.of() : rays);
  }

  /** Returns the same set as rows: two for each equality of its affine hull, one for each facet. */
  public Polyhedron toPolyhedron() {
    return toPolyhedron(Limits.none());
  }

  /** Does {@link #toPolyhedron()} within limits. */
  public Polyhedron toPolyhedron(Limits limits) {
    Facets facets = new Facets(dimension, Budget.start(limits));
    rays.forEach(facets::addRay);
    points.forEach(facets::addPoint);
    return Polyhedron.ofAugmented(IntMatrix.ofRows(dimension + 1, facets.rows()));
  }
}
