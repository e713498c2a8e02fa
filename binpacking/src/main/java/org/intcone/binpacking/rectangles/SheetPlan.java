package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** Sheets that hold exactly the pieces of a {@link RectanglePacking}, as patterns with counts. */
public final class SheetPlan {
  /**
   * Sheets with one layout.
   *
   * @param placements what each of the sheets holds, and where
   * @param count the number of such sheets
   */
  public record Pattern(List<Placement> placements, BigInteger count) {
    /** Copies the list. */
    public Pattern {
      placements = List.copyOf(placements);
    }

    /** Returns the area of the pieces on one of the sheets. */
    public BigFraction area() {
      return placements.stream()
          .map(p -> p.width().multiply(p.height()).multiply(p.copies()))
          .reduce(BigFraction.ZERO, BigFraction::add);
    }
  }

  private final List<Pattern> patterns;

  SheetPlan(List<Pattern> patterns) {
    this.patterns = List.copyOf(patterns);
  }

  /** Returns the patterns, each used at least once. */
  public List<Pattern> patterns() {
    return patterns;
  }

  /** Returns the number of sheets. */
  public BigInteger sheets() {
    return patterns.stream().map(Pattern::count).reduce(ZERO, BigInteger::add);
  }

  @Override
  public String toString() {
    return sheets() + " sheets in " + patterns.size() + " patterns";
  }
}
