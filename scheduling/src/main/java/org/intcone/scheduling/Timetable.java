package org.intcone.scheduling;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * What each of some machines of one type does.
 *
 * @param machine the name of the type
 * @param count how many machines follow this timetable, at least 1
 * @param runs the runs in order of time
 */
public record Timetable(String machine, BigInteger count, List<Run> runs) {
  /** Checks the count and copies the list. */
  public Timetable {
    Arguments.positive("the count", new BigFraction(count));
    runs = List.copyOf(runs);
  }

  /** Returns the end of the last run, or 0 if there is none. */
  public BigFraction end() {
    return runs.isEmpty() ? BigFraction.ZERO : runs.get(runs.size() - 1).end();
  }
}
