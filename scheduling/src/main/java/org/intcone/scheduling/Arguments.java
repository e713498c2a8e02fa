package org.intcone.scheduling;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;

/** Checks on the arguments of the public factories. */
final class Arguments {
  private Arguments() {}

  static BigFraction notNegative(String what, BigFraction value) {
    if (Numbers.signum(value) < 0) {
      throw new IllegalArgumentException(what + " is negative: " + Numbers.format(value));
    }
    return value;
  }

  static BigInteger notNegative(String what, BigInteger value) {
    return notNegative(what, new BigFraction(value)).getNumerator();
  }

  static BigFraction positive(String what, BigFraction value) {
    if (Numbers.signum(notNegative(what, value)) == 0) {
      throw new IllegalArgumentException(what + " must be positive, not 0");
    }
    return value;
  }

  static String name(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a name is empty");
    }
    return name;
  }
}
