package org.intcone.binpacking.rectangles.model;

import java.math.BigInteger;

/** Copies of a shape that touch in columns and rows; the sizes are of one copy, as it lies. */
public record Block(
    int shape,
    BigInteger x,
    BigInteger y,
    BigInteger width,
    BigInteger height,
    BigInteger columns,
    BigInteger rows) {
  /** Returns the number of copies. */
  public BigInteger copies() {
    return columns.multiply(rows);
  }

  /** Returns the mirror image in the diagonal. */
  public Block transposed() {
    return new Block(shape, y, x, height, width, rows, columns);
  }

  /** Returns the block of the given extent that starts so many columns and rows further on. */
  public Block part(BigInteger column, BigInteger row, BigInteger across, BigInteger up) {
    return new Block(
        shape,
        x.add(width.multiply(column)),
        y.add(height.multiply(row)),
        width,
        height,
        across,
        up);
  }
}
