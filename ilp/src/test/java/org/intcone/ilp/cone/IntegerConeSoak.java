package org.intcone.ilp.cone;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class IntegerConeSoak {
  @Test
  void coveringCones() {
    LongStream.range(0, 50_000).forEach(ConeChecks::covering);
  }

  @Test
  void generalCones() {
    LongStream.range(0, 50_000).forEach(ConeChecks::general);
  }
}
