package org.intcone.benchmarks;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intcone.scheduling.Job;
import org.intcone.scheduling.Machine;
import org.intcone.scheduling.Objective;
import org.intcone.scheduling.Scheduling;
import org.intcone.scheduling.Timing;
import org.intcone.solve.Limits;
import org.intcone.solve.Status;

/** Shows how the time to schedule on three machine types grows with job types and with digits. */
public final class Schedules {
  private static final List<String> MACHINES = List.of("A", "B", "C");
  private static final int INSTANCES = 5;

  /** What a table's row solves. Without deadlines, preemption does not shorten a makespan. */
  private record Kind(String name, Objective objective, boolean preemptive) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("cost", Objective.COST, false),
          new Kind("cost, preemptive", Objective.COST, true),
          new Kind("tardy", Objective.TARDY, false),
          new Kind("tardy, preemptive", Objective.TARDY, true),
          new Kind("makespan", Objective.MAKESPAN, false));

  /** The number of job types, of zeros in the number of copies, and of digits in a time. */
  private record Size(int types, int copyDigits, int timeDigits) {}

  private final Limits limits;

  private Schedules(Limits limits) {
    this.limits = limits;
  }

  /** Prints three tables. The one argument, if given, is the limit in seconds (default 60). */
  public static void main(String[] arguments) {
    long seconds = arguments.length == 0 ? 60 : Long.parseLong(arguments[0]);
    Schedules run = new Schedules(Limits.of(Duration.ofSeconds(seconds)));
    KINDS.forEach(kind -> run.cell(kind, new Size(6, 12, 1)));
    System.out.println("Seconds for 5 instances, warm, on one thread: mean (longest)");
    run.table("job types (10^12 copies)", List.of(2, 4, 6, 8, 10, 12), n -> new Size(n, 12, 1));
    run.table("digits of copies (10 job types)", List.of(3, 12, 50, 200), n -> new Size(10, n, 1));
    run.table("digits of times (10 job types)", List.of(1, 2, 9, 30), n -> new Size(10, 12, n));
  }

  private void table(String heading, List<Integer> columns, IntFunction<Size> size) {
    row(heading, columns.stream().map(Object::toString));
    row("---", columns.stream().map(n -> "---"));
    KINDS.forEach(kind -> row(kind.name(), columns.stream().map(n -> cell(kind, size.apply(n)))));
    System.out.println();
  }

  private static void row(String first, Stream<String> cells) {
    System.out.println(cells.collect(Collectors.joining(" | ", "| " + first + " | ", " |")));
  }

  private String cell(Kind kind, Size size) {
    double total = 0;
    double longest = 0;
    int open = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Scheduling problem = draw(kind, size, new Random(seed));
      long start = System.nanoTime();
      open += problem.solve(limits).status() == Status.OPTIMAL ? 0 : 1;
      double seconds = (System.nanoTime() - start) / 1e9;
      total += seconds;
      longest = Math.max(longest, seconds);
    }
    return String.format(Locale.ROOT, "%.2f (%.2f)", total / INSTANCES, longest)
        + (open == 0 ? "" : ", " + open + " not proved");
  }

  /** Times differ by up to a factor of four, and a window holds one to four copies. */
  private static Scheduling draw(Kind kind, Size size, Random random) {
    BigInteger copies = BigInteger.TEN.pow(size.copyDigits());
    BigInteger shortest = BigInteger.TEN.pow(size.timeDigits() - 1).multiply(BigInteger.valueOf(3));
    Scheduling.Builder builder =
        Scheduling.minimize(kind.objective()).preemptive(kind.preemptive());
    for (String name : MACHINES) {
      Machine machine = Machine.of(name).withCost(3 + random.nextInt(7));
      BigInteger fleet = around(copies.divide(BigInteger.valueOf(20)), random);
      builder.add(kind.objective() == Objective.COST ? machine : machine.withCount(fleet));
    }
    for (int j = 0; j < size.types(); j++) {
      BigInteger count = around(copies.divide(BigInteger.valueOf(size.types())), random);
      Job job = Job.of("j" + j, count).withPenalty(1 + random.nextInt(9));
      for (String machine : MACHINES) {
        BigInteger time = shortest.add(below(shortest, 3, random));
        BigInteger release = below(shortest, 4, random);
        BigInteger deadline = release.add(time).add(below(time, 4, random));
        Timing timing = Timing.of(time).withRelease(release);
        job =
            job.on(
                machine,
                kind.objective() == Objective.MAKESPAN ? timing : timing.withDeadline(deadline));
      }
      builder.add(job);
    }
    return builder.build();
  }

  private static BigInteger around(BigInteger mean, Random random) {
    return mean.shiftRight(1).add(below(mean, 1, random));
  }

  private static BigInteger below(BigInteger unit, int factor, Random random) {
    BigInteger bound = unit.multiply(BigInteger.valueOf(factor));
    return new BigInteger(bound.bitLength() + 20, random).mod(bound);
  }
}
