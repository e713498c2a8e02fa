package org.intcone.scheduling;

import org.apache.commons.math3.fraction.BigFraction;

/**
 * A stretch of time in which a machine works on one type of job, copy after copy. Without
 * preemption it holds a whole number of copies; with it, a copy may go on in a later run.
 *
 * @param job the name of the job
 * @param start when the run starts
 * @param end when it ends, after its start
 */
public record Run(String job, BigFraction start, BigFraction end) {
  /** Checks that the run ends after it starts. */
  public Run {
    Arguments.positive("the length of a run", end.subtract(start));
  }
}
