package org.intcone.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.intcone.cli.Mutations;
import org.intcone.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The answers in format-1 were saved by release 1.0.0. Every later release must open them. */
class VerifyCommandTest {
  private static String saved(String name) throws IOException {
    try (InputStream in =
        VerifyCommandTest.class.getResourceAsStream("/format-1/" + name + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      pack     => verified optimal: the plan is valid, and no plan is better than 4
      cut      => verified optimal: the plan is valid, and no plan is better than 25
      cone     => verified the plan only, with objective 900; the stated bound 900 rests on the solver's search
      several  => gap: verified optimal
      ilp      => verified the plan only, with objective 2902.5
      schedule => verified the plan only, with objective 434
      pack2d   => verified optimal: the plan is valid, and no plan is better than 2
      searched => verified the plan, with objective 234.6, and the weaker bound
      several  => verified infeasible: size 11 fits nowhere
      shortage => verified infeasible: the stock runs short
      """)
  void opensAnswersOfFormatOne(String name, String verdict) throws IOException {
    Run run = Run.withInput(saved(name), "verify", "-");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      pack     => "capacity":"100"        => "capacity":"89"          => is overfull
      pack     => "objective":"4"         => "objective":"3"          => the plan gives 4
      pack     => "bound":"4"             => "bound":"5"              => better than the stated bound
      pack     => "bound":"4"             => "bound":"3"              => the bound is not the objective
      pack     => "patterns":\\[\\{"count":" => "patterns":[{"count":"1 => too many of size
      pack     => "patterns":\\[\\{"count":" => "patterns":[{"count":"- => not a whole number of at least 1
      pack     => "price":"               => "price":"1               => do not add up
      pack     => "capacity":"100"        => "capacity":"200"         => its prices prove
      pack     => "optimal"               => "infeasible"             => there is an objective
      cut      => "kerf":"3"              => "kerf":"300"             => is overfull
      cut      => "trim":"10"             => "trim":"500"             => is overfull
      cut      => "cost":"0","count":"1"  => "cost":"0","count":"0"   => than is in stock
      cut      => "name":"leg"            => "name":"arm"             => too few of 'leg'
      cut      => "stock":"new"           => "stock":"old"            => unknown stock
      cut      => "cost":"0","count":"1"  => "cost":"0","count":"9"   => its prices prove
      cone     => "point":\\["            => "point":["9              => not a point of its generator
      cone     => "generator":0           => "generator":1            => names no generator
      cone     => "count":"               => "count":"1               => misses the target
      several  => "size":"11"             => "size":"9"               => every piece fits
      """)
  void rejectsTampering(String name, String original, String tampered, String reason)
      throws IOException {
    Run run = Run.withInput(saved(name).replaceFirst(original, tampered), "verify", "-");
    assertThat(run.out()).contains("rejected: ", reason);
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void refusesWhatIsNoAnswerOfAKnownFormat() throws IOException {
    assertThat(
            Run.withInput(saved("pack").replace("\"format\":1", "\"format\":2"), "verify", "-")
                .err())
        .contains("needs a newer release");
    assertThat(Run.withInput("{}", "verify", "-").err())
        .contains("not an answer saved with --output");
    assertThat(Run.withInput("[]", "verify", "-").status()).isEqualTo(2);
  }

  /** The solver's prices must satisfy the checker, whose bound can never pass the optimum. */
  @Test
  void acceptsWhatTheSolverSaves(@TempDir Path folder) throws IOException {
    Random random = new Random(10);
    Path stock = folder.resolve("stock.csv");
    Path answer = folder.resolve("answer.json");
    for (int i = 0; i < 150; i++) {
      StringBuilder parts = new StringBuilder("length,quantity\n");
      StringBuilder bars = new StringBuilder("length,cost,quantity\n");
      for (int j = 0; j < 3; j++) {
        parts.append(5 + random.nextInt(40)).append(".5,").append(random.nextInt(20)).append('\n');
        bars.append(30 + random.nextInt(70))
            .append(',')
            .append(random.nextInt(9))
            .append(',')
            .append(random.nextInt(3) == 0 ? "" : random.nextInt(9))
            .append('\n');
      }
      Files.writeString(stock, bars);
      Run solved =
          Run.withInput(
              parts.toString(),
              "cut",
              "-",
              "--stock",
              stock,
              "--kerf",
              i % 3,
              "--trim",
              i % 2,
              "--json",
              "--output",
              answer);
      Run checked = Run.of("verify", "--json", answer);
      assertThat(checked.status()).as(checked.out()).isZero();
      if (solved.status() == 0) {
        assertThat(checked.json().field("bound").number())
            .isLessThanOrEqualTo(solved.json().field("objective").number());
      }
    }
  }

  @Test
  void damagedAnswersEndInAVerdictOrALocatedError() throws IOException {
    List<String> answers =
        List.of(saved("pack"), saved("cut"), saved("cone"), saved("several"), saved("shortage"));
    Random random = new Random(11);
    for (int i = 0; i < 1500; i++) {
      Run.withInput(Mutations.of(answers.get(i % 5).getBytes(UTF_8), random), "verify", "-")
          .assertAnswerOrLocatedError();
    }
  }
}
