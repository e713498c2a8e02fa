package org.intcone.cli.verify;

import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.solve.InputException;

/** Checks a timetable. */
final class ScheduleChecker implements Checker {
  @Override
  public BigFraction objective(Json problem, Json answer) throws InputException, Rejection {
    throw answer.error("answers of schedule cannot be checked");
  }
}
