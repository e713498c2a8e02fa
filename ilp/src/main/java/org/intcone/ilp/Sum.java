package org.intcone.ilp;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;

/** Every {@link Linear} other than a single variable. */
record Sum(Map<Variable, BigFraction> terms, BigFraction constant) implements Linear {
  Sum {
    Map<Variable, BigFraction> copy = new LinkedHashMap<>(terms);
    copy.values().removeIf(coefficient -> Numbers.signum(coefficient) == 0);
    terms = Collections.unmodifiableMap(copy);
  }

  static Sum of(Collection<? extends Linear> parts) {
    Map<Variable, BigFraction> terms = new LinkedHashMap<>();
    BigFraction constant = BigFraction.ZERO;
    for (Linear part : parts) {
      part.terms().forEach((variable, factor) -> terms.merge(variable, factor, BigFraction::add));
      constant = constant.add(part.constant());
    }
    return new Sum(terms, constant);
  }

  static Sum multiple(Linear linear, BigFraction factor) {
    Map<Variable, BigFraction> terms = new LinkedHashMap<>(linear.terms());
    terms.replaceAll((variable, coefficient) -> coefficient.multiply(factor));
    return new Sum(terms, linear.constant().multiply(factor));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (variable, coefficient) -> {
          appendSign(text, coefficient);
          BigFraction size = coefficient.abs();
          text.append(size.equals(BigFraction.ONE) ? "" : Numbers.format(size) + " ")
              .append(variable);
        });
    if (terms.isEmpty() || Numbers.signum(constant) != 0) {
      appendSign(text, constant);
      text.append(Numbers.format(constant.abs()));
    }
    return text.toString();
  }

  private static void appendSign(StringBuilder text, BigFraction number) {
    if (Numbers.signum(number) < 0) {
      text.append(text.isEmpty() ? "-" : " - ");
    } else if (!text.isEmpty()) {
      text.append(" + ");
    }
  }
}
