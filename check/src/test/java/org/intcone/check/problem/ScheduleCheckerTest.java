package org.intcone.check.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.intcone.check.Answers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleCheckerTest {
  /** Each machine runs two copies of a and then b, from the release to the deadline. */
  private static final String PLAN =
      """
      {'format':1,'status':'feasible','objective':6,
       'patterns':[{'machine':'m','count':2,'runs':[{'job':'b','start':5,'end':8},{'job':'a','start':1,'end':5}]}],
       'command':'schedule',
       'problem':{'objective':'cost','machines':[{'name':'m','cost':3,'count':2}],
        'jobs':[{'name':'a','count':4,'penalty':7,'time':{'m':2},'release':{'m':1},'deadline':{'m':5}},
                {'name':'b','count':2,'time':{'m':3},'deadline':{'m':8}}]}}""";

  /** A machine that ends before 4 runs one copy, and so one machine cannot run two. */
  private static final String PROVED =
      """
      {'format':1,'status':'unknown','bound':4,'command':'schedule',
       'problem':{'objective':'makespan','machines':[{'name':'m','count':1,'cost':5}],
        'jobs':[{'name':'a','count':2,'penalty':7,'time':{'m':2}}]},
       'proof':[{'prices':[1],'worth':[1]},{'sum':{'4':1,'1':1,'2':1}}]}""";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                                        => PLAN
          'release':{'m':1} -> 'release':{'m':1.1}     => REJECTED: pattern 1: job 'a' starts before
          {'m':8} -> {'m':7.9}                         => REJECTED: after its deadline
          'start':5,'end':8 -> 'start':4.9,'end':7.9   => REJECTED: overlaps
          'start':5,'end':8 -> 'start':5,'end':5       => REJECTED: does not end after its start
          'end':8} -> 'end':6},{'job':'b','start':6,'end':8} => REJECTED: is interrupted
          'end':8} -> 'end':6},{'job':'b','start':6,'end':8}; 'cost','m -> 'cost','preemptive':true,'m => PLAN
          'end':8} -> 'end':7}; 'cost','m -> 'cost','preemptive':true,'m => REJECTED: not finished
          {'m':3} -> {'n':3}                           => REJECTED: cannot run on
          'job':'b' -> 'job':'c'                       => REJECTED: not in the problem
          'count':4 -> 'count':5                       => REJECTED: runs 4 of job 'a', which has 5
          'count':4 -> 'count':3                       => REJECTED: runs 4 of job 'a', which has 3
          'cost':3,'count':2 -> 'cost':3,'count':1     => REJECTED: more than there are
          'name':'b' -> 'name':'a'                     => ERROR: the same name
          'cost','m -> 'speed','m                      => ERROR: unknown objective
          'cost','m -> 'makespan','m                   => REJECTED: the plan gives 8
          'cost','m -> 'tardy','m; 'objective':6 -> 'objective':0 => OPTIMAL 0
          'cost','m -> 'tardy','m; 'count':4 -> 'count':6 => REJECTED: the plan gives 14
          'cost','m -> 'tardy','m; 'count':4 -> 'count':3 => REJECTED: which has 3
          'objective':6 -> 'objective':6,'tardy':[]    => PLAN
          'objective':6 -> 'objective':6,'tardy':[{'job':'a','count':1}] => REJECTED: list of tardy jobs
          """)
  void acceptsOnlyTimetablesThatKeepEveryWindow(String edits, String verdict) {
    Answers.assertVerdict(PLAN, edits, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                                        => 0..2 4..4 2..2 {00 01 02 10 11 12 20 21}
          'cost','m -> 'tardy','m                      => 0..2 0..4 0..2 {00 01 02 10 11 12 20 21}
          'cost','m -> 'makespan','m; 'objective':6 -> 'bound':8.1 => 0..2 4..4 2..2 {00 01 02 10 11 12 20 21}
          'cost','m -> 'makespan','m; 'objective':6 -> 'bound':8 => 0..2 4..4 2..2 {00 01 02 10 11 20}
          'objective':6 -> 'bound':1                   => 0..2 4..4 2..2 {00 01 02 10 11 12 20 21}
          """)
  void proofsSpeakOfEveryLoadThatEndsBeforeTheBound(String edits, String program) {
    assertThat(Answers.program(Answers.edited(PLAN, edits))).isEqualTo(program);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          as is                                        => BOUND 4
          'bound':4 -> 'bound':4.1                     => REJECTED: worth more than 1
          'makespan' -> 'cost'; 2}}] -> 2},'deadline':{'m':3}}]; '4':1,'1':1,'2':1 -> '4':5,'2':5 => BOUND 10
          'makespan' -> 'tardy'; 2}}] -> 2},'deadline':{'m':3}}]; '4':1,'1':1,'2':1 -> '4':7,'1':7 => BOUND 7
          """)
  void aProofBoundsTheObjectiveOfItsProblem(String edits, String verdict) {
    Answers.assertVerdict(PROVED, edits, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          {'m':8} -> {'m':3}                           => NOTHING
          {'m':8} -> {'m':2.9}                         => INFEASIBLE: job 'b' fits no machine
          {'m':8} -> {'m':2.9}; 'b','count':2 -> 'b','count':0 => NOTHING
          {'m':8} -> {'m':2.9}; 'cost','m -> 'tardy','m => REJECTED: leaving every job out
          'cost':3,'count':2 -> 'count':0              => INFEASIBLE: job 'a' fits no machine
          ,'cost':3,'count':2 ->                       => REJECTED: machines are not limited
          """)
  void confirmsOnlyAJobThatFitsNoMachine(String edits, String verdict) {
    Answers.assertVerdict(Answers.infeasible(PLAN), edits, verdict);
  }

  /** The machine runs one copy of a, and cannot run z. Row 1 says that there is one machine. */
  @Test
  void eachJobSavesItsOwnPenalty() {
    String answer =
        """
        {'format':1,'status':'unknown','command':'schedule',
         'problem':{'objective':'tardy','machines':[{'name':'m','count':1}],
          'jobs':[{'name':'z','count':1,'penalty':3,'time':{}},
                  {'name':'a','count':2,'penalty':7,'time':{'m':2},'deadline':{'m':3}}]},
         'proof':[{'prices':[3,7],'worth':[7]},{'sum':{'6':1,'1':7}}]}""";
    Answers.assertVerdict(answer, "as is", "BOUND 10");
    Answers.assertVerdict(answer, "[3,7] -> [7,3]", "REJECTED: does not end in a bound");
  }
}
