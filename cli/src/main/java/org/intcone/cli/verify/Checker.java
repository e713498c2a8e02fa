package org.intcone.cli.verify;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.solve.InputException;

/** Checks the answers of one command. {@link Verifier} compares its findings with the claims. */
interface Checker {
  /** Checks the answer's plan against the problem, and returns the plan's true objective. */
  BigFraction objective(Json problem, Json answer) throws InputException, Rejection;

  /** Returns a bound that follows from the problem and the answer's certificate, if it has one. */
  default Optional<BigFraction> bound(Json problem, Json answer) throws InputException, Rejection {
    return Optional.empty();
  }

  /**
   * Checks a claim that no plan exists. Returns the reason if it is evident and nothing if only a
   * search can tell; rejects the claim if a plan evidently exists.
   */
  default Optional<String> infeasibility(Json problem) throws InputException, Rejection {
    return Optional.empty();
  }

  /** Tells whether greater objectives are better. */
  default boolean maximizes(Json problem) throws InputException {
    return false;
  }
}
