package org.intcone.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.intcone.geometry.PlaneHull;
import org.intcone.geometry.Polyhedron;
import org.intcone.geometry.VertexForm;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class IntegerHullTest {
  @Provide
  static Arbitrary<Polyhedron> polytopes() {
    return Arbitraries.of(0, 1, 2, 3).flatMap(Instances::polytopes);
  }

  @Property(seed = "1", tries = 100)
  void agreesWithEnumeration(@ForAll("polytopes") Polyhedron polytope) {
    IntegerHull hull = IntegerHull.of(polytope);
    assertThat(Instances.points(hull.polyhedron())).isEqualTo(Instances.points(polytope));
    assertThat(hull.vertices()).allMatch(polytope::contains);
    assertThat(hull.vertices().stream().map(RatVector::of))
        .containsExactlyElementsOf(VertexForm.of(hull.polyhedron()).points());
    assertThat(hull.rays()).isEmpty();
  }

  @Provide
  static Arbitrary<Polyhedron> polygons() {
    return Combinators.combine(
            Instances.small(2, 12),
            Arbitraries.longs().between(-40, 79).withDistribution(RandomDistribution.uniform()))
        .as((normal, bound) -> Polyhedron.space(2).withAtMost(normal, bound))
        .list()
        .ofMaxSize(4)
        .withSizeDistribution(RandomDistribution.uniform())
        .reduce(Polyhedron.space(2), Polyhedron::intersect);
  }

  @Provide
  static Arbitrary<IntVector> slopes() {
    return Instances.vectors(2, 5);
  }

  @Property(seed = "2", tries = 100)
  void agreesWithThePlaneHullOnATiltedPlane(
      @ForAll("polygons") Polyhedron polygon, @ForAll("slopes") IntVector slope) {
    IntMatrix drop = IntMatrix.of(new long[][] {{1, 0, 0}, {0, 1, 0}});
    Polyhedron tilted =
        Instances.preimage(polygon, drop, IntVector.zero(2))
            .withEquality(slope.concat(IntVector.of(1)), 4);
    PlaneHull plane = PlaneHull.of(polygon);
    IntegerHull hull = IntegerHull.of(tilted);
    assertThat(hull.vertices()).hasSameSizeAs(plane.vertices()).allMatch(tilted::contains);
    assertThat(hull.rays()).hasSameSizeAs(plane.rays());
    if (polygon.a().rank() == 2) {
      assertThat(hull.vertices().stream().map(drop::multiply))
          .containsExactlyInAnyOrderElementsOf(plane.vertices());
    }
  }

  @Test
  void findsTheFewVerticesOfVeryManyPoints() {
    BigInteger k = BigInteger.TEN.pow(30);
    Polyhedron knapsack =
        Instances.orthant(3)
            .withAtMost(
                IntVector.of(2, 2, 3), k.multiply(BigInteger.valueOf(6)).add(BigInteger.ONE));
    IntVector x = IntVector.of(3, 0, 0).multiply(k);
    IntVector y = IntVector.of(0, 3, 0).multiply(k);
    IntVector z = IntVector.of(0, 0, 2).multiply(k);
    assertThat(IntegerHull.of(knapsack).vertices())
        .containsExactlyInAnyOrderElementsOf(
            List.of(
                IntVector.zero(3),
                x,
                y,
                z,
                x.add(IntVector.of(-1, 0, 1)),
                y.add(IntVector.of(0, -1, 1)),
                z.add(IntVector.of(2, 0, -1)),
                z.add(IntVector.of(0, 2, -1))));
  }
}
