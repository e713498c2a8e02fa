package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intcone.solve.Limits;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

class SheetFitTest {
  @Provide
  Arbitrary<SmallCase> tight() {
    return SmallCase.tight();
  }

  @Property(seed = "5", tries = 400)
  void agreesWithBruteForce(@ForAll("tight") SmallCase small) {
    RectanglePacking problem = small.problem();
    for (var result :
        List.of(
            SheetFit.solve(problem, Limits.none()),
            MartelloVigo.innerTree(problem, Limits.none()))) {
      if (small.fitsOneSheet()) {
        assertThat(result.status()).as("%s", small).isEqualTo(Status.OPTIMAL);
        assertThat(Plans.sheets(problem, result)).isLessThanOrEqualTo(ONE);
      } else {
        assertThat(result.status()).as("%s", small).isEqualTo(Status.INFEASIBLE);
      }
    }
  }

  @Test
  void findsThePinwheel() {
    var problem = MartelloVigoTest.pinwheel();
    Plans.assertOptimal(problem, SheetFit.solve(problem, Limits.none()), ONE);
  }

  @Test
  void theSquaresUpToTenNeedTheirKnownRectangle() {
    Plans.assertOptimal(squares(15, 27), SheetFit.solve(squares(15, 27), Limits.none()), ONE);
    assertThat(SheetFit.solve(squares(20, 20), Limits.none()).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(SheetFit.solve(squares(15, 26), Limits.none()).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(SheetFit.solve(squares(15, 27), Limits.of(Duration.ZERO)).status())
        .isEqualTo(Status.UNKNOWN);
  }

  private static RectanglePacking squares(int width, int height) {
    var builder = RectanglePacking.onSheets(width, height);
    IntStream.rangeClosed(1, 10).forEach(side -> builder.add(side, side, 1));
    return builder.build();
  }
}
