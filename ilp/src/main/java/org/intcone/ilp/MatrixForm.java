package org.intcone.ilp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.Polyhedron;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Result;

/** An {@link IntegerProgram} as integer rows, with the integer variables in the first columns. */
final class MatrixForm {
  private final IntegerProgram program;
  private final Budget budget;
  private final Map<Variable, Integer> columns = new HashMap<>();
  private final List<IntVector> rows = new ArrayList<>();
  private final List<BigInteger> bounds = new ArrayList<>();

  MatrixForm(IntegerProgram program, Budget budget) {
    this.program = program;
    this.budget = budget;
    program.variables().stream()
        .sorted(Comparator.comparing(variable -> !variable.isInteger()))
        .forEachOrdered(variable -> columns.put(variable, columns.size()));
  }

  Result<Assignment> solve() {
    try {
      program.variables().forEach(x -> add(new Constraint("", x, x.lower(), x.upper())));
      program.constraints().forEach(this::add);
    } catch (LimitReachedException e) {
      return Result.unknown(null);
    }
    Linear objective = program.objective();
    BigInteger common = Numbers.commonDenominator(objective.terms().values());
    BigInteger scale = program.maximizes() ? common : common.negate();
    return Search.maximize(
            Polyhedron.of(IntMatrix.ofRows(columns.size(), rows), IntVector.of(bounds)),
            (int) program.variables().stream().filter(Variable::isInteger).count(),
            coefficients(objective, scale),
            value -> value.divide(scale).add(objective.constant()),
            budget)
        .map(this::assignment);
  }

  private void add(Constraint constraint) {
    budget.check();
    addSide(constraint.expression(), constraint.lower(), BigInteger.ONE.negate());
    addSide(constraint.expression(), constraint.upper(), BigInteger.ONE);
  }

  private void addSide(Linear expression, Optional<BigFraction> side, BigInteger sign) {
    if (side.isPresent()) {
      BigFraction bound = side.get().subtract(expression.constant());
      BigInteger common = Numbers.commonDenominator(expression.terms().values());
      BigInteger scale = Numbers.lcm(common, bound.getDenominator()).multiply(sign);
      rows.add(coefficients(expression, scale));
      bounds.add(Numbers.scale(bound, scale));
    }
  }

  private IntVector coefficients(Linear expression, BigInteger scale) {
    BigInteger[] row = IntVector.zero(columns.size()).toArray();
    expression.terms().forEach((x, factor) -> row[column(x)] = Numbers.scale(factor, scale));
    return IntVector.of(row);
  }

  private int column(Variable variable) {
    return Objects.requireNonNull(columns.get(variable));
  }

  private Assignment assignment(RatVector point) {
    Map<String, BigFraction> values = new LinkedHashMap<>();
    program.variables().forEach(x -> values.put(x.name(), point.get(column(x))));
    return new Assignment(values);
  }
}
