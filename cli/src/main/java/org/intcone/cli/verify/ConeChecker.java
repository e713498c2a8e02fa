package org.intcone.cli.verify;

import static org.intcone.cli.verify.Rejection.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Checks a combination of integer points of polytopes. */
final class ConeChecker implements Checker {
  @Override
  public BigFraction objective(Json problem, Json answer) throws InputException, Rejection {
    int dimension = problem.field("dimension").integer(0, Json.MAX_VALUES);
    List<Json> generators = problem.field("generators").elements();
    List<BigInteger> sum = new ArrayList<>(Collections.nCopies(dimension, BigInteger.ZERO));
    Map<Integer, BigInteger> uses = new HashMap<>();
    BigFraction cost = BigFraction.ZERO;
    int number = 0;
    for (Json pattern : answer.field("patterns").elements()) {
      number++;
      BigInteger index = pattern.field("generator").integer();
      require(
          index.signum() >= 0 && index.compareTo(BigInteger.valueOf(generators.size())) < 0,
          "pattern " + number + " names no generator of the problem");
      Json generator = generators.get(index.intValue());
      BigInteger count = Rejection.count(pattern.field("count"));
      List<BigInteger> point = point(pattern.field("point"));
      require(
          point.size() >= dimension && contains(generator, point),
          "pattern " + number + " is not a point of its generator");
      BigInteger used = uses.merge(index.intValue(), count, BigInteger::add);
      require(
          generator.optional("limit").isEmpty()
              || used.compareTo(generator.field("limit").integer()) <= 0,
          "generator " + index + " is used more often than its limit");
      for (int i = 0; i < dimension; i++) {
        sum.set(i, sum.get(i).add(point.get(i).multiply(count)));
      }
      cost = cost.add(generator.number("cost", BigFraction.ONE).multiply(count));
    }
    require(contains(problem.field("target"), sum), "the sum misses the target");
    return cost;
  }

  /** No plan costs less than nothing, unless a cost is negative. */
  @Override
  public Optional<BigFraction> bound(Json problem, Json answer) throws InputException {
    for (Json generator : problem.field("generators").elements()) {
      if (Numbers.signum(generator.number("cost", BigFraction.ONE)) < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(answer.field("objective").number())
        .filter(cost -> Numbers.signum(cost) == 0);
  }

  private static List<BigInteger> point(Json json) throws InputException, Rejection {
    List<BigInteger> point = new ArrayList<>();
    for (Json coordinate : json.elements()) {
      require(Numbers.isInteger(coordinate.number()), "a point has a coordinate that is not whole");
      point.add(coordinate.integer());
    }
    return point;
  }

  private static boolean contains(Json polyhedron, List<BigInteger> point) throws InputException {
    List<Json> rows = polyhedron.field("A").elements();
    List<Json> limits = polyhedron.field("b").elements();
    if (rows.size() != limits.size()) {
      throw polyhedron.error("A and b differ in length");
    }
    for (int i = 0; i < rows.size(); i++) {
      List<Json> row = rows.get(i).elements();
      BigFraction value = BigFraction.ZERO;
      for (int j = 0; j < Math.min(row.size(), point.size()); j++) {
        value = value.add(row.get(j).number().multiply(point.get(j)));
      }
      if (row.size() != point.size() || value.compareTo(limits.get(i).number()) > 0) {
        return false;
      }
    }
    return true;
  }
}
