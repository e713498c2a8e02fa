package org.intcone.scheduling;

/** What a {@link Scheduling} problem minimises. */
public enum Objective {
  /** The total cost of the machines used to run every job in time. */
  COST,
  /** The total penalty of the jobs that a given fleet does not run in time, which are left out. */
  TARDY,
  /** The time at which a given fleet has finished every job, keeping any deadlines. */
  MAKESPAN
}
