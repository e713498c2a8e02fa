package org.intcone.binpacking.rectangles;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A piece on a sheet, whose lower left corner is the origin.
 *
 * <p>{@code columns} and {@code rows} are 1 in every plan whose patterns together show at most
 * 100,000 pieces. In a larger plan a placement may stand for a grid of copies, one kerf apart, so
 * that the plan stays short for any count.
 *
 * @param piece the index in {@link RectanglePacking#pieces()}
 * @param x the left edge
 * @param y the lower edge
 * @param width the width of one copy as it lies, which is the piece's height if it was turned
 * @param height the height of one copy as it lies
 * @param columns the number of copies side by side
 * @param rows the number of copies above each other
 */
public record Placement(
    int piece,
    BigFraction x,
    BigFraction y,
    BigFraction width,
    BigFraction height,
    BigInteger columns,
    BigInteger rows) {
  /** Returns the number of copies. */
  public BigInteger copies() {
    return columns.multiply(rows);
  }
}
