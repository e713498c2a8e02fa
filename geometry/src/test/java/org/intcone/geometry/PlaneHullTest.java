package org.intcone.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class PlaneHullTest {
  private static final int REACH = 12;
  private static final Polyhedron SQUARE =
      Polyhedron.box(IntVector.of(-REACH, -REACH), IntVector.of(REACH, REACH));

  @Property(seed = "1", tries = 400)
  void agreesWithEnumeration(@ForAll long seed) {
    check(new Random(seed));
  }

  /**
   * The hull must lie in the polygon, have its rays and hold its points in the square; within the
   * square, that determines it. A huge change of lattice basis must carry the vertices along.
   */
  static void check(Random random) {
    Polyhedron polygon = Polyhedra.any(random, 2, random.nextInt(6), 1 + random.nextInt(25));
    polygon = random.nextBoolean() ? polygon.intersect(SQUARE) : polygon;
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
      checkVertices(polygon, hull, random);
    }
  }

  private static void checkVertices(Polyhedron polygon, PlaneHull hull, Random random) {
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
    IntMatrix map = IntMatrix.identity(2);
    for (int step = 0; step < 3; step++) {
      IntVector factor = Polyhedra.vector(random, 1, 9, true);
      map = map.multiply(IntMatrix.ofRows(factor.concat(IntVector.of(1)), IntVector.of(1, 0)));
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

  @Property(seed = "2", tries = 40)
  void drawingsAreWellFormedAndNameEachVertex(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    PlaneHull hull = PlaneHull.of(Polyhedra.any(random, 2, random.nextInt(5), 9));
    String svg = hull.toSvg();
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
    assertThat(svg).doesNotContain("NaN", "Infinity", "=\"-");
    assertThat(hull.vertices()).allMatch(vertex -> svg.contains("<title>" + vertex + "</title>"));
  }
}
