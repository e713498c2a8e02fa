package org.intcone.lattice;

import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.internal.Budget;
import org.intcone.solve.Limits;

/**
 * The integer combinations of some linearly independent integer vectors, with lengths measured by a
 * quadratic form, by default the Euclidean one. It is immutable. The methods that take {@link
 * Limits} throw {@link org.intcone.solve.LimitReachedException} on the time limit or an interrupt.
 */
public final class Lattice {
  private static final BigFraction DELTA = new BigFraction(99, 100);

  /**
   * An LLL-reduced basis.
   *
   * @param basis the reduced vectors, as rows
   * @param transform the unimodular U for which the reduced basis is U times the given one
   */
  public record Reduction(IntMatrix basis, IntMatrix transform) {}

  private final IntMatrix basis;

  /** The basis times the form, so that each row gives the scalar product with a basis vector. */
  private final IntMatrix duals;

  private Lattice(IntMatrix basis, IntMatrix duals) {
    this.basis = basis;
    this.duals = duals;
  }

  /** Returns the lattice whose basis is the rows, which must be linearly independent. */
  public static Lattice of(IntMatrix basis) {
    if (basis.rank() < basis.rows()) {
      throw new IllegalArgumentException("the rows are linearly dependent; use generatedBy");
    }
    return ofIndependent(basis);
  }

  static Lattice ofIndependent(IntMatrix basis) {
    return new Lattice(basis, basis);
  }

  /** Returns the lattice that any rows generate, with the basis of their {@link HermiteForm}. */
  public static Lattice generatedBy(IntMatrix rows) {
    HermiteForm hermite = HermiteForm.of(rows);
    return ofIndependent(IntMatrix.generate(hermite.rank(), rows.columns(), hermite.form()::get));
  }

  /**
   * Returns a copy in which x has the squared length x·Q·x, for a symmetric positive definite Q.
   */
  public Lattice withForm(IntMatrix form) {
    if (!form.equals(form.transpose())) {
      throw new IllegalArgumentException("the form is not symmetric");
    }
    GramSchmidt.requirePositiveDefinite(form);
    return new Lattice(basis, basis.multiply(form));
  }

  /** Does {@link #withForm(IntMatrix)} for a rational form. */
  public Lattice withForm(RatMatrix form) {
    return withForm(form.numerators());
  }

  /** Returns the basis, as rows. */
  public IntMatrix basis() {
    return basis;
  }

  /** Tells whether the vector belongs to the lattice. */
  public boolean contains(IntVector vector) {
    return basis.transpose().solve(vector).filter(RatVector::isIntegral).isPresent();
  }

  /** Does {@link #reduce(BigFraction, Limits)} with δ = 99/100 and no limit. */
  public Reduction reduce() {
    return reduce(DELTA, Limits.none());
  }

  /**
   * Reduces the basis after A. K. Lenstra, H. W. Lenstra and Lovász (1982): every Gram–Schmidt
   * coefficient is at most 1/2 in absolute value, and the Lovász condition holds with δ, which must
   * lie strictly between 1/4 and 1. It takes O(n⁴ log B) operations for n vectors of length up to
   * B. Doubles guide a first pass; de Weger's (1987) integer version finishes it, so both
   * conditions hold exactly.
   */
  public Reduction reduce(BigFraction delta, Limits limits) {
    if (delta.compareTo(BigFraction.ONE_QUARTER) <= 0 || delta.compareTo(BigFraction.ONE) >= 0) {
      throw new IllegalArgumentException("delta must lie between 1/4 and 1, not at " + delta);
    }
    return new Reduced(delta, Budget.start(limits)).reduction();
  }

  /** Does {@link #shortestVector(Limits)} with no limit. */
  public IntVector shortestVector() {
    return shortestVector(Limits.none());
  }

  /**
   * Returns a shortest vector other than 0, by exact enumeration on a reduced basis (Schnorr and
   * Euchner 1994). The time is polynomial in the digits and at most 2^O(n²) in the rank n.
   *
   * @throws IllegalStateException if the basis has no vectors
   */
  public IntVector shortestVector(Limits limits) {
    if (basis.rows() == 0) {
      throw new IllegalStateException("the lattice holds only the zero vector");
    }
    return new Reduced(DELTA, Budget.start(limits))
        .search(RatVector.of(IntVector.zero(basis.columns())), Enumeration.Goal.CLOSEST_BUT_ZERO);
  }

  /** Does {@link #closestVector(RatVector, Limits)} with no limit. */
  public IntVector closestVector(RatVector target) {
    return closestVector(target, Limits.none());
  }

  /** Returns a vector nearest to the target, by the method of {@link #shortestVector(Limits)}. */
  public IntVector closestVector(RatVector target, Limits limits) {
    return new Reduced(DELTA, Budget.start(limits)).search(target, Enumeration.Goal.CLOSEST);
  }

  /** Returns the coset of a point, by a reduced basis and Babai's short representative. */
  Diophantine.Solutions coset(IntVector point, Budget budget) {
    Reduced reduced = new Reduced(DELTA, budget);
    IntVector near = reduced.search(RatVector.of(point), Enumeration.Goal.FIRST_REACHED);
    return new Diophantine.Solutions(point.subtract(near), reduced.reduction().basis());
  }

  @Override
  public String toString() {
    return "lattice " + basis;
  }

  private final class Reduced {
    private final Budget budget;
    private final GramSchmidt orthogonal;
    private final IntMatrix transform;

    Reduced(BigFraction delta, Budget budget) {
      this.budget = budget;
      IntMatrix gram = duals.multiply(basis.transpose(), budget);
      IntMatrix rough = new GramSchmidt(gram, budget).roughTransform();
      orthogonal =
          new GramSchmidt(rough.multiply(gram, budget).multiply(rough.transpose(), budget), budget);
      transform = orthogonal.reduce(delta, rough);
    }

    Reduction reduction() {
      return new Reduction(transform.multiply(basis, budget), transform);
    }

    IntVector search(RatVector target, Enumeration.Goal goal) {
      RatVector products = transform.multiply(duals.multiply(target));
      IntVector factors = Enumeration.search(orthogonal, products, goal, budget);
      return basis.transpose().multiply(transform.transpose().multiply(factors));
    }
  }
}
