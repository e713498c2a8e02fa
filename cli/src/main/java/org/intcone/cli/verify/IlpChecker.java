package org.intcone.cli.verify;

import static org.intcone.cli.verify.Rejection.require;
import static org.intcone.internal.Numbers.format;
import static org.intcone.internal.Numbers.quote;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Checks the values of an integer program. */
final class IlpChecker implements Checker {
  @Override
  public BigFraction objective(Json problem, Json answer) throws InputException, Rejection {
    Map<String, BigFraction> values = values(problem, answer.field("values").fields());
    int number = 0;
    for (Json constraint : problem.field("constraints").elements()) {
      number++;
      String name = constraint.field("name").text();
      String label = "constraint " + (name.isEmpty() ? number : quote(name));
      requireWithinBounds(evaluate(constraint, values), constraint, label);
    }
    return evaluate(problem.field("objective"), values);
  }

  @Override
  public boolean maximizes(Json problem) throws InputException {
    return problem.field("maximize").bool();
  }

  private static Map<String, BigFraction> values(Json problem, Map<String, Json> given)
      throws InputException, Rejection {
    Map<String, BigFraction> values = new HashMap<>();
    for (Json variable : problem.field("variables").elements()) {
      String name = variable.field("name").text();
      String label = "variable " + quote(name);
      Json stated = given.get(name);
      if (stated == null) {
        throw new Rejection(label + " has no value");
      }
      BigFraction value = stated.number();
      require(
          Numbers.isInteger(value) || !variable.field("integer").bool(),
          label + " is " + format(value) + ", which is not whole");
      requireWithinBounds(value, variable, label);
      values.put(name, value);
    }
    for (String name : given.keySet()) {
      require(values.containsKey(name), "the program has no variable " + quote(name));
    }
    return values;
  }

  private static BigFraction evaluate(Json expression, Map<String, BigFraction> values)
      throws InputException {
    BigFraction sum = expression.number("constant", BigFraction.ZERO);
    for (Map.Entry<String, Json> term : expression.field("terms").fields().entrySet()) {
      BigFraction value = values.get(term.getKey());
      if (value == null) {
        throw term.getValue().error("the program has no variable " + quote(term.getKey()));
      }
      sum = sum.add(term.getValue().number().multiply(value));
    }
    return sum;
  }

  private static void requireWithinBounds(BigFraction value, Json bounded, String label)
      throws InputException, Rejection {
    BigFraction lower = bounded.number("lower", value);
    BigFraction upper = bounded.number("upper", value);
    if (value.compareTo(lower) < 0) {
      throw new Rejection(label + " is " + format(value) + ", below its bound " + format(lower));
    }
    if (value.compareTo(upper) > 0) {
      throw new Rejection(label + " is " + format(value) + ", above its bound " + format(upper));
    }
  }
}
