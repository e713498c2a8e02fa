package org.intcone.check.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.intcone.check.Answers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorCheckerTest {
  /** Each bin is full in both dimensions. */
  private static final String PLAN =
      """
      {'format':1,'status':'feasible','objective':2,
       'patterns':[{'count':2,'items':[{'sizes':[2,1],'count':2},{'sizes':[1,4],'count':1}]}],
       'command':'pack',
       'problem':{'capacities':[5,6],'items':[{'count':4,'sizes':[2,1]},{'count':2,'sizes':[1,4]}]}}""";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                    => OPTIMAL 2
          [5,6] -> [4.9,6]         => REJECTED: pattern 1 is overfull
          [5,6] -> [5,5.9]         => REJECTED: overfull
          [5,6] -> [10,11]         => OPTIMAL 2
          [5,6] -> [10,12]         => PLAN 1
          {'count':4 -> {'count':5 => REJECTED: 1 too few
          {'count':4 -> {'count':3 => REJECTED: 1 too many
          [5,6] -> [5]             => ERROR: one size for each capacity
          [5,6] -> []              => ERROR: no capacity
          """)
  void acceptsAPlanOnlyWithinEveryCapacity(String edits, String verdict) {
    Answers.assertVerdict(PLAN, edits, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                               => 0.. 4..4 2..2 {00 01 10 11 20 21}
          2,'sizes':[1,4] -> 1,'sizes':[-1,4] => 0.. 4..4 1..1 {00 01 10 11 20 21 30}
          """)
  void proofsSpeakOfEveryPatternThatFits(String edits, String program) {
    assertThat(Answers.program(Answers.edited(PLAN, edits))).isEqualTo(program);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          [5,6] -> [2,4]                    => REJECTED: every item fits
          [2,1] -> [2,0]                    => REJECTED: every item fits
          [5,6] -> [2,3.9]                  => INFEASIBLE: [1, 4] fits nowhere
          [5,6] -> [0,6]; [1,4] -> [-1,4]   => NOTHING
          [5,6] -> [0,6]; [1,4] -> [-0.9,4] => INFEASIBLE: [2, 1] fits nowhere
          """)
  void confirmsOnlyAnItemThatFitsNowhere(String edits, String verdict) {
    Answers.assertVerdict(Answers.infeasible(PLAN), edits, verdict);
  }

  @Test
  void aCapacityOfZeroBoundsNothing() {
    String flat = PLAN.replace("[2,1]", "[2,0]").replace("[1,4]", "[1,0]");
    Answers.assertVerdict(flat, "[5,6] -> [5,0]", "OPTIMAL 2");
  }
}
