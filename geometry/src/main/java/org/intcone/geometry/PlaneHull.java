package org.intcone.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.intcone.internal.Budget;
import org.intcone.lattice.Bezout;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.intcone.solve.Limits;

/**
 * The convex hull of the integer points of a polygon, which may be empty, flat or unbounded.
 *
 * <p>It takes O(m log Δ) arithmetic steps for m distinct rows with numbers up to Δ, the bound of
 * Harvey (1999). Where Harvey cuts off one corner after another, this method works column-wise:
 * Euclid's algorithm on two slopes finds the first and last columns that hold a lattice point, the
 * continued fraction of each side gives the lattice points closest under it, and Graham's scan
 * joins them. That needs no special cases for thin polygons.
 */
public final class PlaneHull {
  private final Polyhedron polygon;
  private final List<IntVector> vertices;
  private final List<IntVector> rays;

  private PlaneHull(Polyhedron polygon, List<IntVector> vertices, List<IntVector> rays) {
    this.polygon = polygon;
    this.vertices = List.copyOf(vertices);
    this.rays = vertices.isEmpty() ? List.of() : List.copyOf(rays);
  }

  /** Computes the hull of a polyhedron of dimension 2. */
  public static PlaneHull of(Polyhedron polygon) {
    return of(polygon, Limits.none());
  }

  /**
   * Computes the hull of a polyhedron of dimension 2 within limits.
   *
   * @throws org.intcone.solve.LimitReachedException on the time limit or an interrupt
   */
  public static PlaneHull of(Polyhedron polygon, Limits limits) {
    Polyhedron.requireDimension(2, polygon.dimension());
    Budget budget = Budget.start(limits);
    List<IntVector> normals = polygon.a().toRows().stream().filter(row -> !row.isZero()).toList();
    if (normals.stream().allMatch(normal -> Plane.turn(normals.get(0), normal) == 0)) {
      return ofStrip(polygon, normals, budget);
    }
    List<IntVector> rays = extremeRays(normals);
    List<IntVector> corners = ColumnScan.vertices(polygon, radius(polygon), budget);
    return new PlaneHull(polygon, rays.isEmpty() ? corners : notOnSquare(corners, rays), rays);
  }

  /** A square of this radius holds every vertex of the polygon plus the sum of its two rays. */
  private static BigInteger radius(Polyhedron polygon) {
    int normalBits = polygon.a().toRows().stream().mapToInt(PlaneHull::bits).max().orElse(0);
    return BigInteger.ONE.shiftLeft(normalBits + bits(polygon.b()) + 2);
  }

  private static int bits(IntVector vector) {
    return vector.toList().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  /** If the normals fit in a half-plane, the rays are at right angles to the outermost two. */
  private static List<IntVector> extremeRays(List<IntVector> normals) {
    List<IntVector> rays = new ArrayList<>();
    for (int sense : new int[] {1, -1}) {
      IntVector outermost = normals.get(0);
      // A second pass gets past a first normal that is exactly opposite the outermost.
      for (int pass = 0; pass < 2; pass++) {
        for (IntVector normal : normals) {
          outermost = Plane.turn(normal, outermost) == sense ? normal : outermost;
        }
      }
      IntVector ray = Plane.right(outermost).multiply(sense);
      if (Plane.opposesAll(ray, normals)) {
        rays.add(ray.primitive());
      }
    }
    return rays.stream().distinct().sorted().toList();
  }

  /** Drops the corners that owe themselves to the square, and starts after the gap they leave. */
  private static List<IntVector> notOnSquare(List<IntVector> corners, List<IntVector> rays) {
    int count = corners.size();
    List<IntVector> kept = new ArrayList<>();
    int gap = 0;
    for (int i = 0; i < count; i++) {
      List<IntVector> directions = new ArrayList<>(rays);
      if (count > 1) {
        directions.add(corners.get((i + 1) % count).subtract(corners.get(i)));
        directions.add(corners.get((i + count - 1) % count).subtract(corners.get(i)));
      }
      if (Plane.arePointed(directions)) {
        kept.add(corners.get(i));
      } else {
        gap = kept.size();
      }
    }
    Collections.rotate(kept, -gap);
    return kept;
  }

  /** All rows are parallel: a line through the origin meets each lattice line of the strip once. */
  private static PlaneHull ofStrip(Polyhedron strip, List<IntVector> normals, Budget budget) {
    IntVector normal = normals.isEmpty() ? IntVector.of(1, 0) : normals.get(0).primitive();
    IntVector along = Plane.right(normal);
    Bezout factors = Bezout.of(normal.get(0), normal.get(1));
    IntVector across = IntVector.of(factors.x(), factors.y());
    List<IntVector> ends = List.of(IntVector.zero(2));
    List<IntVector> rays = new ArrayList<>(List.of(along, along.negate()));
    if (normals.isEmpty()) {
      ends = strip.contains(IntVector.zero(2)) ? ends : List.of();
      rays.addAll(List.of(across, across.negate()));
    } else {
      PlaneHull section = of(strip.withEquality(Plane.right(across), 0), budget.remaining());
      ends = section.vertices;
      rays.addAll(section.rays);
    }
    rays.sort(null);
    return new PlaneHull(strip, ends, rays);
  }

  /** Tells whether the polygon has no integer point. */
  public boolean isEmpty() {
    return vertices.isEmpty();
  }

  /**
   * Returns the vertices anticlockwise; those of a bounded hull start from the lexicographically
   * least. If the hull holds a line, one integer point of each minimal face stands in for them.
   */
  public List<IntVector> vertices() {
    return vertices;
  }

  /** Returns the primitive directions in which the hull is endless; a line is two of them. */
  public List<IntVector> rays() {
    return rays;
  }

  /** Returns the hull as rows, none of them redundant; an equality is two rows. */
  public Polyhedron polyhedron() {
    if (vertices.size() <= 2) {
      return new VertexForm(2, vertices.stream().map(RatVector::of).toList(), rays).toPolyhedron();
    }
    List<IntVector> rows = new ArrayList<>();
    for (int i = 0; i < vertices.size() - (rays.isEmpty() ? 0 : 1); i++) {
      IntVector vertex = vertices.get(i);
      IntVector next = vertices.get((i + 1) % vertices.size());
      IntVector normal = Plane.right(next.subtract(vertex)).primitive();
      rows.add(normal.concat(IntVector.of(normal.dot(vertex))));
    }
    rays.stream()
        .flatMap(ray -> Stream.of(Plane.right(ray), Plane.right(ray).negate()))
        .filter(normal -> Plane.opposesAll(normal, rays))
        .forEach(normal -> rows.add(normal.concat(IntVector.of(support(normal)))));
    return Polyhedron.ofAugmented(IntMatrix.ofRows(rows));
  }

  private BigInteger support(IntVector normal) {
    return normal.dot(vertices.get(0)).max(normal.dot(vertices.get(vertices.size() - 1)));
  }

  /** Draws the polygon and its hull as an SVG document, with the lattice if it is coarse enough. */
  public String toSvg() {
    return new HullDrawing(polygon, this).toSvg();
  }

  @Override
  public String toString() {
    return "vertices " + vertices + (rays.isEmpty() ? "" : ", rays " + rays);
  }
}
