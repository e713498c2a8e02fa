package org.intcone.binpacking.panels.bound;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.intcone.binpacking.panels.model.Order;
import org.junit.jupiter.api.Test;

class PriceBoundTest {
  @Test
  void theTotalCountsEveryCopyOfEveryShape() {
    Order order =
        new Order(
            List.of(new Order.Shape(TEN, TWO, TWO, false), new Order.Shape(ONE, TWO, TEN, false)),
            List.of(new Order.Stock(TEN, TEN, ONE, Optional.empty())),
            Order.ANY_STAGES,
            false);
    PriceBound bound = PriceBound.byArea(order);
    assertThat(bound.total()).isEqualTo(2 * 20 + 10 * 2);
    assertThat(bound.worths()).containsExactly(TEN.multiply(TEN));
  }
}
