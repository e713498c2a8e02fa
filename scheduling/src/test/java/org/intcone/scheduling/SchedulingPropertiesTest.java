package org.intcone.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intcone.internal.Numbers;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;

class SchedulingPropertiesTest {
  @Property(seed = "1", tries = 400)
  void everyObjectiveAgreesWithBruteForce(@ForAll long seed) {
    Checks.solves(Sample.draw(new Random(seed), 4, 3), Scheduling::solve);
  }

  @Property(seed = "2", tries = 150)
  void solvingThroughPolytopesAgreesWithBruteForce(@ForAll long seed) {
    Checks.solves(
        Sample.draw(new Random(seed), 3, 3), problem -> Polytopes.solve(problem, Limits.none()));
  }

  @Property(seed = "7", tries = 60)
  void bothMethodsAgreeOnCountsPastTheMachineWord(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger factor = Numbers.floor(Sample.magnitude(random)).add(BigInteger.TEN);
    Scheduling problem = Sample.draw(random, 3, 5).problem(factor);
    Result<Schedule> auto = problem.solve();
    Result<Schedule> polytopes = Polytopes.solve(problem, Limits.none());
    assertThat(auto.objective()).isEqualTo(polytopes.objective());
    assertThat(auto.status()).isEqualTo(polytopes.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    auto.solution().ifPresent(schedule -> Checks.isValid(problem, schedule));
    polytopes.solution().ifPresent(schedule -> Checks.isValid(problem, schedule));
  }

  @Property(seed = "3", tries = 600)
  void everySearchFindsTheBestLoad(@ForAll long seed) throws Effort.Spent {
    Checks.prices(new Random(seed));
  }

  @Property(seed = "4", tries = 100)
  void polytope2HoldsExactlyTheLoadsWithPreemption(@ForAll long seed) {
    Sample sample = draw(seed, 4, true);
    Checks.describes(sample, Polytopes.preemptive(sample.problem(), "m0"));
  }

  @Property(seed = "5", tries = 6)
  void polytope3ProjectsToTheLoadsWithoutPreemption(@ForAll long seed) {
    Sample sample = draw(seed, 2, false);
    Checks.describes(sample, Polytopes.nonPreemptive(sample.problem(), "m0"));
  }

  @Property(seed = "6", tries = 60)
  void givingEachCycleItsJobsLosesNoLoad(@ForAll long seed) {
    Sample sample = draw(seed, 4, false);
    Checks.describes(
        sample, CyclePolytope.reduced(new Shop(sample.problem()).windows("m0", null)).polyhedron());
  }

  private static Sample draw(long seed, int jobs, boolean preemptive) {
    Random random = new Random(seed);
    return Stream.generate(() -> Sample.draw(random, jobs, 2))
        .filter(sample -> sample.preemptive() == preemptive && sample.counts().length == jobs)
        .findFirst()
        .orElseThrow();
  }
}
