package org.intcone.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class PlaneHullTest {
  private static final int REACH = 12;
  private static final Polyhedron SQUARE =
      Polyhedron.box(IntVector.of(-REACH, -REACH), IntVector.of(REACH, REACH));

  @Provide
  static Arbitrary<Polyhedron> polygons() {
    return Combinators.combine(
            Polyhedra.evenly(1, 25).flatMap(reach -> Polyhedra.any(2, 5, reach)),
            Arbitraries.of(Polyhedron.space(2), SQUARE))
        .as(Polyhedron::intersect);
  }

  /** Changes of lattice basis, as the steps of a continued fraction. */
  @Provide
  static Arbitrary<IntMatrix> bases() {
    return Polyhedra.oftenHuge(1, 9)
        .map(factor -> IntMatrix.ofRows(factor.concat(IntVector.of(1)), IntVector.of(1, 0)))
        .list()
        .ofSize(3)
        .reduce(IntMatrix.identity(2), (left, right) -> left.multiply(right));
  }

  /**
   * The hull must lie in the polygon, have its rays and hold its points in the square; within the
   * square, that determines it. A huge change of lattice basis must carry the vertices along.
   */
  @Property(seed = "1", tries = 400)
  void agreesWithEnumeration(
      @ForAll("polygons") Polyhedron polygon, @ForAll("bases") IntMatrix map) {
    PlaneHull hull = PlaneHull.of(polygon);
    Polyhedron rows = hull.polyhedron();
    for (int x = -REACH; x <= REACH; x++) {
      for (int y = -REACH; y <= REACH; y++) {
        IntVector point = IntVector.of(x, y);
        if (rows.contains(point) != polygon.contains(point)) {
          throw new AssertionError(point + " in " + polygon + " with " + hull);
        }
      }
    }
    assertThat(hull.vertices()).allMatch(polygon::contains);
    if (!hull.isEmpty()) {
      assertThat(VertexForm.of(rows).rays()).hasSameSizeAs(hull.rays());
      assertThat(VertexForm.of(polygon).rays())
          .allMatch(ray -> Plane.opposesAll(ray, rows.a().toRows()));
      assertThat(hull.rays())
          .allSatisfy(
              ray -> assertThat(rows.a().multiply(ray).toList()).allMatch(v -> v.signum() <= 0));
    }
    if (polygon.a().rank() == 2) {
      checkVertices(polygon, hull, map);
    }
  }

  private static void checkVertices(Polyhedron polygon, PlaneHull hull, IntMatrix map) {
    List<IntVector> vertices = hull.vertices();
    if (vertices.size() < 30) {
      VertexForm form = VertexForm.of(hull.polyhedron());
      assertThat(form.points()).isEqualTo(vertices.stream().map(RatVector::of).sorted().toList());
      assertThat(hull.polyhedron().a().rows()).isEqualTo(form.toPolyhedron().a().rows());
    }
    assertThat(hull.rays()).isEqualTo(hull.isEmpty() ? List.of() : VertexForm.of(polygon).rays());
    for (int i = 2; i < vertices.size(); i++) {
      IntVector corner = vertices.get(i - 1);
      assertThat(Plane.turn(corner.subtract(vertices.get(i - 2)), vertices.get(i).subtract(corner)))
          .isOne();
    }
    PlaneHull skewed = PlaneHull.of(Polyhedron.of(polygon.a().multiply(map), polygon.b()));
    assertThat(skewed.vertices().stream().map(map::multiply))
        .containsExactlyInAnyOrderElementsOf(vertices);
  }

  private static Polyhedron triangle(BigInteger a, BigInteger b, BigInteger capacity) {
    return Polyhedron.space(2)
        .withAtLeast(IntVector.of(1, 0), 0)
        .withAtLeast(IntVector.of(0, 1), 0)
        .withAtMost(IntVector.of(a, b), capacity);
  }

  @Test
  void fibonacciSidesOfAThousandDigitsGiveThousandsOfVertices() {
    List<BigInteger> fibonacci = new ArrayList<>(List.of(BigInteger.ONE, BigInteger.TWO));
    for (int i = 2; i < 4_790; i++) {
      fibonacci.add(fibonacci.get(i - 1).add(fibonacci.get(i - 2)));
    }
    BigInteger a = fibonacci.get(4_788);
    BigInteger b = fibonacci.get(4_789);
    Polyhedron triangle = triangle(a, b, a.multiply(b).subtract(BigInteger.ONE));
    assertThat(PlaneHull.of(triangle).vertices())
        .hasSizeBetween(4_000, 5_000)
        .allMatch(triangle::contains);
  }

  @Provide
  Arbitrary<Polyhedron> fewSides() {
    return Polyhedra.any(2, 4, 9);
  }

  @Property(seed = "2", tries = 40)
  void drawingsAreWellFormedAndNameEachVertex(@ForAll("fewSides") Polyhedron polygon)
      throws Exception {
    PlaneHull hull = PlaneHull.of(polygon);
    String svg = hull.toSvg();
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
    assertThat(svg).doesNotContain("NaN", "Infinity", "=\"-");
    assertThat(hull.vertices()).allMatch(vertex -> svg.contains("<title>" + vertex + "</title>"));
  }
}
