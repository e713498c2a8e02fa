package org.intcone.scheduling;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** How long one copy of a job takes on a machine, and when it may run. Immutable. */
public final class Timing {
  private final BigFraction time;
  private final BigFraction release;
  private final @Nullable BigFraction deadline;

  private Timing(BigFraction time, BigFraction release, @Nullable BigFraction deadline) {
    this.time = time;
    this.release = release;
    this.deadline = deadline;
  }

  /** Returns a positive processing time, with release 0 and no deadline. */
  public static Timing of(long time) {
    return of(new BigFraction(time));
  }

  /** Returns a positive processing time, with release 0 and no deadline. */
  public static Timing of(BigInteger time) {
    return of(new BigFraction(time));
  }

  /** Returns a positive processing time, with release 0 and no deadline. */
  public static Timing of(BigFraction time) {
    return new Timing(Arguments.positive("the time", time), BigFraction.ZERO, null);
  }

  /** Returns a copy that starts no earlier than the release, which is not negative. */
  public Timing withRelease(long release) {
    return withRelease(new BigFraction(release));
  }

  /** Returns a copy that starts no earlier than the release, which is not negative. */
  public Timing withRelease(BigInteger release) {
    return withRelease(new BigFraction(release));
  }

  /** Returns a copy that starts no earlier than the release, which is not negative. */
  public Timing withRelease(BigFraction release) {
    return new Timing(time, Arguments.notNegative("the release", release), deadline);
  }

  /** Returns a copy that ends no later than the deadline, which is not negative. */
  public Timing withDeadline(long deadline) {
    return withDeadline(new BigFraction(deadline));
  }

  /** Returns a copy that ends no later than the deadline, which is not negative. */
  public Timing withDeadline(BigInteger deadline) {
    return withDeadline(new BigFraction(deadline));
  }

  /** Returns a copy that ends no later than the deadline, which is not negative. */
  public Timing withDeadline(BigFraction deadline) {
    return new Timing(time, release, Arguments.notNegative("the deadline", deadline));
  }

  /** Returns the processing time of one copy. */
  public BigFraction time() {
    return time;
  }

  /** Returns the earliest start. */
  public BigFraction release() {
    return release;
  }

  /** Returns the latest end, if there is one. */
  public Optional<BigFraction> deadline() {
    return Optional.ofNullable(deadline);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timing that
        && Objects.equals(time, that.time)
        && Objects.equals(release, that.release)
        && Objects.equals(deadline, that.deadline);
  }

  @Override
  public int hashCode() {
    return Objects.hash(time, release, deadline);
  }

  @Override
  public String toString() {
    return "time "
        + Numbers.format(time)
        + ", release "
        + Numbers.format(release)
        + (deadline == null ? "" : ", deadline " + Numbers.format(deadline));
  }
}
