package org.intcone.binpacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.rectangles.FiniteBestStrip;
import org.intcone.binpacking.rectangles.FiniteFirstFit;
import org.intcone.binpacking.rectangles.MartelloVigo;
import org.intcone.binpacking.rectangles.RectanglePacking;
import org.intcone.binpacking.rectangles.SheetFit;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

/** A method that returns a result does so however early it is stopped, and claims nothing false. */
class StoppedMethodsTest {
  @Test
  void everyNamedMethodAnswersWithoutTimeAndWhenInterrupted() {
    for (Function<Limits, Result<?>> method : methods()) {
      Result<?> late = method.apply(Limits.of(Duration.ZERO));
      Thread.currentThread().interrupt();
      Result<?> interrupted;
      try {
        interrupted = method.apply(Limits.none());
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      for (Result<?> result : List.of(late, interrupted)) {
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.FEASIBLE, Status.UNKNOWN);
        result
            .objective()
            .ifPresent(
                value ->
                    assertThat(result.bound().orElse(BigFraction.ZERO)).isLessThanOrEqualTo(value));
      }
    }
  }

  private static List<Function<Limits, Result<?>>> methods() {
    BinPacking many = new RandomClass(2000, 5000, 10_000).draw(5000, 1);
    BinPacking two = BinPacking.withCapacity(1000).add(57, 600).add(31, 600).build();
    RectanglePacking.Builder builder = RectanglePacking.onSheets(100, 100);
    Random random = new Random(1);
    for (int piece = 0; piece < 300; piece++) {
      builder.add(random.nextInt(1, 7), random.nextInt(1, 7), 1);
    }
    RectanglePacking pieces = builder.build();
    List<Function<Limits, Result<?>>> methods = new ArrayList<>();
    for (Fit fit : Fit.values()) {
      methods.add(limits -> fit.solve(many, limits));
    }
    methods.add(limits -> MartelloToth.solve(many, limits));
    methods.add(limits -> TwoSizes.solve(two, limits));
    methods.add(limits -> FilippiAgnetis.solve(two, limits));
    methods.add(limits -> GoemansRothvossPacking.solve(two, limits));
    methods.add(limits -> FiniteFirstFit.solve(pieces, limits));
    methods.add(limits -> FiniteBestStrip.solve(pieces, limits));
    methods.add(limits -> FiniteBestStrip.solveWithMtp(pieces, limits));
    methods.add(limits -> MartelloVigo.solve(pieces, limits));
    methods.add(limits -> SheetFit.solve(pieces, limits));
    return methods;
  }
}
