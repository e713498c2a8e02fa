package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.solve.InputException;
import org.junit.jupiter.api.Test;

class RectangleReaderTest {
  private static final String ONE_INSTANCE =
      """
         1   PROBLEM CLASS
         2   N. OF ITEMS
         1 1 RELATIVE AND ABSOLUTE N. OF INSTANCE
        10 20 HBIN,WBIN
         3 4.5 H(I),W(I),I=1,...,N
         7 2
      """;

  @Test
  void heightStandsBeforeWidth() throws InputException {
    var instance = RectangleReader.parse(ONE_INSTANCE, "dir/a.2bp").get(0);
    assertThat(instance.name()).isEqualTo("a");
    assertThat(instance.problem().width()).isEqualTo(new BigFraction(20));
    assertThat(instance.problem().pieces().get(0))
        .isEqualTo(new Piece(new BigFraction(9, 2), new BigFraction(3), ONE));
  }

  @Test
  void aFileMayHoldSeveralInstances() throws InputException {
    assertThat(RectangleReader.parse(ONE_INSTANCE + "\r\n" + ONE_INSTANCE, "a.2bp"))
        .extracting(RectangleReader.Instance::name)
        .containsExactly("a#1", "a#2");
  }

  @Test
  void errorsNameTheLineAndTheCause() {
    assertRefused("7 2", "7 0", "a:6: the width of piece 2 of 2 is zero");
    assertRefused("7 2", "7 2 5", "a:6: expected the height and width of piece 2 of 2");
    assertRefused("7 2", "7 2\n1 1", "a:7: there are more pieces");
    assertRefused("2   N.", "3 N.", "the file ends before the height and width of piece 3 of 3");
    assertRefused("2   N.", "600000 N.", "a:2: the file is beyond the limit");
    assertRefused("10 20", "10 x", "a:4: the width of the sheet: 'x' is not a number");
  }

  private static void assertRefused(String part, String replacement, String message) {
    assertThatThrownBy(() -> RectangleReader.parse(ONE_INSTANCE.replace(part, replacement), "a"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
