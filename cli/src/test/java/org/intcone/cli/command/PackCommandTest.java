package org.intcone.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.intcone.cli.Mutations;
import org.intcone.cli.Run;
import org.intcone.solve.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackCommandTest {
  private static final String THREE_BINS = "3\n182\n91 1\n26 4\n14 12\n";

  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void provesMoreBinsThanTheTotalSizeNeeds() throws InputException {
    Run run = Run.withInput(THREE_BINS, "pack", "--json", "-");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith(
            "{\"name\":\"stdin\",\"status\":\"optimal\",\"objective\":\"3\",\"bound\":\"3\"")
        .hasLineCount(1);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void printsAReadablePlan() {
    assertThat(Run.withInput("1\n100\n36.6 4\n", "pack", "-").out())
        .startsWith("stdin: 2 bins, proved optimal")
        .contains(
            "     2  26.8  2 x 36.6",
            "4 items in 2 bins of 100, 1 pattern; free space 53.6 (26.8%)");
  }

  @Test
  void anEmptyOrderNeedsNoBins() throws InputException {
    Run run =
        Run.withInput("0\n10\n", "pack", "--json", "--report", folder.resolve("plan.html"), "-");
    assertThat(run.field("objective")).isEqualTo("0");
    assertThat(run.json().field("patterns").elements()).isEmpty();
  }

  @Test
  void aBadFileDoesNotStopTheRestAndTheHighestStatusWins() throws IOException {
    Run run =
        Run.of(
            "pack",
            file("bad.txt", "2\n10\n4\nx\n"),
            file("big.txt", "1\n10\n11\n"),
            file("good.txt", THREE_BINS));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).endsWith("bad.txt:4: the size: 'x' is not a number\n").hasLineCount(1);
    assertThat(run.out()).containsPattern("big: infeasible: .*11").contains("good: 3 bins");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pack",
        "pack --nope -",
        "pack --method nope -",
        "pack --time-limit -1 -",
        "pack --time-limit soon -",
        "pack --threads 0 -",
        "pack --output a.csv -",
        "cut -",
        "nope"
      })
  void refusesBadUsageInOneLine(String line) {
    Run run = Run.withInput(THREE_BINS, (Object[]) line.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("intcone: ").hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut", "pack", "bounds", "pack2d", "schedule", "cone", "ilp", "verify"})
  void everyCommandHasHelpAndTheBuildsVersion(String command) throws IOException {
    assertThat(Run.of("--help").out()).contains("  " + command + " ");
    assertThat(Run.of(command, "--help").out()).startsWith("Usage: intcone " + command);
    String version = Run.of(command, "--version").out().strip().replace("intcone ", "");
    assertThat(Files.readString(Path.of("../pom.xml")))
        .containsPattern("intcone</artifactId>\\s*<version>" + version + "<");
  }

  @Test
  void aStopAnswersTheCurrentInstanceAndSkipsTheRest() throws IOException {
    var stop = new StopSignal();
    var out =
        new StringWriter() {
          @Override
          public void flush() {
            stop.raise();
          }
        };
    var err = new StringWriter();
    var console =
        new Console(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false, stop);
    String bins = file("bins.txt", THREE_BINS).toString();
    Path saved = folder.resolve("saved.json");
    assertThat(Commands.run(console, "pack", "--json", "--output", saved.toString(), bins, bins))
        .isEqualTo(4);
    assertThat(out.toString()).hasLineCount(1);
    assertThat(err.toString()).contains("stopped");
    assertThat(Run.of("verify", saved).status()).isZero();
  }

  @Test
  void aStopInterruptsOnlyTheSolver() {
    var stop = new StopSignal();
    stop.enter();
    assertThat(stop.raise()).isTrue();
    assertThat(Thread.currentThread().isInterrupted()).isTrue();
    stop.leave();
    stop.raise();
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void damagedFilesEndInAnAnswerOrALocatedError() {
    List<String> samples =
        List.of(
            THREE_BINS,
            "3\n10\n4\n4\n7\n",
            "1\n10\n2\n4 2\n7 1\n",
            "2\n a\n 100.0 2 1\n36.6\n20\n b\n9 1 1\n5\n");
    Random random = new Random(7);
    for (int i = 0; i < 1000; i++) {
      Run.withInput(
              Mutations.of(samples.get(i % 4).getBytes(UTF_8), random),
              "pack",
              "--time-limit",
              "0.05",
              "-")
          .assertAnswerOrLocatedError();
    }
  }
}
