package org.intcone.ilp.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.cone.Generator;
import org.intcone.ilp.cone.IntegerCone;
import org.intcone.ilp.pattern.Combination;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

/** Cones on which the first guesses fail, so that the answer rests on the pruning of the others. */
class GuessSearchTest {
  /** The cover of the segment from 0 to this length has no vertex at {@link #INNER}. */
  private static final int LENGTH = 24;

  private static final int INNER = 12;

  /**
   * The target is (x, y, z, w). Reeve's simplex supplies x, y and multiples of its height in z,
   * which the relaxation does not see, and steps make up the rest of z. A segment supplies w.
   */
  record Holes(int height, int x, int y, int z, int stepCost, int w, int segments) {
    IntegerCone cone(boolean segmentFirst) {
      IntVector step = IntVector.of(0, 0, 1, 0);
      Polyhedron simplex = Totals.embed(GoemansRothvossTest.reeve(height), 0, 4);
      List<Generator> generators =
          Arrays.asList(
              Generator.of(simplex.withEquality(IntVector.unit(4, 3), 0)),
              Generator.of(Polyhedron.box(step, step)).withCost(stepCost),
              Generator.of(segment()).withLimit(segments));
      Collections.rotate(generators, segmentFirst ? 1 : 0);
      IntegerCone.Builder builder = IntegerCone.inDimension(4);
      generators.forEach(builder::add);
      return builder.sumEquals(IntVector.of(x, y, z, w)).build();
    }

    /** Tries every number of copies of the simplex's top. */
    Optional<BigFraction> leastCost() {
      int pieces = (w + LENGTH - 1) / LENGTH;
      return IntStream.rangeClosed(0, Math.min(Math.min(x, y), z / height))
          .mapToObj(tops -> new BigFraction(x + y - tops + stepCost * (z - tops * height) + pieces))
          .filter(cost -> pieces <= segments)
          .min(BigFraction::compareTo);
    }
  }

  private static Polyhedron segment() {
    return Polyhedron.box(IntVector.zero(4), IntVector.of(0, 0, 0, LENGTH));
  }

  @Provide
  Arbitrary<Holes> holes() {
    return Combinators.combine(
            Arbitraries.of(2, 3, 4),
            Arbitraries.of(1, 2, 3),
            Arbitraries.of(1, 2, 3),
            Arbitraries.of(1, 2, 3, 5, 7),
            Arbitraries.of(1, 2, 3, 9),
            Arbitraries.of(0, 1, INNER, LENGTH + 1),
            Arbitraries.of(1, 2))
        .as(Holes::new);
  }

  @Property(seed = "1", tries = 16)
  void agreesWithBruteForce(@ForAll("holes") Holes holes, @ForAll boolean segmentFirst) {
    IntegerCone cone = holes.cone(segmentFirst);
    List<BigFraction> bounds = new ArrayList<>();
    Limits limits = Limits.none().withListener(progress -> progress.bound().ifPresent(bounds::add));
    Result<Combination> result = GoemansRothvoss.solve(cone, limits);
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(result.objective()).isEqualTo(holes.leastCost());
    if (result.status() == Status.OPTIMAL) {
      BigFraction cost = GoemansRothvossTest.checkedCost(cone, result.solution().orElseThrow());
      assertThat(holes.leastCost()).contains(cost);
      assertThat(bounds).isNotEmpty().allMatch(bound -> bound.compareTo(cost) <= 0);
    }
  }

  /** The optimum lies 1 to 4 above the relaxation: on each single level, and past the last. */
  @Test
  void noLevelOfCostIsSkipped() {
    for (int stepCost = 1; stepCost <= 4; stepCost++) {
      agreesWithBruteForce(new Holes(3, 2, 2, 4, stepCost, INNER, 1), false);
    }
  }

  /** Past the single levels, two vertices of the segment come first, and one single saves 1. */
  @Test
  void aLaterGuessMayGainJustOneUnit() {
    assertThat(ParallelepipedCover.of(segment(), Limits.none()).vertices())
        .doesNotContain(IntVector.of(0, 0, 0, INNER));
    agreesWithBruteForce(new Holes(3, 2, 2, 4, 9, INNER, 2), false);
  }

  /** Only a single reaches the inner point, and the guesses without one come first. */
  @Test
  void theGuessesOfAnEarlierGeneratorGoOnWhenThoseOfALaterOneEnd() {
    agreesWithBruteForce(new Holes(3, 2, 2, 4, 1, INNER, 1), true);
  }
}
