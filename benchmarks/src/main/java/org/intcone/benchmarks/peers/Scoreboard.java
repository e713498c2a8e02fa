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
  /** One solver's outcome on one instance. */
  private record Score(
      String group, Solver solver, Referee instance, Outcome outcome, long kibibytes) {}

  private final List<Score> scores = new ArrayList<>();
  private final Map<Referee, Double> warm = new LinkedHashMap<>();
  private final Map<Referee, Double> cold = new LinkedHashMap<>();

  void add(String group, Solver solver, Referee instance, Outcome outcome, long kibibytes) {
    scores.add(new Score(group, solver, instance, outcome, kibibytes));
    if (!solver.isPeer()) {
      (solver == Solver.WARM ? warm : cold).put(instance, outcome.seconds());
    }
  }

  boolean intconeWasWrong() {
    return scores.stream()
        .anyMatch(s -> !s.solver.isPeer() && s.outcome.verdict() == Verdict.WRONG);
  }

  void print() {
    System.out.println(
        "| group | solver | instances | proved | wrong | refused | seconds | to warm | to cold"
            + " | most ahead of cold, s | peak MiB |");
    System.out.println("| --- | --- |" + " ---: |".repeat(9));
    Map<String, List<Score>> groups =
        scores.stream()
            .collect(Collectors.groupingBy(Score::group, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(this::printGroup);
    if (groups.size() > 1) {
      printGroup("all", scores);
    }
    System.out.println(
        """

        Seconds of solving, and their ratios to intcone's, are geometric means over the instances that
        the solver did not refuse. An answer that is wrong or not proved counts as the limit. The
        faster peer is chosen for each instance. Memory is the peak resident size of the solver's
        process, a JVM in every case.""");
  }

  private void printGroup(String group, List<Score> scores) {
    for (Solver solver : Solver.values()) {
      printRow(group, solver.title(), of(solver, scores));
    }
    Map<Referee, Score> faster = new LinkedHashMap<>();
    List<Score> ofPeers = scores.stream().filter(s -> s.solver.isPeer()).toList();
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

  private void printRow(String group, String solver, List<Score> scores) {
    if (scores.isEmpty()) {
      return;
    }
    long kibibytes = scores.stream().mapToLong(Score::kibibytes).max().orElse(0);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | %d | %d | %d | %s | %s | %s | %.3f | %s |%n",
        group,
        solver,
        scores.size(),
        count(scores, Verdict.PROVED),
        count(scores, Verdict.WRONG),
        count(scores, Verdict.REFUSED),
        geometricMean(scores, score -> score.outcome.seconds(), 3),
        geometricMean(scores, score -> score.outcome.seconds() / seconds(warm, score), 2),
        geometricMean(scores, score -> score.outcome.seconds() / seconds(cold, score), 2),
        scores.stream()
            .mapToDouble(s -> seconds(cold, s) - s.outcome.seconds())
            .reduce(0, Math::max),
        kibibytes == 0 ? "-" : kibibytes >> 10);
  }

  private static double seconds(Map<Referee, Double> own, Score score) {
    return own.getOrDefault(score.instance, Double.NaN);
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
