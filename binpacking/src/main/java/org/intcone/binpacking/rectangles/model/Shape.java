package org.intcone.binpacking.rectangles.model;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/**
 * Copies of one rectangle.
 *
 * @param id the name by which blocks refer to it, which parts of an order keep
 * @param turns whether a quarter turn is allowed, changes the shape and still fits the sheet
 */
public record Shape(int id, BigInteger width, BigInteger height, BigInteger count, boolean turns) {
  /** The order of the paper: largest area first. */
  public static final Comparator<Shape> LARGEST_FIRST =
      Comparator.comparing(Shape::area).reversed();

  /** Returns the area of one copy. */
  public BigInteger area() {
    return width.multiply(height);
  }

  /** Returns the shape with its sides exchanged. */
  public Shape transposed() {
    return new Shape(id, height, width, count, turns);
  }

  /** Returns so many copies of the shape. */
  public Shape times(BigInteger copies) {
    return new Shape(id, width, height, copies, turns);
  }

  /** Returns the ways in which the shape may lie. */
  public List<Shape> orientations() {
    return turns ? List.of(this, transposed()) : List.of(this);
  }

  /** Tells whether the shape, as it lies, fits a box. */
  public boolean within(BigInteger boxWidth, BigInteger boxHeight) {
    return width.compareTo(boxWidth) <= 0 && height.compareTo(boxHeight) <= 0;
  }

  /** Returns one copy with its lower left corner at a point. */
  public Block at(BigInteger x, BigInteger y) {
    return new Block(id, x, y, width, height, ONE, ONE);
  }
}
