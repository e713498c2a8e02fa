package org.intcone.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix of rationals, held as an {@link IntMatrix} over the least common denominator.
 */
public final class RatMatrix {
  private final IntMatrix numerators;
  private final BigInteger denominator;

  private RatMatrix(IntMatrix numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns the matrix with these integer entries. */
  public static RatMatrix of(IntMatrix entries) {
    return new RatMatrix(entries, BigInteger.ONE);
  }

  /** Returns an integer matrix divided by a number other than 0. */
  public static RatMatrix of(IntMatrix numerators, BigInteger denominator) {
    int n = numerators.columns();
    RatVector all =
        RatVector.of(
            IntVector.generate(numerators.rows() * n, k -> numerators.get(k / n, k % n)),
            denominator);
    return new RatMatrix(
        IntMatrix.generate(numerators.rows(), n, (i, j) -> all.numerators().get(i * n + j)),
        all.denominator());
  }

  /** Returns the matrix with these rows, which are equally long. */
  public static RatMatrix ofRows(List<RatVector> rows) {
    BigInteger common =
        rows.stream().map(RatVector::denominator).reduce(BigInteger.ONE, Numbers::lcm);
    return new RatMatrix(
        IntMatrix.ofRows(
            rows.stream()
                .map(row -> row.numerators().multiply(common.divide(row.denominator())))
                .toList()),
        common);
  }

  /** Returns the number of rows. */
  public int rows() {
    return numerators.rows();
  }

  /** Returns the number of columns. */
  public int columns() {
    return numerators.columns();
  }

  /** Returns an entry; rows and columns are counted from 0. */
  public BigFraction get(int row, int column) {
    return new BigFraction(numerators.get(row, column), denominator);
  }

  /** Returns a row. */
  public RatVector row(int index) {
    return RatVector.of(numerators.row(index), denominator);
  }

  /** Returns a column. */
  public RatVector column(int index) {
    return RatVector.of(numerators.column(index), denominator);
  }

  /** Returns this matrix times its {@link #denominator()}. */
  public IntMatrix numerators() {
    return numerators;
  }

  /** Returns the least positive integer that makes every entry whole. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the transpose. */
  public RatMatrix transpose() {
    return new RatMatrix(numerators.transpose(), denominator);
  }

  /** Returns the product with a column vector. */
  public RatVector multiply(RatVector vector) {
    return RatVector.of(
        numerators.multiply(vector.numerators()), denominator.multiply(vector.denominator()));
  }

  /** Returns the product, with this matrix on the left. */
  public RatMatrix multiply(RatMatrix other) {
    return of(numerators.multiply(other.numerators), denominator.multiply(other.denominator));
  }

  /** Returns the determinant of a square matrix. */
  public BigFraction determinant() {
    return new BigFraction(numerators.determinant(), denominator.pow(rows()));
  }

  /** Returns the rank. */
  public int rank() {
    return numerators.rank();
  }

  /** Returns an x with Ax = b, if there is one. */
  public Optional<RatVector> solve(RatVector b) {
    BigFraction scale = new BigFraction(denominator, b.denominator());
    return numerators.solve(b.numerators()).map(x -> x.multiply(scale));
  }

  /** Returns the inverse of a square matrix, unless the matrix is singular. */
  public Optional<RatMatrix> inverse() {
    return numerators.inverse().map(inverse -> inverse.times(denominator));
  }

  private RatMatrix times(BigInteger factor) {
    return of(
        IntMatrix.generate(rows(), columns(), (i, j) -> numerators.get(i, j).multiply(factor)),
        denominator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RatMatrix that
        && denominator.equals(that.denominator)
        && numerators.equals(that.numerators);
  }

  @Override
  public int hashCode() {
    return 31 * numerators.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return IntStream.range(0, rows()).mapToObj(this::row).toList().toString();
  }
}
