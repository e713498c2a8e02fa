package org.intcone.check.pattern;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.check.Answers;
import org.intcone.check.json.Rejection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever help a proof gives, the set must keep every layout of the sheet. */
class SheetTest {
  /** Up to five pieces of 2 x 2 and two of 3 x 1 that may turn, on a sheet of 5 x 4. */
  private static Sheet sheet(OptionalInt stages) {
    return new Sheet(
        size(5, 4),
        List.of(
            new Sheet.Piece(size(2, 2), false, BigInteger.valueOf(5)),
            new Sheet.Piece(size(3, 1), true, BigInteger.TWO)),
        stages);
  }

  private static Sheet.Size size(int x, int y) {
    return new Sheet.Size(new BigFraction(x), new BigFraction(y));
  }

  private static Patterns helped(Sheet sheet, String help) {
    return sheet.with(Answers.json(help), Answers.LIMIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          {'scales':[]}           => 00 01 02 10 11 12 20 21 22 30 31 32 40 41 50
          {'scales':[],'tried':4} => 00 01 02 10 11 12 20 21 22 30 31 32 40 41 50
          {'scales':[],'tried':5} => 00 01 02 10 11 12 20 21 22 30 31 32 40 41
          {'scales':[{'x':{'values':{'2':1,'3':1},'room':2}}]} => 00 01 02 10 11 12 20 21 22 30 31 32 40 41
          {'scales':[{'y':{'values':{'2':1},'room':2}}]}       => 00 01 02 10 11 12 20 21 22 30 31 32 40 41 50
          """)
  void helpLeavesOutOnlyWhatDoesNotFit(String help, String members) {
    assertThat(Answers.members(helped(sheet(OptionalInt.empty()), help), 2)).isEqualTo(members);
  }

  @Test
  void theStagesCountForThePiecesThatAreTried() {
    assertThat(Answers.members(helped(sheet(OptionalInt.of(1)), "{'scales':[],'tried':9}"), 2))
        .isEqualTo("00 01 02 10 11 12 20 21");
  }

  /** The two turned pieces and a square lie in a line along x. */
  @Test
  void aScaleMustHoldEveryLineOfPieces() {
    String scale = "{'scales':[{'x':{'values':{'1':2,'2':1},'room':%d}}]}";
    Sheet sheet = sheet(OptionalInt.empty());
    assertThat(Answers.members(helped(sheet, scale.formatted(5)), 2)).contains("32", "41");
    assertThatThrownBy(() -> helped(sheet, scale.formatted(4))).isInstanceOf(Rejection.class);
  }

  @Test
  void theStagedKnapsackRejectsAWorthThatASheetExceeds() {
    String help = "{'staged':true}";
    Patterns staged = helped(sheet(OptionalInt.of(2)), help);
    List<BigInteger> prices = List.of(BigInteger.TEN, ONE);
    Patterns.Visitor none = (pattern, worth) -> worth;
    staged.search(prices, BigInteger.valueOf(41), none, Answers.LIMIT);
    assertThatThrownBy(() -> staged.search(prices, BigInteger.valueOf(40), none, Answers.LIMIT))
        .isInstanceOf(Rejection.class);
    assertThatThrownBy(() -> helped(sheet(OptionalInt.empty()), help))
        .isInstanceOf(Rejection.class);
  }
}
