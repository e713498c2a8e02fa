package org.intcone.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Limits;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
  @Property(seed = "1", tries = 500)
  void everyAnswerCarriesItsProof(@ForAll long seed) {
    check(new Random(seed));
  }

  /** Solves warm after each new row or objective, and checks the certificates afterwards. */
  static void check(Random random) {
    int n = random.nextInt(6);
    int reach = 1 + random.nextInt(5);
    Polyhedron polyhedron = Polyhedra.any(random, n, random.nextInt(10), reach);
    LinearProgram program = LinearProgram.over(polyhedron);
    IntVector objective = IntVector.zero(n);
    for (int round = 0; round < 4; round++) {
      if (random.nextBoolean()) {
        objective = Polyhedra.vector(random, n, 3, random.nextInt(4) == 0);
      }
      LpSolution solution = program.maximize(objective);
      program.copy().minimize(objective);
      Polyhedron more = Polyhedra.any(random, n, 1, reach);
      int index = program.addRow(more.a().row(0), more.b().get(0));
      assertThat(index).isEqualTo(polyhedron.a().rows());
      checkProof(polyhedron, objective, solution);
      polyhedron = polyhedron.withAtMost(more.a().row(0), more.b().get(0));
    }
  }

  private static void checkProof(Polyhedron polyhedron, IntVector objective, LpSolution solution) {
    IntMatrix transposed = polyhedron.a().transpose();
    switch (solution.status()) {
      case OPTIMAL -> {
        RatVector duals = solution.duals();
        assertThat(polyhedron.contains(solution.point())).isTrue();
        assertThat(duals.numerators().toList()).allMatch(y -> y.signum() >= 0);
        assertThat(transposed.multiply(duals)).isEqualTo(RatVector.of(objective));
        assertThat(solution.value())
            .isEqualTo(duals.dot(polyhedron.b()))
            .isEqualTo(solution.point().dot(objective));
        assertThat(solution.basis()).hasSize(polyhedron.a().rank());
        for (int row : solution.basis()) {
          assertThat(solution.point().dot(polyhedron.a().row(row)))
              .isEqualTo(new BigFraction(polyhedron.b().get(row)));
        }
      }
      case UNBOUNDED -> {
        assertThat(polyhedron.contains(solution.point())).isTrue();
        assertThat(polyhedron.a().multiply(solution.ray()).toList()).allMatch(r -> r.signum() <= 0);
        assertThat(objective.dot(solution.ray())).isPositive();
        assertThat(polyhedron.isBounded()).isFalse();
      }
      default -> {
        assertThat(solution.farkas().toList()).allMatch(y -> y.signum() >= 0);
        assertThat(transposed.multiply(solution.farkas()).isZero()).isTrue();
        assertThat(solution.farkas().dot(polyhedron.b())).isNegative();
      }
    }
  }

  @Test
  void bealesCyclingExampleEnds() {
    Polyhedron polyhedron =
        Polyhedron.box(IntVector.zero(4), IntVector.of(9, 9, 1, 9))
            .withAtMost(IntVector.of(1, -32, -4, 36), 0)
            .withAtMost(IntVector.of(1, -24, -1, 6), 0);
    assertThat(polyhedron.minimize(IntVector.of(-3, 80, -2, 24)).value())
        .isEqualTo(new BigFraction(-5));
  }

  @Test
  void aVertexOnVeryManyRowsIsLeftOrProved() {
    Random random = new Random(3);
    for (int round = 0; round < 10; round++) {
      Polyhedron cone = Polyhedron.space(25);
      for (int i = 0; i < 50; i++) {
        cone = cone.withAtMost(Polyhedra.small(random, 25, 1), 0);
      }
      IntVector objective = Polyhedra.small(random, 25, 1);
      checkProof(cone, objective, cone.maximize(objective));
    }
  }

  @Test
  void aStoppedSolveCanBeContinued() {
    LinearProgram program =
        LinearProgram.over(Polyhedron.box(IntVector.of(1, 2), IntVector.of(3, 4)));
    assertThatThrownBy(() -> program.maximize(IntVector.of(1, 1), Limits.of(Duration.ZERO)))
        .isInstanceOf(LimitReachedException.class);
    LpSolution solution = program.maximize(IntVector.of(1, 1));
    assertThat(solution).hasToString("optimal, 7 at (3, 4)");
    assertThatThrownBy(solution::ray).hasMessage("an optimal program has no ray");
  }
}
