package org.intcone.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.ilp.cone.Generator;
import org.intcone.ilp.cone.IntegerCone;
import org.intcone.ilp.pattern.Combination;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/**
 * The demand as a sum of loads. Any part of a load is a load, so it is enough to cover the demand.
 * Only the cost objective pays for machines; a tardy copy is a pattern that costs its penalty.
 */
final class LoadCone {
  private LoadCone() {}

  static Result<List<Assignment>> solve(
      Shop shop, List<Windows> windows, Function<Windows, Loads> model, Limits limits) {
    Scheduling problem = shop.problem();
    int dimension = shop.demand().dimension();
    IntegerCone.Builder cone = IntegerCone.inDimension(dimension);
    List<Integer> usable = new ArrayList<>();
    List<Loads> loads = new ArrayList<>();
    for (int i = 0; i < windows.size(); i++) {
      if (shop.fleet(i).signum() > 0 && !windows.get(i).most().isZero()) {
        Machine machine = problem.machines().get(i);
        Loads ofMachine = model.apply(windows.get(i));
        BigFraction cost =
            problem.objective() == Objective.COST ? machine.cost() : BigFraction.ZERO;
        Generator generator = ofMachine.generator().withCost(cost);
        cone.add(machine.count().map(generator::withLimit).orElse(generator));
        usable.add(i);
        loads.add(ofMachine);
      }
    }
    if (problem.objective() == Objective.TARDY) {
      for (int j = 0; j < dimension; j++) {
        Generator tardy = Generator.of(List.of(IntVector.unit(dimension, j)));
        cone.add(tardy.withCost(problem.jobs().get(j).penalty()));
      }
    }
    return cone.sumAtLeast(shop.demand())
        .build()
        .solve(limits)
        .map(sum -> plan(sum, usable, loads));
  }

  private static List<Assignment> plan(Combination sum, List<Integer> usable, List<Loads> loads) {
    List<Assignment> plan = new ArrayList<>();
    for (Combination.Term term : sum.terms()) {
      int g = term.generator();
      if (g < usable.size()) {
        plan.add(new Assignment(usable.get(g), term.count(), loads.get(g).load(term.point())));
      }
    }
    return plan;
  }
}
