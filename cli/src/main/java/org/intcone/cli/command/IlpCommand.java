package org.intcone.cli.command;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.input.Source;
import org.intcone.cli.json.Fields;
import org.intcone.cli.report.TextTable;
import org.intcone.ilp.Assignment;
import org.intcone.ilp.Constraint;
import org.intcone.ilp.IntegerProgram;
import org.intcone.ilp.Linear;
import org.intcone.ilp.ProgramReader;
import org.intcone.ilp.Variable;
import org.intcone.solve.InputException;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/** {@code intcone ilp}: integer programs. */
final class IlpCommand extends SolvingCommand<IntegerProgram, Assignment> {
  IlpCommand() {
    super("Programs in CPLEX LP or MPS format.", List.of());
  }

  @Override
  List<Named<IntegerProgram>> read(Source source) throws InputException {
    return List.of(new Named<>(source.stem(), ProgramReader.parse(source.text(), source.name())));
  }

  @Override
  Result<Assignment> solve(IntegerProgram problem, String method, Limits limits) {
    return problem.solve(limits);
  }

  @Override
  Object problemJson(IntegerProgram problem) {
    return Fields.of("maximize", problem.maximizes())
        .with("objective", expressionJson(problem.objective()))
        .with("variables", problem.variables().stream().map(IlpCommand::variableJson).toList())
        .with("constraints", problem.constraints().stream().map(IlpCommand::rowJson).toList());
  }

  private static Fields expressionJson(Linear expression) {
    Map<String, BigFraction> terms = new LinkedHashMap<>();
    expression.terms().forEach((variable, coefficient) -> terms.put(variable.name(), coefficient));
    return Fields.of("terms", terms).with("constant", expression.constant());
  }

  private static Fields variableJson(Variable variable) {
    return Fields.of("name", variable.name())
        .with("integer", variable.isInteger())
        .with("lower", variable.lower())
        .with("upper", variable.upper());
  }

  private static Fields rowJson(Constraint constraint) {
    return Fields.of("name", constraint.name())
        .withAll(expressionJson(constraint.expression()))
        .with("lower", constraint.lower())
        .with("upper", constraint.upper());
  }

  @Override
  Fields planJson(IntegerProgram problem, Assignment plan) {
    return Fields.of("values", plan.values());
  }

  @Override
  void print(IntegerProgram problem, Assignment plan, PrintWriter out) {
    TextTable table = new TextTable("Variable", ">Value");
    plan.values().forEach(table::add);
    table.print(out);
  }
}
