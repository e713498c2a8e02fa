package org.intcone.ilp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intcone.geometry.Polyhedron;
import org.intcone.geometry.internal.Row;
import org.intcone.geometry.internal.Simplex;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.HermiteForm;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Status;

/**
 * The rows of a program whose first variables are integer, divided by their common factors and
 * rounded, with equalities taken out through the lattice.
 */
final class Presolve {
  private final Polyhedron polyhedron;
  private final int dimension;
  private final int integers;
  private final Budget budget;
  private final Map<IntVector, BigInteger> rows = new LinkedHashMap<>();
  private final List<IntVector> integerEqualities = new ArrayList<>();
  private final Simplex relaxation;
  private IntVector sumOfRows;
  private List<IntVector> directions = List.of();

  Presolve(Polyhedron polyhedron, int integers, Budget budget) {
    this.polyhedron = polyhedron;
    this.dimension = polyhedron.dimension();
    this.integers = integers;
    this.budget = budget;
    relaxation = new Simplex(dimension);
    sumOfRows = IntVector.zero(dimension);
  }

  private void tighten(IntVector normal, BigInteger bound) {
    BigInteger gcd = hasOnlyIntegers(normal) ? normal.gcd() : normal.gcd().gcd(bound);
    if (gcd.compareTo(BigInteger.ONE) <= 0) {
      rows.merge(normal, bound, BigInteger::min);
    } else {
      rows.merge(
          IntVector.generate(dimension, j -> normal.get(j).divide(gcd)),
          Numbers.floorDiv(bound, gcd),
          BigInteger::min);
    }
  }

  private boolean hasOnlyIntegers(IntVector form) {
    return form.slice(integers, dimension).isZero();
  }

  /** Builds the relaxation; false if it is empty or the equalities have no integer solution. */
  boolean run() {
    for (int i = 0; i < polyhedron.a().rows(); i++) {
      budget.check();
      tighten(polyhedron.a().row(i), polyhedron.b().get(i));
    }
    for (Map.Entry<IntVector, BigInteger> row : rows.entrySet()) {
      budget.check();
      if (!load(row.getKey(), row.getValue())) {
        return false;
      }
    }
    return relaxation.solve(budget) == Status.OPTIMAL && splitLattice();
  }

  private boolean load(IntVector normal, BigInteger bound) {
    IntVector opposite = normal.negate();
    if (!bound.negate().equals(rows.get(opposite))) {
      relaxation.add(Row.of(normal), bound);
      sumOfRows = sumOfRows.add(normal);
      return true;
    }
    if (normal.compareTo(opposite) <= 0) {
      return true;
    }
    if (hasOnlyIntegers(normal)) {
      integerEqualities.add(normal.slice(0, integers));
    }
    return relaxation.restrict(Row.of(normal), bound, budget);
  }

  /**
   * Finds lattice coordinates of which the equalities E fix the first and leave the others free:
   * with U·Eᵀ in Hermite form, they are the rows of the inverse of Uᵀ.
   */
  private boolean splitLattice() {
    if (integerEqualities.isEmpty()) {
      directions = IntMatrix.identity(integers).toRows();
      return true;
    }
    HermiteForm form =
        HermiteForm.of(IntMatrix.ofRows(integerEqualities).transpose(), budget.remaining());
    List<IntVector> coordinates =
        HermiteForm.of(form.transform().transpose(), budget.remaining()).transform().toRows();
    directions = coordinates.subList(form.rank(), integers);
    return coordinates.subList(0, form.rank()).stream()
        .map(fixed -> Row.of(fixed).dot(relaxation.point()))
        .allMatch(value -> value.mod(relaxation.determinant()).signum() == 0);
  }

  int integers() {
    return integers;
  }

  /** Returns a copy of the feasible relaxation, with the objective 0. */
  Simplex relaxation() {
    return new Simplex(relaxation);
  }

  /** Returns the coordinates that still have to be made whole. */
  List<IntVector> directions() {
    return directions;
  }

  boolean isBounded() {
    return relaxation.isBounded(sumOfRows, budget);
  }

  /**
   * Returns k such that, if there is a solution, an optimal one is within 2^k of any optimum of the
   * relaxation in each coordinate. Cook, Gerards, Schrijver and Tardos (1986) bound the distance by
   * n times the greatest minor, and Hadamard's inequality bounds that.
   */
  int proximityBits() {
    return rows.keySet().stream()
        .map(row -> (row.dot(row).bitLength() + 1) / 2)
        .sorted(Comparator.reverseOrder())
        .limit(dimension)
        .reduce(BigInteger.valueOf(dimension).bitLength(), Math::addExact);
  }
}
