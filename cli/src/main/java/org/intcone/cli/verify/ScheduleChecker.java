package org.intcone.cli.verify;

import static org.intcone.cli.verify.Rejection.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.cli.schedule.ScheduleReader;
import org.intcone.internal.Numbers;
import org.intcone.scheduling.Job;
import org.intcone.scheduling.Machine;
import org.intcone.scheduling.Objective;
import org.intcone.scheduling.Run;
import org.intcone.scheduling.Scheduling;
import org.intcone.scheduling.Timing;
import org.intcone.solve.InputException;

/** Checks timetables against their problem. It shares the reader with the solver, and no more. */
final class ScheduleChecker implements Checker {
  @Override
  public BigFraction objective(Json json, Json answer) throws InputException, Rejection {
    Scheduling problem = ScheduleReader.read(json);
    Tally tally = new Tally(problem);
    int number = 0;
    for (Json pattern : answer.field("patterns").elements()) {
      tally.add(pattern, "pattern " + ++number + ": ");
    }
    BigFraction cost = tally.cost();
    BigFraction penalty = tally.penalty();
    if (answer.optional("tardy").isPresent()) {
      tally.compareTardy(answer.field("tardy"));
    }
    return switch (problem.objective()) {
      case COST -> cost;
      case TARDY -> penalty;
      case MAKESPAN -> tally.makespan;
    };
  }

  /** No objective is negative. */
  @Override
  public Optional<BigFraction> bound(Json problem, Json answer) throws InputException {
    return Optional.of(BigFraction.ZERO).filter(answer.field("objective").number()::equals);
  }

  @Override
  public Optional<String> infeasibility(Json json) throws InputException, Rejection {
    Scheduling problem = ScheduleReader.read(json);
    require(problem.objective() != Objective.TARDY, "leaving every job out is a plan");
    for (Job job : problem.jobs()) {
      if (job.count().signum() > 0 && problem.machines().stream().noneMatch(m -> fits(job, m))) {
        return Optional.of("job " + Numbers.quote(job.name()) + " fits no machine");
      }
    }
    require(
        problem.machines().stream().anyMatch(machine -> machine.count().isPresent()),
        "every job fits a machine, and machines are not limited");
    return Optional.empty();
  }

  private static boolean fits(Job job, Machine machine) {
    return !machine.count().equals(Optional.of(BigInteger.ZERO))
        && job.timing(machine.name()).filter(t -> inTime(t.release().add(t.time()), t)).isPresent();
  }

  private static boolean inTime(BigFraction end, Timing timing) {
    return end.compareTo(timing.deadline().orElse(end)) <= 0;
  }

  /** What the patterns read so far use and deliver. */
  private static final class Tally {
    private final Scheduling problem;
    private final Map<String, Job> jobs = new HashMap<>();
    private final Map<String, BigInteger> left = new HashMap<>();
    private final Map<String, BigInteger> used = new HashMap<>();
    private BigFraction makespan = BigFraction.ZERO;

    Tally(Scheduling problem) {
      this.problem = problem;
      problem.jobs().forEach(job -> jobs.put(job.name(), job));
      problem.jobs().forEach(job -> left.put(job.name(), job.count()));
      problem.machines().forEach(machine -> used.put(machine.name(), BigInteger.ZERO));
    }

    void add(Json pattern, String where) throws InputException, Rejection {
      String machine = pattern.field("machine").text();
      require(used.containsKey(machine), where + "there is no machine " + Numbers.quote(machine));
      BigInteger count = Rejection.count(pattern.field("count"));
      used.merge(machine, count, BigInteger::add);
      Map<String, BigFraction> copies = new LinkedHashMap<>();
      BigFraction clock = BigFraction.ZERO;
      for (Run run : runs(pattern, where)) {
        String subject = where + "job " + Numbers.quote(run.job());
        copies.merge(run.job(), copies(run, machine, subject), BigFraction::add);
        require(clock.compareTo(run.start()) <= 0, subject + " overlaps the run before it");
        clock = run.end();
      }
      for (Map.Entry<String, BigFraction> entry : copies.entrySet()) {
        require(
            Numbers.isInteger(entry.getValue()),
            where + "a copy of job " + Numbers.quote(entry.getKey()) + " is not finished");
        left.merge(
            entry.getKey(), entry.getValue().getNumerator().multiply(count), BigInteger::subtract);
      }
      makespan = Collections.max(List.of(makespan, clock));
    }

    private static List<Run> runs(Json pattern, String where) throws InputException, Rejection {
      List<Run> runs = new ArrayList<>();
      for (Json run : pattern.field("runs").elements()) {
        BigFraction start = run.field("start").number();
        BigFraction end = run.field("end").number();
        require(start.compareTo(end) < 0, where + "a run does not end after its start");
        runs.add(new Run(run.field("job").text(), start, end));
      }
      runs.sort(Comparator.comparing(Run::start));
      return runs;
    }

    private BigFraction copies(Run run, String machine, String subject) throws Rejection {
      Timing timing =
          Optional.ofNullable(jobs.get(run.job()))
              .orElseThrow(() -> new Rejection(subject + " is not in the problem"))
              .timing(machine)
              .orElseThrow(
                  () -> new Rejection(subject + " cannot run on " + Numbers.quote(machine)));
      require(run.start().compareTo(timing.release()) >= 0, subject + " starts before its release");
      require(inTime(run.end(), timing), subject + " ends after its deadline");
      BigFraction copies = run.end().subtract(run.start()).divide(timing.time());
      require(problem.isPreemptive() || Numbers.isInteger(copies), subject + " is interrupted");
      return copies;
    }

    /** Returns the cost of the machines in use, which the fleet must have. */
    BigFraction cost() throws Rejection {
      BigFraction cost = BigFraction.ZERO;
      for (Machine machine : problem.machines()) {
        BigInteger count = used.getOrDefault(machine.name(), BigInteger.ZERO);
        require(
            count.compareTo(machine.count().orElse(count)) <= 0,
            "the plan uses "
                + count
                + " of machine "
                + Numbers.quote(machine.name())
                + ", more than there are");
        cost = cost.add(machine.cost().multiply(count));
      }
      return cost;
    }

    /** Returns the penalty of the copies left out, which only the tardy objective allows. */
    BigFraction penalty() throws Rejection {
      BigFraction penalty = BigFraction.ZERO;
      for (Job job : problem.jobs()) {
        BigInteger count = left.getOrDefault(job.name(), BigInteger.ZERO);
        require(
            count.signum() == 0 || (count.signum() > 0 && problem.objective() == Objective.TARDY),
            "the plan runs "
                + job.count().subtract(count)
                + " of job "
                + Numbers.quote(job.name())
                + ", which has "
                + job.count());
        penalty = penalty.add(job.penalty().multiply(count));
      }
      return penalty;
    }

    void compareTardy(Json tardy) throws InputException, Rejection {
      Map<String, BigInteger> unlisted = new HashMap<>(left);
      for (Json entry : tardy.elements()) {
        unlisted.merge(
            entry.field("job").text(),
            Rejection.count(entry.field("count")).negate(),
            BigInteger::add);
      }
      require(
          unlisted.values().stream().allMatch(count -> count.signum() == 0),
          "the list of tardy jobs differs from the jobs that the plan leaves out");
    }
  }
}
