package org.intcone.ilp.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intcone.geometry.Polyhedron;
import org.intcone.geometry.VertexForm;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.junit.jupiter.api.Test;

class StructureTheoremTest {
  private static final Limits NONE = Limits.none();

  @Property(seed = "1", tries = 24)
  void lemma6LeavesFewPointsInTheHull(@ForAll long seed) {
    Random random = new Random(seed);
    int d = 1 + Math.floorMod(seed, 3);
    int bits = random.nextBoolean() ? 4 : 70;
    List<IntVector> points =
        Stream.generate(() -> IntVector.generate(d, j -> new BigInteger(bits, random)))
            .limit(12)
            .toList();
    Map<IntVector, BigInteger> weights = weigh(points, random);
    var reduced = StructureTheorem.reduceSupport(weights, NONE);
    assertThat(totals(reduced)).isEqualTo(totals(weights));
    assertThat(reduced.keySet())
        .hasSizeLessThanOrEqualTo(1 << d)
        .allMatch(VertexForm.ofPoints(List.copyOf(weights.keySet())).toPolyhedron()::contains);
  }

  @Property(seed = "2", tries = 24)
  void lemma9LeavesFewSingles(@ForAll long seed) {
    Random random = new Random(seed);
    int d = 1 + Math.floorMod(seed, 3);
    List<IntVector> points =
        Stream.generate(() -> Polytopes.vector(random, d, -40, 40))
            .limit(random.nextInt(1, 6))
            .toList();
    Parallelepiped shape = Parallelepiped.around(points);
    Map<IntVector, BigInteger> weights = weigh(points, random);
    StructuredCombination moved = StructureTheorem.moveToVertices(shape, weights, NONE);
    assertThat(totals(moved.weights())).isEqualTo(totals(weights));
    assertThat(shape.vertices()).containsAll(moved.vertices().keySet());
    assertThat(moved.singles())
        .hasSizeLessThanOrEqualTo(1 << d)
        .doesNotHaveDuplicates()
        .allMatch(point -> shape.contains(point) && !shape.vertices().contains(point));
  }

  @Property(seed = "3", tries = 14)
  void theorem3GivesTheStructuredForm(@ForAll long seed) {
    Random random = new Random(seed);
    int d = 1 + Math.floorMod(seed, 2);
    Polyhedron polytope = Polytopes.draw(random, d, 0, 60);
    List<IntVector> points = new ArrayList<>(Polytopes.points(polytope, 0, 60));
    points.removeIf(point -> random.nextInt(d == 1 ? 4 : 100) > 0);
    Map<IntVector, BigInteger> weights = weigh(points, random);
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

  /** Gives the points weights of very different sizes, up to 60 digits. */
  private static Map<IntVector, BigInteger> weigh(List<IntVector> points, Random random) {
    Map<IntVector, BigInteger> weights = new TreeMap<>();
    points.forEach(
        point ->
            weights.put(point, new BigInteger(random.nextInt(200), random).add(BigInteger.ONE)));
    return weights;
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
