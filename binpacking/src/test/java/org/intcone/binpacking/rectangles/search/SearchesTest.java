package org.intcone.binpacking.rectangles.search;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intcone.binpacking.rectangles.Plans;
import org.intcone.binpacking.rectangles.SheetPlan;
import org.intcone.binpacking.rectangles.SmallCase;
import org.intcone.binpacking.rectangles.fit.Measures;
import org.intcone.binpacking.rectangles.fit.Meter;
import org.intcone.binpacking.rectangles.fit.Rounding;
import org.intcone.binpacking.rectangles.model.Layout;
import org.intcone.binpacking.rectangles.model.Plan;
import org.intcone.solve.Result;

/** Runs each search alone, from no bound and a sheet for each piece: together they hide faults. */
public class SearchesTest {
  @Provide
  Arbitrary<SmallCase> cases() {
    return SmallCase.any();
  }

  @Property(seed = "8", tries = 150)
  public void eachAloneAgreesWithBruteForce(@ForAll("cases") SmallCase small) {
    BigInteger optimum = small.optimum();
    Plans.assertOptimal(small.problem(), alone(small, AssignmentSearch::new, 100_000), optimum);
    Plans.assertOptimal(small.problem(), alone(small, ConeSearch::new, 100_000), optimum);
    assertThat(Plans.bound(alone(small, PatternBound::new, 100_000)))
        .as("%s", small)
        .isBetween(optimum.subtract(ONE), optimum);
    assertThat(Plans.sheets(small.problem(), alone(small, Dive::new, 20)))
        .isGreaterThanOrEqualTo(optimum);
    assertThat(Plans.sheets(small.problem(), alone(small, RuinRecreate::ofWholeOrder, 20)))
        .isBetween(optimum, optimum.add(ONE));
  }

  private static Result<SheetPlan> alone(
      SmallCase small, Function<SearchContext, Task> search, long nodes) {
    return small.run(
        (order, budget) -> {
          List<Layout> singles =
              order.shapes().stream()
                  .map(s -> new Layout(List.of(s.at(ZERO, ZERO)), s.count()))
                  .toList();
          BigInteger bound = order.shapes().isEmpty() ? ZERO : ONE;
          Incumbent incumbent =
              new Incumbent(new Plan(List.of()), new Plan(singles), bound, budget);
          Rounding rounding = new Rounding(order);
          Measures measures = new Measures(rounding, new Meter(budget));
          assertThat(measures.bound()).isLessThanOrEqualTo(small.optimum());
          TaskScheduler scheduler =
              new TaskScheduler(SearchContext.open(rounding, measures, incumbent, 1, nodes));
          scheduler.add(1, search);
          scheduler.run();
          return incumbent.result();
        });
  }
}
