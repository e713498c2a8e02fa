package org.intcone.scheduling;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.intcone.lattice.IntVector;

/** So many machines of one type, each with the same load. */
record Assignment(int machine, BigInteger count, Load load) {
  /** Removes the copies past the demand, which splits at most one assignment for each job. */
  static List<Assignment> trim(List<Assignment> plan, IntVector demand) {
    int dimension = demand.dimension();
    IntVector surplus = total(plan, dimension).subtract(demand);
    List<Assignment> trimmed = plan;
    for (int job = 0; job < dimension; job++) {
      if (surplus.get(job).signum() > 0) {
        trimmed = remove(trimmed, job, surplus.get(job), dimension);
      }
    }
    return trimmed;
  }

  /** Returns the number of copies of each job that the plan runs. */
  static IntVector total(List<Assignment> plan, int dimension) {
    return plan.stream()
        .map(a -> a.load.counts(dimension).multiply(a.count))
        .reduce(IntVector.zero(dimension), IntVector::add);
  }

  private static List<Assignment> remove(
      List<Assignment> plan, int job, BigInteger copies, int dimension) {
    List<Assignment> rest = new ArrayList<>();
    BigInteger left = copies;
    for (Assignment a : plan) {
      BigInteger taken = left.min(a.load.counts(dimension).get(job).multiply(a.count));
      left = left.subtract(taken);
      BigInteger[] share = taken.divideAndRemainder(a.count);
      rest.add(
          new Assignment(a.machine, a.count.subtract(share[1]), a.load.without(job, share[0])));
      if (share[1].signum() > 0) {
        rest.add(new Assignment(a.machine, share[1], a.load.without(job, share[0].add(ONE))));
      }
    }
    return rest;
  }
}
