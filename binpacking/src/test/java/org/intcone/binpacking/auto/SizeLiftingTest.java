package org.intcone.binpacking.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intcone.binpacking.classic.Bins;
import org.intcone.binpacking.vector.SmallVectors;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.junit.jupiter.api.Test;

class SizeLiftingTest {
  @Provide
  static Arbitrary<SmallVectors> orders() {
    return SmallVectors.between(1, 11, 1, 0, 2, 6);
  }

  @Property(seed = "1", tries = 400)
  void thePatternsStayTheSame(@ForAll("orders") SmallVectors small) {
    IntVector sizes = small.whole().sizes().get(0);
    BigInteger capacity = small.whole().capacities().get(0);
    var found =
        SizeLifting.of(
            new WholeOrder(sizes, small.whole().demands(), capacity), Budget.unlimited());
    Assume.that(found.isPresent());
    SizeLifting lifting = found.orElseThrow();
    WholeOrder lifted = lifting.order();
    IntVector grown = lifting.back(lifted.sizes());
    for (IntVector pattern : small.subsets()) {
      assertThat(grown.dot(pattern).compareTo(lifted.capacity()) <= 0)
          .isEqualTo(sizes.dot(pattern).compareTo(capacity) <= 0);
    }
    BoundedPlan solved = AutoPacking.solve(lifted, List.of(), Budget.unlimited());
    BoundedPlan back = lifting.back(solved);
    assertThat(back.prices() == null).isEqualTo(solved.prices() == null);
    assertThat(small.checkedBins(back.plan())).isEqualTo(small.optimum());
    List<Bins> forth = lifting.forth(back.plan());
    assertThat(Bins.total(forth)).isEqualTo(back.bins());
    assertThat(Bins.combination(forth, lifted.types()).sum(lifted.types()))
        .isEqualTo(lifted.demands());
  }

  @Test
  void nearFitsBecomeExact() {
    var order =
        new WholeOrder(
            IntVector.of(699, 500, 300, 199), IntVector.of(1, 2, 1, 1), BigInteger.valueOf(1000));
    WholeOrder lifted = SizeLifting.of(order, Budget.unlimited()).orElseThrow().order();
    assertThat(lifted.sizes()).isEqualTo(IntVector.of(7, 5, 3, 2));
    assertThat(lifted.capacity()).isEqualTo(10);
  }
}
