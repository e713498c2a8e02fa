package org.intcone.cli.verify;

import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.solve.InputException;

/** Checks a packing of rectangles. */
final class Pack2dChecker implements Checker {
  @Override
  public BigFraction objective(Json problem, Json answer) throws InputException, Rejection {
    throw answer.error("answers of pack2d cannot be checked");
  }
}
