package org.intcone.benchmarks.peers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.intcone.benchmarks.peers.Referee.Outcome;
import org.intcone.benchmarks.peers.Referee.Verdict;

/** The outcomes of a comparison, as a Markdown table. */
final class Scoreboard {
  /** One solver's outcome on one instance; {@code own} is intcone's time there. */
  private record Score(
      String group, Solver solver, Referee instance, Outcome outcome, double own, long kibibytes) {}

  private final List<Score> scores = new ArrayList<>();
  private final Map<Referee, Double> ownSeconds = new LinkedHashMap<>();

  /** Records an outcome; intcone's comes first for each instance. */
  void add(String group, Solver solver, Referee instance, Outcome outcome, long kibibytes) {
    double own = ownSeconds.computeIfAbsent(instance, first -> outcome.seconds());
    scores.add(new Score(group, solver, instance, outcome, own, kibibytes));
  }

  boolean intconeWasWrong() {
    return count(of(Solver.INTCONE, scores), Verdict.WRONG) > 0;
  }

  void print() {
    System.out.println(
        "| group | solver | instances | proved | wrong | refused | seconds | ratio | peak MiB |");
    System.out.println("| --- | --- |" + " ---: |".repeat(7));
    Map<String, List<Score>> groups =
        scores.stream()
            .collect(Collectors.groupingBy(Score::group, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(Scoreboard::printGroup);
    if (groups.size() > 1) {
      printGroup("all", scores);
    }
    System.out.println(
        """

        Seconds, and the ratio to intcone's seconds, are geometric means over the instances that the
        solver did not refuse. An answer that is wrong or not proved counts as the limit. The faster
        peer is chosen for each instance. Memory is the peak resident size of the solver's process,
        a JVM in every case.""");
  }

  private static void printGroup(String group, List<Score> scores) {
    for (Solver solver : Solver.values()) {
      printRow(group, solver.title(), of(solver, scores));
    }
    Map<Referee, Score> faster = new LinkedHashMap<>();
    List<Score> ofPeers = scores.stream().filter(s -> s.solver != Solver.INTCONE).toList();
    ofPeers.forEach(score -> faster.merge(score.instance, score, Scoreboard::faster));
    if (faster.size() < ofPeers.size()) {
      printRow(group, "faster peer", List.copyOf(faster.values()));
    }
  }

  private static Score faster(Score one, Score other) {
    int order = one.outcome.verdict().compareTo(other.outcome.verdict());
    return order < 0 || (order == 0 && one.outcome.seconds() <= other.outcome.seconds())
        ? one
        : other;
  }

  private static void printRow(String group, String solver, List<Score> scores) {
    if (scores.isEmpty()) {
      return;
    }
    long kibibytes = scores.stream().mapToLong(Score::kibibytes).max().orElse(0);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | %d | %d | %d | %s | %s | %s |%n",
        group,
        solver,
        scores.size(),
        count(scores, Verdict.PROVED),
        count(scores, Verdict.WRONG),
        count(scores, Verdict.REFUSED),
        geometricMean(scores, score -> score.outcome.seconds(), 3),
        geometricMean(scores, score -> score.outcome.seconds() / score.own, 2),
        kibibytes == 0 ? "-" : kibibytes >> 10);
  }

  private static List<Score> of(Solver solver, List<Score> scores) {
    return scores.stream().filter(score -> score.solver == solver).toList();
  }

  private static long count(List<Score> scores, Verdict verdict) {
    return scores.stream().filter(score -> score.outcome.verdict() == verdict).count();
  }

  private static String geometricMean(List<Score> scores, ToDoubleFunction<Score> of, int places) {
    return scores.stream()
        .filter(score -> score.outcome.verdict() != Verdict.REFUSED)
        .mapToDouble(of)
        .map(Math::log)
        .average()
        .stream()
        .mapToObj(mean -> String.format(Locale.ROOT, "%." + places + "f", Math.exp(mean)))
        .findAny()
        .orElse("-");
  }
}
