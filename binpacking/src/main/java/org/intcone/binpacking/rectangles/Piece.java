package org.intcone.binpacking.rectangles;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Copies of one rectangle in an order.
 *
 * @param width the extent along the width of the sheet, positive
 * @param height the extent along the height of the sheet, positive
 * @param count the number of copies, not negative
 */
public record Piece(BigFraction width, BigFraction height, BigInteger count) {
  /** Checks the signs. */
  public Piece {
    RectanglePacking.requirePositive("piece", width, height);
    if (count.signum() < 0) {
      throw new IllegalArgumentException("a count is negative: " + count);
    }
  }
}
