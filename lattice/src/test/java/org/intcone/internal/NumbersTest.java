package org.intcone.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Property(seed = "1", tries = 300)
  void roundsAndReadsWhatItWrites(
      @ForAll int numerator, @ForAll @IntRange(min = 1, max = 1000) int denominator) {
    BigFraction x = new BigFraction(numerator, denominator);
    assertThat(Numbers.floor(x)).isEqualTo(Math.floorDiv((long) numerator, denominator));
    assertThat(Numbers.ceil(x)).isEqualTo(-Math.floorDiv(-(long) numerator, denominator));
    assertThat(Numbers.parse(Numbers.format(x))).isEqualTo(x);
  }

  @Test
  void writesDecimalsOnlyWhenTheyEnd() {
    assertThat(Numbers.format(new BigFraction(-41, 40))).isEqualTo("-1.025");
    assertThat(Numbers.format(new BigFraction(7, 30))).isEqualTo("7/30");
  }

  @Test
  void approximatesPastTheRangeOfADouble() {
    assertThat(Numbers.ratio(BigInteger.TEN.pow(400), BigInteger.TEN.pow(402)))
        .isBetween(0.00999, 0.01001);
  }

  @Test
  void refusesWhatIsNoNumberOrWouldFillTheMemory() {
    assertThatThrownBy(() -> Numbers.parse("1e999999999")).hasMessageContaining("exponent");
    assertThatThrownBy(() -> Numbers.parse("1".repeat(10_001))).hasMessageContaining("digits");
    assertThatThrownBy(() -> Numbers.parse("1/0")).hasMessageContaining("zero");
    assertThatThrownBy(() -> Numbers.parse("NaN")).hasMessage("'NaN' is not a number");
  }
}
