package org.intcone.scheduling;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A small random problem in ints, and the same problem with its times stretched and shifted.
 *
 * @param times by machine and job: the time (0 if it cannot run), release and deadline (or NEVER)
 * @param fleet the machines of each type, or NEVER for any number
 */
@SuppressWarnings("ArrayRecordComponent")
record Sample(
    Objective objective,
    boolean preemptive,
    int[][][] times,
    int[] counts,
    int[] penalties,
    int[] costs,
    int[] fleet,
    BigFraction unit,
    BigFraction origin) {
  static final int NEVER = 1_000_000;

  static Sample draw(Random random, int mostJobs, int mostCopies) {
    Objective objective = List.of(Objective.values()).get(random.nextInt(3));
    int jobs = 1 + random.nextInt(mostJobs);
    int machines = 1 + random.nextInt(2);
    int[][][] times = new int[machines][jobs][];
    for (int[][] ofMachine : times) {
      Arrays.setAll(ofMachine, j -> timing(random, objective == Objective.MAKESPAN ? 2 : 12));
    }
    int[] fleet = random.ints(machines, 0, 6).toArray();
    Arrays.setAll(
        fleet, i -> objective == Objective.COST && random.nextInt(3) > 0 ? NEVER : fleet[i]);
    return new Sample(
        objective,
        random.nextBoolean(),
        times,
        random.ints(jobs, 0, mostCopies + 1).toArray(),
        random.ints(jobs, 0, 6).toArray(),
        random.ints(machines, 0, 6).toArray(),
        fleet,
        magnitude(random).add(1).divide(1 + random.nextInt(3)),
        magnitude(random).divide(1 + random.nextInt(2)));
  }

  /** Mixes long jobs in wide windows with short ones in narrow windows, which they can surround. */
  private static int[] timing(Random random, int datedOdds) {
    boolean wide = random.nextBoolean();
    int time = random.nextInt(15) == 0 ? 0 : 1 + random.nextInt(wide ? 7 : 2);
    int release = wide ? random.nextInt(4) : 1 + random.nextInt(10);
    int deadline = release + time + (wide ? random.nextInt(14) : random.nextInt(3));
    deadline = random.nextInt(30) == 0 ? release + time / 2 : deadline;
    return new int[] {time, release, random.nextInt(datedOdds) == 0 ? NEVER : deadline};
  }

  /** Returns 0, or a number next to 2^31, 2^53 or 2^63. */
  static BigFraction magnitude(Random random) {
    int bits = new int[] {0, 0, 0, 31, 53, 63}[random.nextInt(6)];
    return bits == 0 ? BigFraction.ZERO : new BigFraction(2).pow(bits).add(random.nextInt(21) - 15);
  }

  BigFraction moment(int time) {
    return unit.multiply(time).add(origin);
  }

  Scheduling problem() {
    return problem(BigInteger.ONE);
  }

  /** Returns the problem with so many times the jobs and the fleet. */
  Scheduling problem(BigInteger factor) {
    Scheduling.Builder builder = Scheduling.minimize(objective).preemptive(preemptive);
    for (int i = 0; i < fleet.length; i++) {
      Machine machine = Machine.of("m" + i).withCost(unit.multiply(costs[i]));
      builder.add(
          fleet[i] == NEVER
              ? machine
              : machine.withCount(factor.multiply(BigInteger.valueOf(fleet[i]))));
    }
    for (int j = 0; j < counts.length; j++) {
      Job job =
          Job.of("j" + j, factor.multiply(BigInteger.valueOf(counts[j])))
              .withPenalty(unit.multiply(penalties[j]));
      for (int i = 0; i < fleet.length; i++) {
        int[] t = times[i][j];
        if (t[0] > 0) {
          Timing timing = Timing.of(unit.multiply(t[0])).withRelease(moment(t[1]));
          job = job.on("m" + i, t[2] == NEVER ? timing : timing.withDeadline(moment(t[2])));
        }
      }
      builder.add(job);
    }
    return builder.build();
  }

  @Override
  public String toString() {
    return Arrays.deepToString(
        new Object[] {objective, preemptive, times, counts, penalties, costs, fleet, unit, origin});
  }
}
