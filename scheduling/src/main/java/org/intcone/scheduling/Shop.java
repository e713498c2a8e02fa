package org.intcone.scheduling;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.jspecify.annotations.Nullable;

/**
 * A problem in whole ticks. The tick divides every processing time and release, so a machine that
 * never waits needlessly starts and ends all work on ticks, and deadlines may be rounded down.
 */
final class Shop {
  private final Scheduling problem;
  private final BigFraction tick;
  private final IntVector demand;
  private final List<BigFraction> penalties;

  Shop(Scheduling problem) {
    this.problem = problem;
    this.demand = IntVector.of(problem.jobs().stream().map(Job::count).toList());
    this.tick = tickOf(problem);
    this.penalties =
        problem.objective() == Objective.TARDY
            ? problem.jobs().stream().map(Job::penalty).toList()
            : List.of();
  }

  private static BigFraction tickOf(Scheduling problem) {
    List<BigFraction> times = new ArrayList<>();
    for (Job job : problem.jobs()) {
      for (Machine machine : problem.machines()) {
        job.timing(machine.name()).ifPresent(t -> times.addAll(List.of(t.time(), t.release())));
      }
    }
    return commonUnit(times);
  }

  /** Returns the greatest number of which all values are whole multiples, if any is not 0. */
  static BigFraction commonUnit(List<BigFraction> values) {
    BigInteger denominator = Numbers.commonDenominator(values);
    BigInteger gcd =
        IntVector.generate(values.size(), k -> Numbers.scale(values.get(k), denominator)).gcd();
    return new BigFraction(gcd.max(ONE), denominator);
  }

  Scheduling problem() {
    return problem;
  }

  IntVector demand() {
    return demand;
  }

  /** Returns the penalty of each job, or none at all if no job may be left out. */
  List<BigFraction> penalties() {
    return penalties;
  }

  /** Returns what the objective charges for one machine of a type. */
  BigFraction cost(int machine) {
    return problem.objective() == Objective.COST
        ? problem.machines().get(machine).cost()
        : BigFraction.ZERO;
  }

  /** Returns the whole ticks in a time. */
  BigInteger ticks(BigFraction time) {
    return Numbers.floor(time.divide(tick));
  }

  BigFraction time(BigInteger ticks) {
    return tick.multiply(ticks);
  }

  /** Returns the number of machines of a type, or as many as there are jobs if that is less. */
  BigInteger fleet(int machine) {
    BigInteger copies = demand.toList().stream().reduce(ZERO, BigInteger::add);
    return problem.machines().get(machine).count().orElse(copies).min(copies);
  }

  /** Returns the windows of each type of machine, which close by the end if one is given. */
  List<Windows> windows(@Nullable BigInteger end) {
    return problem.machines().stream().map(machine -> windows(machine.name(), end)).toList();
  }

  Windows windows(String machine, @Nullable BigInteger end) {
    List<Window> dated = new ArrayList<>();
    List<Window> undated = new ArrayList<>();
    BigInteger[] most = IntVector.zero(demand.dimension()).toArray();
    for (int j = 0; j < most.length; j++) {
      Timing timing = problem.jobs().get(j).timing(machine).orElse(null);
      if (timing == null) {
        continue;
      }
      BigInteger release = ticks(timing.release());
      BigInteger deadline =
          timing.deadline().map(this::ticks).map(d -> end == null ? d : d.min(end)).orElse(end);
      Window window =
          new Window(j, ticks(timing.time()), release, deadline == null ? release : deadline);
      if (deadline == null) {
        undated.add(window);
        most[j] = demand.get(j);
      } else if (window.capacity().signum() > 0) {
        dated.add(window);
        most[j] = demand.get(j).min(window.capacity());
      }
    }
    return new Windows(
        dated, closeLate(dated, undated), IntVector.of(most), problem.isPreemptive());
  }

  private List<Window> closeLate(List<Window> dated, List<Window> undated) {
    BigInteger last =
        Stream.concat(dated.stream(), undated.stream())
            .map(Window::deadline)
            .reduce(ZERO, BigInteger::max);
    BigInteger horizon =
        undated.stream()
            .map(w -> w.time().multiply(demand.get(w.job()).max(ONE)))
            .reduce(last, BigInteger::add);
    return undated.stream()
        .map(w -> w.between(w.release(), horizon))
        .sorted(Window.IN_ORDER)
        .toList();
  }

  /** Turns a plan that may run too many copies into timetables. */
  Schedule schedule(List<Assignment> plan) {
    List<Assignment> trimmed = new ArrayList<>(Assignment.trim(plan, demand));
    trimmed.sort(
        Comparator.comparing(Assignment::machine)
            .thenComparing(Assignment::count, Comparator.reverseOrder()));
    Map<Timetable, BigInteger> counts = new LinkedHashMap<>();
    for (Assignment a : trimmed) {
      String machine = problem.machines().get(a.machine()).name();
      List<Run> runs = Dispatcher.runs(problem, machine, a.load());
      if (!runs.isEmpty()) {
        counts.merge(new Timetable(machine, ONE, runs), a.count(), BigInteger::add);
      }
    }
    List<Timetable> timetables = new ArrayList<>();
    counts.forEach((one, count) -> timetables.add(new Timetable(one.machine(), count, one.runs())));
    IntVector left = demand.subtract(Assignment.total(trimmed, demand.dimension()));
    Map<String, BigInteger> tardy = new LinkedHashMap<>();
    for (int j = 0; j < left.dimension(); j++) {
      if (left.get(j).signum() > 0) {
        tardy.put(problem.jobs().get(j).name(), left.get(j));
      }
    }
    return new Schedule(timetables, tardy);
  }

  /** Returns the objective value of a schedule. */
  BigFraction value(Schedule schedule) {
    return switch (problem.objective()) {
      case MAKESPAN -> schedule.makespan();
      case TARDY ->
          problem.jobs().stream()
              .map(job -> job.penalty().multiply(schedule.tardy().getOrDefault(job.name(), ZERO)))
              .reduce(BigFraction.ZERO, BigFraction::add);
      case COST -> {
        Map<String, BigInteger> used = new HashMap<>();
        schedule.timetables().forEach(t -> used.merge(t.machine(), t.count(), BigInteger::add));
        yield problem.machines().stream()
            .map(machine -> machine.cost().multiply(used.getOrDefault(machine.name(), ZERO)))
            .reduce(BigFraction.ZERO, BigFraction::add);
      }
    };
  }
}
