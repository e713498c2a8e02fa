package org.intcone.binpacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinPackingReaderTest {
  private static List<BinPackingReader.Instance> parse(String lines) throws InputException {
    return BinPackingReader.parse(lines.replace('|', '\n'), "dir/in.txt");
  }

  private static String describe(BinPackingReader.Instance instance) {
    return instance.name()
        + " "
        + Numbers.format(instance.problem().capacity())
        + ":"
        + instance.problem().items().stream()
            .map(item -> " " + item.count() + "x" + Numbers.format(item.size()))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      3|10|4|4|7                        => in 10: 1x4 1x4 1x7
      2|10|4 2||7\t1|                   => in 10: 2x4 1x7
      1|10|4                            => in 10: 1x4
      1|10|4 5                          => in 10: 5x4
      1|10|2|4 2|7 1                    => in 10: 2x4 1x7
      1|10|0                            => in 10:
      0|10                              => in 10:
      2| a| 100.0 2 1|36.6|1/3|b|9 1 1|5 => a 100: 1x36.6 1x1/3; b 9: 1x5
      1|7|10 1 1|5                      => 7 10: 1x5
      1|1e30|5 100000000000000000000    => in 1000000000000000000000000000000: 100000000000000000000x5
      """)
  void tellsTheFormatsApart(String text, String expected) throws InputException {
    assertThat(String.join("; ", parse(text).stream().map(BinPackingReaderTest::describe).toList()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      |                     => 1: the file ends before the number of items
      3|10|4|4              => 4: the file ends after 2 of the 3 items that line 1 declares
      2|10|4|4|4            => 5: line 1 declares 2 items, but more lines follow
      2|10|4|-4             => 4: the size is negative: '-4'
      2|10|4|four           => 4: the size: 'four' is not a number
      2|ten|4|4             => 2: the capacity: 'ten' is not a number
      2|ten|4 1|4 1         => 2: the capacity: 'ten' is not a number
      2|0|4|4               => 2: the capacity must be positive
      2|10|4 1|4            => 4: expected a size and a count, found '4'
      1|10|4 1.5            => 3: the count is not a whole number: '1.5'
      2|10 20|1|4 4 1       => 2: 2 capacities: only one-dimensional problems are read
      2|a|10 1 1|5          => 4: the file ends before instance 2 of 2
      99999999999|10|4      => 1: the number of items is beyond the limit of 5000000: '99999999999'
      1|10|1e999999999      => 3: the size: the exponent of '1e999999999' is beyond 10000
      """)
  void locatesEachFault(String text, String expected) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessage("dir/in.txt:" + expected);
  }
}
