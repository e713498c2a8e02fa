package org.intcone.cli.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.input.Source;
import org.intcone.cli.json.Fields;
import org.intcone.cli.json.Json;
import org.intcone.solve.InputException;

/**
 * Writes certificates. Beside the solver's prices they state the order's total price and the bound
 * that follows, so that a later change to any price shows.
 */
public final class Certificates {
  private Certificates() {}

  /** Returns the certificate of a saved {@code pack} or {@code cut} problem, if it has prices. */
  public static Optional<Fields> of(Fields problem, Map<BigFraction, BigInteger> prices) {
    if (prices.isEmpty()) {
      return Optional.empty();
    }
    try {
      Json json = Json.read(new Source("problem", problem.toString().getBytes(UTF_8)));
      boolean cutting = json.optional("stock").isPresent();
      return Optional.of(
          (cutting ? CutChecker.ofCutting(json) : CutChecker.ofPacking(json)).certificate(prices));
    } catch (InputException beyondWhatVerifyReads) {
      return Optional.empty();
    }
  }
}
