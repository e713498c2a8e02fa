package org.intcone.cli.verify;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** A saved answer that is wrong. */
public final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  Rejection(String reason) {
    super(reason, null, false, false);
  }

  /** Rejects the answer for the given reason, unless the condition holds. */
  static void require(boolean condition, String reason) throws Rejection {
    if (!condition) {
      throw new Rejection(reason);
    }
  }

  /** Reads a count of a plan, which must be whole and at least 1. */
  static BigInteger count(Json count) throws InputException, Rejection {
    BigFraction value = count.number();
    if (!Numbers.isInteger(value) || Numbers.signum(value) <= 0) {
      throw new Rejection(
          "the count " + Numbers.quote(count.text()) + " is not a whole number of at least 1");
    }
    return value.getNumerator();
  }
}
