package org.intcone.geometry;

import java.math.BigInteger;
import org.intcone.geometry.internal.Row;
import org.intcone.geometry.internal.Simplex;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Status;

/**
 * An exact linear program over free variables and rows a·x ≤ b that remembers its basis: after a
 * new row or with a new objective, the next solve starts where the last one ended. It is mutable
 * and belongs to one thread; {@link #copy()} is cheap. For a single solve, {@link
 * Polyhedron#maximize} is shorter.
 *
 * <p>The method is the revised simplex method, primal and dual, with the integer pivoting of
 * Edmonds (1967): a pivot takes O(n²) operations and one pass over the coefficients that are not 0,
 * and no number grows beyond a minor of the data. Bland's rule (1977) takes over whenever progress
 * stalls, so the method does not cycle.
 */
public final class LinearProgram {
  private final int dimension;
  private final Simplex simplex;
  private IntVector maximized;

  private LinearProgram(Simplex simplex, IntVector maximized) {
    this.dimension = maximized.dimension();
    this.simplex = simplex;
    this.maximized = maximized;
  }

  /** Returns a program with so many free variables and no rows. */
  public static LinearProgram inDimension(int dimension) {
    if (dimension < 0) {
      throw new IllegalArgumentException("the dimension is negative: " + dimension);
    }
    return new LinearProgram(new Simplex(dimension), IntVector.zero(dimension));
  }

  /** Returns a program with the rows of the polyhedron, in their order. */
  public static LinearProgram over(Polyhedron polyhedron) {
    LinearProgram program = inDimension(polyhedron.dimension());
    for (int i = 0; i < polyhedron.a().rows(); i++) {
      program.addRow(polyhedron.a().row(i), polyhedron.b().get(i));
    }
    return program;
  }

  /** Returns the number of variables. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of rows. */
  public int rows() {
    return simplex.rows();
  }

  /** Adds the row a·x ≤ b and returns its index, counted from 0. */
  public int addRow(IntVector a, long b) {
    return addRow(a, BigInteger.valueOf(b));
  }

  /** Adds the row a·x ≤ b and returns its index, counted from 0. */
  public int addRow(IntVector a, BigInteger b) {
    Polyhedron.requireDimension(dimension, a.dimension());
    simplex.add(Row.of(a), b);
    return rows() - 1;
  }

  /** Returns an independent program with the same rows and basis, in O(rows + variables) time. */
  public LinearProgram copy() {
    return new LinearProgram(new Simplex(simplex), maximized);
  }

  /** Maximises the objective. */
  public LpSolution maximize(IntVector objective) {
    return maximize(objective, Limits.none());
  }

  /**
   * Maximises the objective within limits.
   *
   * @throws org.intcone.solve.LimitReachedException on the time limit or an interrupt; a later
   *     solve continues from the basis reached
   */
  public LpSolution maximize(IntVector objective, Limits limits) {
    return solve(objective, false, limits);
  }

  /** Minimises the objective. */
  public LpSolution minimize(IntVector objective) {
    return minimize(objective, Limits.none());
  }

  /**
   * Minimises the objective within limits.
   *
   * @throws org.intcone.solve.LimitReachedException as {@link #maximize(IntVector, Limits)} does
   */
  public LpSolution minimize(IntVector objective, Limits limits) {
    return solve(objective.negate(), true, limits);
  }

  private LpSolution solve(IntVector objective, boolean negated, Limits limits) {
    Polyhedron.requireDimension(dimension, objective.dimension());
    if (!objective.equals(maximized)) {
      maximized = objective;
      simplex.setObjective(Row.of(objective));
    }
    Status status = simplex.solve(Budget.start(limits));
    return new LpSolution(status, new Simplex(simplex), negated);
  }
}
