package org.intcone.ilp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.LpSolution;
import org.intcone.geometry.Polyhedron;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

class IntegerProgramTest {
  @Property(seed = "1", tries = 200)
  void mixedProgramsAgreeWithOneLinearProgramForEachIntegerPoint(@ForAll long seed) {
    check(new Random(seed));
  }

  static void check(Random random) {
    int integers = random.nextInt(4);
    int n = integers + random.nextInt(3);
    Polyhedron polyhedron = Instances.polytope(random, n);
    if (n > integers && random.nextBoolean()) {
      polyhedron = withoutRows(polyhedron, 2 * n - random.nextInt(1, 3), 2 * n);
    }
    IntVector gain = Instances.vector(random, n, random.nextInt(4));
    List<Variable> x =
        IntStream.range(0, n)
            .mapToObj(j -> j < integers ? Variable.integer("i" + j) : Variable.continuous("c" + j))
            .toList();
    IntegerProgram.Builder builder = IntegerProgram.minimize(form(gain, x, -7).plus(3));
    x.forEach(builder::include);
    for (int i = 0; i < polyhedron.a().rows(); i++) {
      BigFraction bound = new BigFraction(polyhedron.b().get(i)).divide(-6);
      builder.subjectTo(form(polyhedron.a().row(i), x, -6).atLeast(bound));
    }
    IntegerProgram program = builder.build();
    Result<Assignment> result = program.solve(Limits.none().withNodes(2_000));

    List<LpSolution> fibres = fibres(polyhedron, integers, gain);
    if (fibres.isEmpty() || fibres.get(0).status() == Status.UNBOUNDED) {
      assertThat(result.status())
          .isEqualTo(fibres.isEmpty() ? Status.INFEASIBLE : Status.UNBOUNDED);
      return;
    }
    Optional<BigFraction> best = fibres.stream().map(LpSolution::value).max(BigFraction::compareTo);
    Assignment values = result.solution().orElseThrow();
    RatVector point = RatVector.of(x.stream().map(values::value).toList());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective())
        .isEqualTo(best.map(value -> value.divide(-7).add(3)))
        .contains(values.value(program.objective()));
    assertThat(polyhedron.contains(point)).isTrue();
    assertThat(RatVector.of(point.toList().subList(0, integers)).isIntegral()).isTrue();
  }

  private static Polyhedron withoutRows(Polyhedron polyhedron, int from, int to) {
    Polyhedron rest = Polyhedron.space(polyhedron.dimension());
    for (int i = 0; i < polyhedron.a().rows(); i++) {
      rest =
          i >= from && i < to
              ? rest
              : rest.withAtMost(polyhedron.a().row(i), polyhedron.b().get(i));
    }
    return rest;
  }

  /** Returns the form with these coefficients divided by a number, its last variable first. */
  private static Linear form(IntVector coefficients, List<Variable> x, long divisor) {
    List<Linear> terms = new ArrayList<>();
    for (int j = x.size() - 1; j >= 0; j--) {
      terms.add(x.get(j).times(coefficients.get(j)));
    }
    return Linear.sum(terms).times(new BigFraction(1, divisor));
  }

  private static List<LpSolution> fibres(Polyhedron polyhedron, int integers, IntVector gain) {
    List<LpSolution> feasible = new ArrayList<>();
    for (IntVector fixed : Instances.grid(integers)) {
      Polyhedron fibre = polyhedron;
      for (int j = 0; j < integers; j++) {
        fibre = fibre.withEquality(IntVector.unit(gain.dimension(), j), fixed.get(j));
      }
      feasible.add(fibre.maximize(gain));
    }
    feasible.removeIf(solution -> solution.status() == Status.INFEASIBLE);
    return feasible;
  }

  @Test
  void aWideOptimalFaceAtADegenerateVertexIsRecognised() {
    check(new Random(-5552579986916061465L));
  }

  @Test
  void aContinuousSlackDoesNotHideTheLattice() {
    BigInteger a = BigInteger.TWO.pow(200);
    BigInteger b = BigInteger.valueOf(3).pow(130);
    Variable x = Variable.integer("x").withLower(0);
    Variable y = Variable.integer("y").withLower(0);
    Variable slack = Variable.continuous("slack").withLower(0);
    BigInteger gap = a.multiply(b).subtract(a).subtract(b);
    Result<Assignment> result =
        IntegerProgram.minimize(slack)
            .subjectTo(x.times(a).plus(y.times(b)).plus(slack.times(3)).equalTo(gap))
            .build()
            .solve(Limits.none().withNodes(50));
    assertThat(result).hasToString("optimal, objective 1 / 3, bound 1 / 3");
  }

  @Test
  void modelsReadAsTheyWereWritten() {
    Variable x = Variable.binary("x");
    Variable y = Variable.continuous("y").withUpper(new BigFraction(5, 2));
    IntegerProgram program =
        IntegerProgram.maximize(y.minus(x).plus(1))
            .subjectTo(y.atMost(x.times(9)).named("link"))
            .build();
    assertThat(program).hasToString("maximize y - x + 1 subject to [link: y - 9 x <= 0]");
    assertThat(program.solve().solution().orElseThrow()).hasToString("y = 2.5, x = 1");
    assertThatThrownBy(
            () -> IntegerProgram.feasibility().subjectTo(x.equalTo(Variable.integer("x"))))
        .hasMessage("two variables named 'x' differ in kind or bounds");
  }
}
