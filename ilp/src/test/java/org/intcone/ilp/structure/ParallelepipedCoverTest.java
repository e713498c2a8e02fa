package org.intcone.ilp.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.IntegerHull;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Limits;
import org.junit.jupiter.api.Test;

class ParallelepipedCoverTest {
  private static final Limits NONE = Limits.none();

  private static int radius(int dimension) {
    return List.of(500, 14, 3).get(dimension - 1);
  }

  @Provide
  Arbitrary<Polyhedron> polytopes() {
    return Arbitraries.of(1, 2, 3).flatMap(d -> Polytopes.inCube(d, -radius(d), radius(d)));
  }

  @Property(seed = "1", tries = 24)
  void holdsEveryIntegerPointAndStaysInside(@ForAll("polytopes") Polyhedron polytope) {
    check(ParallelepipedCover.of(polytope, NONE), radius(polytope.dimension()));
  }

  @Property(seed = "3", tries = 12)
  void soDoesThePapersOwnCover(@ForAll("polytopes") Polyhedron polytope) {
    check(ParallelepipedCover.byJohnEllipsoids(polytope, NONE), radius(polytope.dimension()));
  }

  private static void check(ParallelepipedCover cover, int radius) {
    Set<IntVector> vertices = Set.copyOf(cover.vertices());
    assertThat(vertices).allMatch(cover.polytope()::contains);
    assertThat(Polytopes.points(cover.polytope(), -radius, radius))
        .allMatch(point -> vertices.contains(point) || cover.containing(point).isPresent());
  }

  @Provide
  Arbitrary<List<IntVector>> cells() {
    return Arbitraries.of(1, 2, 3, 4)
        .flatMap(d -> Polytopes.vectors(d, -9, 9).list().ofMinSize(1).ofMaxSize(12));
  }

  /** Cells with several contact points need large polytopes, so they are also tried alone. */
  @Property(seed = "4", tries = 40)
  void johnsParallelepipedsCoverAnyCell(@ForAll("cells") List<IntVector> cell) {
    List<Parallelepiped> shapes = JohnCell.cover(cell, Budget.unlimited());
    int d = cell.get(0).dimension();
    assertThat(cell).allMatch(point -> shapes.stream().anyMatch(shape -> shape.contains(point)));
    Set<IntVector> allowed = new HashSet<>();
    for (int stretch : d == 4 ? List.of(2, 3) : List.of(Math.min(d, 2))) {
      cell.forEach(point -> allowed.add(point.subtract(cell.get(0)).multiply(2L * stretch)));
    }
    assertThat(shapes).allMatch(shape -> allowed.containsAll(shape.edges()));
  }

  @Provide
  Arbitrary<Polyhedron> listable() {
    return Arbitraries.frequencyOf(
        Tuple.of(4, Polytopes.inCube(2, -30, 30)), Tuple.of(1, Polytopes.inCube(3, -2, 2)));
  }

  @Property(seed = "2", tries = 12, edgeCases = EdgeCasesMode.NONE)
  void hullsFindTheCellsThatListingFinds(@ForAll("listable") Polyhedron polytope) {
    int dimension = polytope.dimension();
    int radius = dimension == 2 ? 30 : 2;
    SlackCells cells = new SlackCells(polytope, dimension, Budget.unlimited());
    List<List<IntVector>> hulls = new ArrayList<>();
    cells.split(polytope, IntegerHull.of(polytope).vertices(), hulls::add);
    var listed = cells.group(Polytopes.points(polytope, -radius, radius));
    assertThat(hulls).hasSameSizeAs(listed);
    for (List<IntVector> hull : hulls) {
      Parallelepiped shape = Parallelepiped.around(hull);
      assertThat(listed)
          .anyMatch(cell -> cell.containsAll(hull) && cell.stream().allMatch(shape::contains));
    }
  }

  /** Squaring the side squares the number of points, but only doubles its logarithm. */
  @Test
  void growsWithTheSquareOfTheLogarithm() {
    for (int digits : List.of(2, 4, 8)) {
      Polyhedron triangle = Polytopes.triangle(BigInteger.TEN.pow(digits));
      ParallelepipedCover cover = ParallelepipedCover.of(triangle, NONE);
      assertThat(cover.parallelepipeds()).hasSizeLessThan(100 * digits * digits);
      assertThat(cover.vertices()).allMatch(triangle::contains);
    }
  }

  @Test
  void isDrawnAsSvg() throws Exception {
    var cover = ParallelepipedCover.of(Polytopes.triangle(BigInteger.valueOf(500)), NONE);
    var picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(cover.toSvg().getBytes(UTF_8)));
    assertThat(cover.parallelepipeds())
        .filteredOn(shape -> !shape.edges().isEmpty())
        .isNotEmpty()
        .hasSize(picture.getElementsByTagName("polygon").getLength());
  }

  @Test
  void refusesWhatItCannotCover() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ParallelepipedCover.of(Polyhedron.space(2), NONE));
    Polyhedron huge = Polytopes.triangle(BigInteger.TEN.pow(500));
    assertThatThrownBy(() -> ParallelepipedCover.of(huge, Limits.of(Duration.ofMillis(20))))
        .isInstanceOf(LimitReachedException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Parallelepiped.of(
                    IntVector.zero(2), List.of(IntVector.of(1, 2), IntVector.of(2, 4))));
  }
}
