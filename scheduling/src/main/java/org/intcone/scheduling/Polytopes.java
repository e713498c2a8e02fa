package org.intcone.scheduling;

import java.util.List;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.cone.Generator;
import org.intcone.ilp.cone.IntegerCone;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/**
 * The polytopes of Goemans and Rothvoß, <i>Polynomiality for Bin Packing with a Constant Number of
 * Item Types</i> (2013), Appendix A, whose integer points are the loads that one machine can run.
 *
 * <p>Coordinate j counts the copies of job j of the problem, and is 0 if the machine cannot run it.
 * The paper needs whole times and a deadline for every job. Here time is counted in ticks, the
 * greatest unit that divides all processing times and releases, and a job without a deadline gets
 * one so late that all its copies fit after any other work.
 */
public final class Polytopes {
  private Polytopes() {}

  /**
   * Returns polytope (2), the loads that a machine can run with preemption: the jobs whose windows
   * lie in an interval need at most its length. It has O(d²) rows for d jobs. Rows that follow from
   * shorter intervals are left out.
   *
   * @param problem the jobs; its objective and whether it allows preemption do not matter
   * @param machine the name of one of its types of machine
   */
  public static Polyhedron preemptive(Scheduling problem, String machine) {
    return IntervalPolytope.full(windows(problem, machine));
  }

  /**
   * Returns polytope (3), whose integer points project to the loads that a machine can run without
   * preemption. Those loads are not the integer points of any convex set.
   *
   * <p>A timetable is cut into 4d cycles, where d jobs can run on the machine. After the load come
   * the total idle time and then, for each cycle, its end, its idle time, and for each of the d
   * jobs its number of copies and a 0/1 switch that puts the cycle in the job's window. That makes
   * O(d²) variables and rows. Where the paper multiplies a switch by the horizon, this uses the
   * least factor that serves, which keeps the same integer points.
   *
   * @param problem the jobs; its objective and whether it allows preemption do not matter
   * @param machine the name of one of its types of machine
   * @throws IllegalArgumentException if there would be over 2000 variables, as from 16 jobs on
   */
  public static Polyhedron nonPreemptive(Scheduling problem, String machine) {
    return CyclePolytope.full(windows(problem, machine));
  }

  private static Windows windows(Scheduling problem, String machine) {
    if (problem.machines().stream().noneMatch(m -> m.name().equals(machine))) {
      throw new IllegalArgumentException("no machine is named " + Numbers.quote(machine));
    }
    return new Shop(problem).windows(machine, null);
  }

  /**
   * Solves a problem as in Theorems 12 to 14: it hands polytope (2) or (3) of each type of machine
   * to the general solver of {@link IntegerCone}, and bisects on the makespan. It suits a handful
   * of job types; {@link Scheduling#solve} is much faster.
   *
   * <p>There are two departures. The cycles of (3) can be shifted and swapped in so many ways that
   * no search gets through them, so each is given its jobs in advance, in an order that loses no
   * load, and the rows of (2) are added as cuts. And where Theorem 14 bisects on the penalty, a
   * tardy copy is here one more generator, which costs its penalty.
   */
  public static Result<Schedule> solve(Scheduling problem, Limits limits) {
    return new Scheduler(problem, Polytopes::cover, limits).solve();
  }

  /** Any part of a load is a load, so it is enough to cover the demand. */
  private static Result<List<Assignment>> cover(Shop shop, List<Windows> windows, Limits limits) {
    int dimension = shop.demand().dimension();
    List<LoadPolytope> polytopes =
        windows.stream()
            .<LoadPolytope>map(
                w -> w.preemptive() ? new IntervalPolytope(w) : CyclePolytope.reduced(w))
            .toList();
    IntegerCone.Builder cone = IntegerCone.inDimension(dimension).sumAtLeast(shop.demand());
    for (int i = 0; i < windows.size(); i++) {
      Generator loads = Generator.of(polytopes.get(i).polyhedron()).withCost(shop.cost(i));
      cone.add(shop.problem().machines().get(i).count().map(loads::withLimit).orElse(loads));
    }
    for (int j = 0; j < shop.penalties().size(); j++) {
      cone.add(
          Generator.of(List.of(IntVector.unit(dimension, j))).withCost(shop.penalties().get(j)));
    }
    return cone.build()
        .solve(limits)
        .map(
            sum ->
                Formulation.plan(sum, windows.size(), (i, point) -> polytopes.get(i).load(point)));
  }
}
