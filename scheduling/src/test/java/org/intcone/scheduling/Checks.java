package org.intcone.scheduling;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.Lenstra;
import org.intcone.ilp.pattern.Box;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;

/** Comparisons with brute force that the quick properties and the soak share. */
final class Checks {
  private Checks() {}

  static void solves(Sample sample, Function<Scheduling, Result<Schedule>> method) {
    Scheduling problem = sample.problem();
    Result<Schedule> result = method.apply(problem);
    Optional<BigFraction> optimum = new BruteForce(sample).optimum();
    assertThat(result.objective()).as("%s", sample).isEqualTo(optimum);
    assertThat(result.status())
        .as("%s", sample)
        .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    result.solution().ifPresent(schedule -> isValid(problem, schedule));
  }

  static void isValid(Scheduling problem, Schedule schedule) {
    Map<String, BigInteger> done = new HashMap<>(schedule.tardy());
    Map<String, BigInteger> used = new HashMap<>();
    for (Timetable timetable : schedule.timetables()) {
      used.merge(timetable.machine(), timetable.count(), BigInteger::add);
      copies(problem, timetable.machine(), timetable.runs())
          .forEach((job, n) -> done.merge(job, n.multiply(timetable.count()), BigInteger::add));
    }
    assertThat(schedule.tardy().isEmpty() || problem.objective() == Objective.TARDY).isTrue();
    for (Job job : problem.jobs()) {
      assertThat(done.getOrDefault(job.name(), ZERO)).isEqualTo(job.count());
    }
    for (Machine machine : problem.machines()) {
      BigInteger count = used.getOrDefault(machine.name(), ZERO);
      assertThat(count).isLessThanOrEqualTo(machine.count().orElse(count));
    }
  }

  /** Checks the runs of one machine, and returns the copies that they finish. */
  static Map<String, BigInteger> copies(Scheduling problem, String machine, List<Run> runs) {
    Map<String, BigFraction> shares = new HashMap<>();
    BigFraction clock = BigFraction.ZERO;
    for (Run run : runs) {
      Job job =
          problem.jobs().stream().filter(j -> j.name().equals(run.job())).findAny().orElseThrow();
      Timing timing = job.timing(machine).orElseThrow();
      assertThat(run.start())
          .isGreaterThanOrEqualTo(clock)
          .isGreaterThanOrEqualTo(timing.release());
      assertThat(run.end()).isLessThanOrEqualTo(timing.deadline().orElse(run.end()));
      BigFraction share = run.end().subtract(run.start()).divide(timing.time());
      assertThat(problem.isPreemptive() || Numbers.isInteger(share)).isTrue();
      shares.merge(job.name(), share, BigFraction::add);
      clock = run.end();
    }
    assertThat(shares.values()).allMatch(Numbers::isInteger);
    return shares.keySet().stream()
        .collect(Collectors.toMap(job -> job, job -> shares.get(job).getNumerator()));
  }

  /** Asks each search that applies for the best load in a random box at random prices. */
  static void prices(Random random) throws Effort.Spent {
    Sample sample = Sample.draw(random, 5, 3);
    Scheduling problem = sample.problem();
    Windows windows = new Shop(problem).windows("m0", null);
    int d = windows.dimension();
    BigInteger size = Numbers.floor(Sample.magnitude(random)).add(ONE);
    IntVector prices =
        IntVector.generate(
            d,
            j -> size.multiply(draw(random, 12)).add(draw(random, 3)).subtract(size.shiftLeft(1)));
    IntVector upper = IntVector.generate(d, j -> windows.most().get(j).min(draw(random, 9)));
    IntVector lower =
        IntVector.generate(d, j -> upper.get(j).min(draw(random, 3).multiply(draw(random, 2))));
    Box box = new Box(lower, upper);
    answers(
        sample,
        prices,
        box,
        new PricedLoads(windows).best(prices, box, Limits.none()).map(p -> Load.fromPattern(p, d)));

    List<IntVector> maximal = MaximalLoads.of(windows, Budget.unlimited()).orElseThrow();
    IntVector positive = IntVector.generate(d, j -> prices.get(j).abs());
    answers(
        sample,
        positive,
        Box.upTo(windows.most()),
        maximal.stream()
            .map(p -> Load.fromPattern(p, d))
            .max(Comparator.comparing(load -> load.value(positive))));

    IntVector gains = IntVector.generate(d, j -> prices.get(j).abs().add(ONE));
    List<Window> active =
        windows.all().stream().filter(w -> upper.get(w.job()).signum() > 0).toList();
    Budget budget = Budget.unlimited();
    Effort effort = new Effort(Long.MAX_VALUE, budget);
    answers(
        sample,
        gains,
        box,
        LatticeSearch.best(active, sample.preemptive(), gains, box, Long.MAX_VALUE, budget));
    if (!sample.preemptive()) {
      answers(sample, gains, box, SequenceSearch.best(active, gains, box, effort));
    } else if (PreemptiveSearch.suits(active)) {
      answers(sample, gains, box, PreemptiveSearch.best(active, gains, box, effort));
    }
  }

  private static BigInteger draw(Random random, int bound) {
    return BigInteger.valueOf(random.nextInt(bound));
  }

  private static void answers(Sample sample, IntVector prices, Box box, Optional<Load> answer) {
    BruteForce brute = new BruteForce(sample);
    int[] ends = brute.ends(0);
    Optional<BigInteger> best =
        IntStream.range(0, brute.loads)
            .filter(load -> ends[load] < Sample.NEVER)
            .mapToObj(brute::vector)
            .filter(box::contains)
            .map(prices::dot)
            .max(Comparator.naturalOrder());
    assertThat(answer.map(load -> load.value(prices)))
        .as("%s %s %s", sample, prices, box)
        .isEqualTo(best);
    if (answer.isPresent()) {
      Scheduling problem = sample.problem();
      assertThat(box.contains(answer.get().counts(box.dimension()))).isTrue();
      copies(problem, "m0", Dispatcher.runs(problem, "m0", answer.get()));
    }
  }

  /** Checks that the polytope has an integer point over a load exactly if the load is feasible. */
  static void describes(Sample sample, Polyhedron polytope) {
    BruteForce brute = new BruteForce(sample);
    int[] ends = brute.ends(0);
    for (int load = 0; load < brute.loads; load++) {
      Polyhedron fibre = polytope;
      for (int j = 0; j < sample.counts().length; j++) {
        fibre = fibre.withEquality(IntVector.unit(polytope.dimension(), j), brute.count(load, j));
      }
      assertThat(Lenstra.find(fibre, Limits.none()).solution().isPresent())
          .as("%s in %s", brute.vector(load), sample)
          .isEqualTo(ends[load] < Sample.NEVER);
    }
  }
}
