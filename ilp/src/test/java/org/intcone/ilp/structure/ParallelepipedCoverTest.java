package org.intcone.ilp.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.IntegerHull;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Limits;
import org.junit.jupiter.api.Test;

class ParallelepipedCoverTest {
  private static final Limits NONE = Limits.none();

  @Property(seed = "1", tries = 24)
  void holdsEveryIntegerPointAndStaysInside(@ForAll long seed) {
    Random random = new Random(seed);
    int dimension = 1 + Math.floorMod(seed, 3);
    int radius = List.of(500, 14, 3).get(dimension - 1);
    Polyhedron polytope = Polytopes.draw(random, dimension, -radius, radius);
    ParallelepipedCover cover = ParallelepipedCover.of(polytope, NONE);
    assertThat(cover.vertices()).allMatch(polytope::contains);
    assertThat(Polytopes.points(polytope, -radius, radius))
        .allMatch(point -> cover.vertices().contains(point) || cover.containing(point).isPresent());
  }

  @Property(seed = "2", tries = 12)
  void hullsFindTheCellsThatListingFinds(@ForAll long seed) {
    int dimension = seed % 5 == 0 ? 3 : 2;
    int radius = dimension == 2 ? 30 : 2;
    Polyhedron polytope = Polytopes.draw(new Random(seed), dimension, -radius, radius);
    SlackCells cells = new SlackCells(polytope, Budget.unlimited());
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
