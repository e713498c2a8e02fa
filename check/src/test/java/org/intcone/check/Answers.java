package org.intcone.check;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.check.json.AnswerStream;
import org.intcone.check.json.Exact;
import org.intcone.check.json.Json;
import org.intcone.check.json.Limit;
import org.intcone.check.pattern.Patterns;
import org.intcone.check.problem.Checker;
import org.intcone.check.proof.Program;

/** Saved answers for tests, in JSON with single quotes, and what the checker makes of them. */
public final class Answers {
  public static final Limit LIMIT = new Limit(null);

  private Answers() {}

  public static Json json(String text) {
    return AnswerStream.parse(text.replace('\'', '"'));
  }

  /** Applies edits of the form {@code old -> new}, with a semicolon between two. */
  public static String edited(String answer, String edits) {
    String text = answer;
    for (String edit : edits.equals("as is") ? new String[0] : edits.split("; ", -1)) {
      String[] sides = edit.split(" ?-> ?", -1);
      assertThat(text).containsOnlyOnce(sides[0]);
      text = text.replace(sides[0], sides[1]);
    }
    return text;
  }

  /** Returns the extent, the confirmed bound and the message of the verdict; or the error. */
  public static String verdict(String answer) {
    List<Verdict> verdicts = new ArrayList<>();
    byte[] bytes = answer.replace('\'', '"').getBytes(UTF_8);
    try {
      Verifier.verify(
          new ByteArrayInputStream(bytes), "answer", Duration.ofHours(1), verdicts::add);
    } catch (IOException e) {
      return "ERROR: " + e.getMessage();
    }
    Verdict verdict = verdicts.get(0);
    return verdict.extent()
        + verdict.bound().map(bound -> " " + Exact.format(bound)).orElse("")
        + ": "
        + verdict.message();
  }

  /** Asserts a verdict: its extent and bound, and after a colon perhaps some of its words. */
  public static void assertVerdict(String answer, String edits, String expected) {
    String[] parts = expected.split(": ", 2);
    assertThat(verdict(edited(answer, edits))).startsWith(parts[0] + ":").contains(parts);
  }

  /** Returns an answer that claims, without a proof, that the problem of another has no plan. */
  public static String infeasible(String answer) {
    return "{'format':1,'status':'infeasible'," + answer.substring(answer.indexOf("'command'"));
  }

  /** Lists a set's patterns, each as the digits of its coordinates, in ascending order. */
  public static String members(Patterns set, int dimension) {
    TreeSet<String> found = new TreeSet<>();
    set.search(
        Collections.nCopies(dimension, ZERO),
        ONE.negate(),
        (pattern, worth) -> {
          found.add(pattern.stream().map(BigInteger::toString).collect(Collectors.joining()));
          return ONE.negate();
        },
        LIMIT);
    return String.join(" ", found);
  }

  /** Writes out the program of an answer: the variables' ranges, and each family's patterns. */
  public static String program(String answer) {
    Program program = Checker.of(json(answer)).program(json(answer), LIMIT);
    int dimension = program.variables().size() - program.families().size();
    return program.variables().stream()
            .map(x -> end(x.range().lower()) + ".." + end(x.range().upper()))
            .collect(Collectors.joining(" "))
        + program.families().stream()
            .map(family -> " {" + members(family, dimension) + "}")
            .collect(Collectors.joining());
  }

  private static String end(BigFraction end) {
    return end == null ? "" : Exact.format(end);
  }
}
