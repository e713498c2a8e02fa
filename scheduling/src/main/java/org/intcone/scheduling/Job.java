package org.intcone.scheduling;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A type of job: the number of its copies, and their timing on each type of machine. Immutable. */
public final class Job {
  private final String name;
  private final BigInteger count;
  private final BigFraction penalty;
  private final @Nullable Timing usual;
  private final Map<String, Timing> byMachine;

  private Job(
      String name,
      BigInteger count,
      BigFraction penalty,
      @Nullable Timing usual,
      Map<String, Timing> byMachine) {
    this.name = name;
    this.count = count;
    this.penalty = penalty;
    this.usual = usual;
    this.byMachine = byMachine;
  }

  /** Returns so many copies, possibly none, with penalty 1 and as yet no machine to run on. */
  public static Job of(String name, long count) {
    return of(name, BigInteger.valueOf(count));
  }

  /** Returns so many copies, possibly none, with penalty 1 and as yet no machine to run on. */
  public static Job of(String name, BigInteger count) {
    return new Job(
        Arguments.name(name),
        Arguments.notNegative("the count", count),
        BigFraction.ONE,
        null,
        Map.of());
  }

  /** Returns a copy with this timing on every type of machine that {@link #on} does not name. */
  public Job onAny(Timing timing) {
    return new Job(name, count, penalty, Objects.requireNonNull(timing), byMachine);
  }

  /** Returns a copy with this timing on the named type of machine. */
  public Job on(String machine, Timing timing) {
    Map<String, Timing> timings = new HashMap<>(byMachine);
    timings.put(Arguments.name(machine), Objects.requireNonNull(timing));
    return new Job(name, count, penalty, usual, timings);
  }

  /** Returns a copy with this penalty for each copy left out, which is not negative. */
  public Job withPenalty(long penalty) {
    return withPenalty(new BigFraction(penalty));
  }

  /** Returns a copy with this penalty for each copy left out, which is not negative. */
  public Job withPenalty(BigInteger penalty) {
    return withPenalty(new BigFraction(penalty));
  }

  /** Returns a copy with this penalty for each copy left out, which is not negative. */
  public Job withPenalty(BigFraction penalty) {
    return new Job(name, count, Arguments.notNegative("the penalty", penalty), usual, byMachine);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the number of copies. */
  public BigInteger count() {
    return count;
  }

  /** Returns the penalty of one copy left out, which counts for {@link Objective#TARDY} only. */
  public BigFraction penalty() {
    return penalty;
  }

  /** Returns the timing on the named type of machine, or nothing if it cannot run the job. */
  public Optional<Timing> timing(String machine) {
    return Optional.ofNullable(byMachine.getOrDefault(machine, usual));
  }

  Set<String> namedMachines() {
    return byMachine.keySet();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Job that
        && Objects.equals(name, that.name)
        && Objects.equals(count, that.count)
        && Objects.equals(penalty, that.penalty)
        && Objects.equals(usual, that.usual)
        && Objects.equals(byMachine, that.byMachine);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, count, penalty, usual, byMachine);
  }

  @Override
  public String toString() {
    return name;
  }
}
