package org.intcone.check.proof;

import org.intcone.check.Answers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each step is changed so that it just fails to follow. */
class DerivationTest {
  /** Rows 0 and 2 say that x and y are at least 1/2; the objective is x + y. */
  private static final String SUM =
      """
      {'format':1,'status':'unknown','command':'ilp',
       'problem':{'maximize':false,'objective':{'terms':{'x':1,'y':1}},'constraints':[],
        'variables':[{'name':'x','integer':true,'lower':0.5},{'name':'y','lower':'1/2','integer':true}]},
       'proof':[{'sum':{'0':1},'round':true},{'sum':{'2':1,'4':1}}]}""";

  /** Row 0 is x ≥ 1/2. Row 2 assumes x ≤ 0, row 3 is absurd, and row 4 assumes x ≥ 1. */
  private static final String SPLIT =
      """
      {'format':1,'status':'unknown','command':'ilp',
       'problem':{'maximize':false,'objective':{'terms':{'x':1}},'constraints':[],
        'variables':[{'name':'x','integer':true,'lower':0.5}]},
       'proof':[{'assume':{'0':-1},'side':0},{'sum':{'0':1,'2':1}},{'assume':{'0':1},'side':1},
                {'split':[2,4],'rows':[3,4]}]}""";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                                        => BOUND 1.5
          ,'round':true ->                             => BOUND 1
          'lower':0.5 -> 'lower':-0.5                  => BOUND 0.5
          'lower':0.5 -> 'lower':1                     => BOUND 1.5
          '0':1 -> '0':0.5; '4':1 -> '4':2             => REJECTED: not whole
          'integer':true,'lower' -> 'integer':false,'lower' => REJECTED: not whole
          '0':1} -> '0':3}; '4':1 -> '4':'1/3'         => BOUND 7/6
          {'sum':{'0':1}, -> {'add':{'0':1},           => REJECTED: no known kind
          {'sum':{'0':1}, -> {'prices':[0,0],'worth':[], => REJECTED: has no patterns
          """)
  void onlyAWholeFormIsRounded(String edits, String verdict) {
    Answers.assertVerdict(SUM, edits, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                                        => BOUND 1
          [2,4],'rows':[3,4] -> [4,2],'rows':[4,3]     => BOUND 1
          'rows':[3,4] -> 'rows':[0,4]                 => BOUND 0.5
          'rows':[3,4] -> 'rows':[4,3]                 => REJECTED: before all its cases are closed
          'rows':[3,4] -> 'rows':[3,3]                 => REJECTED: before all its cases are closed
          'rows':[3,4] -> 'rows':[4,4]                 => REJECTED: before all its cases are closed
          'side':1 -> 'side':1.1                       => REJECTED: leave solutions out
          'side':0 -> 'side':0.1                       => REJECTED: leave solutions out
          [2,4] -> [2,2]                               => REJECTED: leave solutions out
          [3,4] -> [3,4,4]                             => REJECTED: two cases and two rows
          [2,4] -> [2,4,4]                             => REJECTED: two cases and two rows
          true -> false                                => REJECTED: not whole
          {'split':[2,4],'rows':[3,4]} -> {'sum':{'3':1}} => REJECTED: before all its cases are closed
          """)
  void aSplitCoversEverySolutionAndKeepsOtherAssumptions(String edits, String verdict) {
    Answers.assertVerdict(SPLIT, edits, verdict);
  }
}
