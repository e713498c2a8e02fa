package org.intcone.scheduling;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The answer to a {@link Scheduling} problem. Each copy of a job is either run or tardy.
 *
 * @param timetables what the machines in use do
 * @param tardy the number of copies left out, by name, for each job that has any
 */
public record Schedule(List<Timetable> timetables, Map<String, BigInteger> tardy) {
  /** Copies the collections, keeping their order. */
  public Schedule {
    timetables = List.copyOf(timetables);
    tardy = Collections.unmodifiableMap(new LinkedHashMap<>(tardy));
  }

  /** Returns the number of machines in use. */
  public BigInteger machines() {
    return timetables.stream().map(Timetable::count).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns the time at which the last machine finishes, or 0 if none is in use. */
  public BigFraction makespan() {
    return timetables.stream()
        .map(Timetable::end)
        .max(Comparator.naturalOrder())
        .orElse(BigFraction.ZERO);
  }
}
