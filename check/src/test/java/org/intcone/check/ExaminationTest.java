package org.intcone.check;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an answer claims, against what its plan and its proof show. */
class ExaminationTest {
  /** The least whole x from 2 to 9. Row 0 is its lower bound, and row 1 its upper one. */
  private static final String PLAN =
      """
      {'format':1,'status':'optimal','objective':2,'bound':2,'values':{'x':2},'command':'ilp',
       'problem':{'maximize':false,'objective':{'terms':{'x':1}},'constraints':[],
        'variables':[{'name':'x','integer':true,'lower':2,'upper':9}]},
       'proof':[{'sum':{'0':1}}]}""";

  /** No x lies from 2 to 1. */
  private static final String EMPTY =
      """
      {'format':1,'status':'infeasible','command':'ilp',
       'problem':{'maximize':false,'objective':{'terms':{'x':1}},'constraints':[],
        'variables':[{'name':'x','integer':true,'lower':2,'upper':1}]},
       'proof':[{'sum':{'0':1,'1':1}}]}""";

  /** An x of at most 1 falls without end. */
  private static final String ENDLESS =
      """
      {'format':1,'status':'unbounded','command':'ilp',
       'problem':{'maximize':false,'objective':{'terms':{'x':1}},'constraints':[],
        'variables':[{'name':'x','integer':true,'upper':1}]},
       'proof':[{'plan':{'values':{'x':1}},'ray':{'values':{'x':-1}}}]}""";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                                        => OPTIMAL 2
          'lower':2 -> 'lower':1                       => PLAN 1: the stated bound 2 rests on
          [{'sum':{'0':1}}] -> []                      => PLAN: the stated bound 2 rests on
          'objective':2 -> 'objective':1               => REJECTED: the plan gives 2
          'bound':2 -> 'bound':3                       => REJECTED: better than the stated bound
          'bound':2 -> 'bound':1                       => REJECTED: the bound is not the objective
          'bound':2 -> 'bound':1; 'optimal' -> 'feasible' => OPTIMAL 2
          false -> true; '0':1 -> '1':1                => PLAN 9
          false -> true; '0':1 -> '1':1; 'bound':2 -> 'bound':1 => REJECTED: better than the stated bound
          'optimal' -> 'unknown'                       => REJECTED: there is an objective
          'optimal' -> 'best'                          => ERROR: unknown status
          'format':1 -> 'format':2                     => ERROR: a newer release
          'lower':2, ->; {'sum':{'0':1}} -> {'plan':{'values':{'x':1}},'ray':{'values':{'x':-1}}} => REJECTED: of another status
          """)
  void aPlanIsOptimalOnlyIfTheProofReachesIt(String edits, String verdict) {
    Answers.assertVerdict(PLAN, edits, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                                  => INFEASIBLE
          'upper':1 -> 'upper':2                 => REJECTED: does not end in a bound
          [{'sum':{'0':1,'1':1}}] -> []          => NOTHING
          ,'1':1 ->                              => BOUND 2
          'infeasible' -> 'unknown'              => INFEASIBLE
          'infeasible' -> 'unbounded'            => REJECTED: no plan exists
          'infeasible' -> 'unbounded'; ,'1':1 -> => REJECTED: shows a bound
          """)
  void infeasibilityNeedsAnAbsurdRow(String edits, String verdict) {
    Answers.assertVerdict(EMPTY, edits, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                       => UNBOUNDED
          'x':-1 -> 'x':0             => REJECTED: improves nothing
          'x':-1 -> 'x':-0.5          => REJECTED: not whole
          'upper':1 -> 'upper':0      => REJECTED: above its bound
          'upper':1 -> 'lower':-9     => REJECTED: below its bound 0
          'unbounded' -> 'infeasible' => REJECTED: holds a plan
          'proof' -> 'unread'         => NOTHING
          """)
  void unboundednessNeedsAPlanAndARay(String edits, String verdict) {
    Answers.assertVerdict(ENDLESS, edits, verdict);
  }
}
