package org.intcone.ilp.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.intcone.geometry.Polyhedron;
import org.intcone.geometry.VertexForm;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.junit.jupiter.api.Test;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class StructureTheoremTest {
  private static final Limits NONE = Limits.none();

  private static Arbitrary<BigInteger> ofBits(int bits) {
    return Arbitraries.bigIntegers()
        .between(BigInteger.ZERO, BigInteger.ONE.shiftLeft(bits))
        .withDistribution(RandomDistribution.uniform());
  }

  /** Gives so many points weights of very different sizes, up to 60 digits. */
  private static Arbitrary<Map<IntVector, BigInteger>> weighed(
      Arbitrary<IntVector> points, int fewest, int most) {
    Arbitrary<BigInteger> weight =
        Combinators.combine(
                ofBits(200),
                Arbitraries.integers()
                    .between(0, 200)
                    .withDistribution(RandomDistribution.uniform()))
            .as((digits, kept) -> digits.shiftRight(200 - kept).add(BigInteger.ONE));
    return Combinators.combine(points, weight)
        .as(Map::entry)
        .list()
        .ofMinSize(fewest)
        .ofMaxSize(most)
        .withSizeDistribution(RandomDistribution.uniform())
        .map(
            entries -> {
              Map<IntVector, BigInteger> weights = new TreeMap<>();
              entries.forEach(entry -> weights.put(entry.getKey(), entry.getValue()));
              return weights;
            });
  }

  @Provide
  Arbitrary<Map<IntVector, BigInteger>> manyPoints() {
    return Combinators.combine(Arbitraries.of(1, 2, 3), Arbitraries.of(4, 70))
        .flatAs((d, bits) -> weighed(ofBits(bits).list().ofSize(d).map(IntVector::of), 12, 12));
  }

  @Provide
  Arbitrary<Map<IntVector, BigInteger>> fewPoints() {
    return Arbitraries.of(1, 2, 3).flatMap(d -> weighed(Polytopes.vectors(d, -40, 40), 1, 5));
  }

  record Inside(Polyhedron polytope, Map<IntVector, BigInteger> weights) {}

  @Provide
  Arbitrary<Inside> pointsOfPolytopes() {
    return Arbitraries.of(1, 2)
        .flatMap(d -> Polytopes.inCube(d, 0, 60))
        .flatMap(
            polytope -> {
              List<IntVector> points = Polytopes.points(polytope, 0, 60);
              return points.isEmpty()
                  ? Arbitraries.just(new Inside(polytope, Map.of()))
                  : weighed(Arbitraries.of(points), 0, 40)
                      .map(weights -> new Inside(polytope, weights));
            });
  }

  @Property(seed = "1", tries = 24)
  void lemma6LeavesFewPointsInTheHull(@ForAll("manyPoints") Map<IntVector, BigInteger> weights) {
    int d = weights.keySet().iterator().next().dimension();
    var reduced = StructureTheorem.reduceSupport(weights, NONE);
    assertThat(totals(reduced)).isEqualTo(totals(weights));
    assertThat(reduced.keySet())
        .hasSizeLessThanOrEqualTo(1 << d)
        .allMatch(VertexForm.ofPoints(List.copyOf(weights.keySet())).toPolyhedron()::contains);
  }

  @Property(seed = "2", tries = 24)
  void lemma9LeavesFewSingles(@ForAll("fewPoints") Map<IntVector, BigInteger> weights) {
    List<IntVector> points = List.copyOf(weights.keySet());
    int d = points.get(0).dimension();
    Parallelepiped shape = Parallelepiped.around(points);
    StructuredCombination moved = StructureTheorem.moveToVertices(shape, weights, NONE);
    assertThat(totals(moved.weights())).isEqualTo(totals(weights));
    assertThat(shape.vertices()).containsAll(moved.vertices().keySet());
    assertThat(moved.singles())
        .hasSizeLessThanOrEqualTo(1 << d)
        .doesNotHaveDuplicates()
        .allMatch(point -> shape.contains(point) && !shape.vertices().contains(point));
  }

  @Property(seed = "3", tries = 14)
  void theorem3GivesTheStructuredForm(@ForAll("pointsOfPolytopes") Inside inside) {
    Polyhedron polytope = inside.polytope;
    Map<IntVector, BigInteger> weights = inside.weights;
    int d = polytope.dimension();
    ParallelepipedCover cover = ParallelepipedCover.of(polytope, NONE);
    StructuredCombination form = StructureTheorem.structure(cover, weights, NONE);
    assertThat(totals(form.weights())).isEqualTo(totals(weights));
    assertThat(form.vertices().keySet())
        .hasSizeLessThanOrEqualTo(1 << (2 * d))
        .isSubsetOf(cover.vertices());
    assertThat(form.singles())
        .hasSizeLessThanOrEqualTo(1 << (2 * d))
        .doesNotHaveDuplicates()
        .allMatch(polytope::contains);
  }

  @Test
  void theCentreOfASegmentGoesToItsEnds() {
    Parallelepiped segment = Parallelepiped.of(IntVector.of(0), List.of(IntVector.of(2)));
    var moved =
        StructureTheorem.moveToVertices(
            segment, Map.of(IntVector.of(1), BigInteger.valueOf(7)), NONE);
    assertThat(moved.weights()).hasToString("{(0)=3, (1)=1, (2)=3}");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                StructureTheorem.moveToVertices(
                    segment, Map.of(IntVector.of(3), BigInteger.ONE), NONE));
  }

  /** Returns the weighted sum followed by the total weight. */
  private static List<IntVector> totals(Map<IntVector, BigInteger> weights) {
    assertThat(weights.values()).allMatch(weight -> weight.signum() > 0);
    return weights.entrySet().stream()
        .map(entry -> entry.getKey().concat(IntVector.of(1)).multiply(entry.getValue()))
        .reduce(IntVector::add)
        .stream()
        .toList();
  }
}
