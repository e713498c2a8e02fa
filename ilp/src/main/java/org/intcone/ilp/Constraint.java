package org.intcone.ilp;

import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;

/**
 * The condition lower ≤ expression ≤ upper. {@link Linear#atMost(long)} and its kin make one.
 *
 * @param name a label, or the empty string
 * @param expression what is bounded
 * @param lower the least value, if there is one
 * @param upper the greatest value, if there is one
 */
public record Constraint(
    String name, Linear expression, Optional<BigFraction> lower, Optional<BigFraction> upper) {
  /** Checks that no part is null. */
  public Constraint {
    Objects.requireNonNull(name);
    Objects.requireNonNull(expression);
    Objects.requireNonNull(lower);
    Objects.requireNonNull(upper);
  }

  /** Returns a copy with a label. */
  public Constraint named(String label) {
    return new Constraint(label, expression, lower, upper);
  }

  @Override
  public String toString() {
    String label = name.isEmpty() ? "" : name + ": ";
    if (lower.isPresent() && lower.equals(upper)) {
      return label + expression + " = " + Numbers.format(lower.get());
    }
    return label
        + lower.map(bound -> Numbers.format(bound) + " <= ").orElse("")
        + expression
        + upper.map(bound -> " <= " + Numbers.format(bound)).orElse("");
  }
}
