package org.intcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Pack2dTest {
  private static final String PINWHEEL = "0\n5\n1 1\n5 5\n3 3\n1 4\n1 4\n4 1\n4 1\n";
  private static final String TABLE =
      "name,width,height,quantity\nDoor,10,20,3\n<b>Lid</b>,20,10,1\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String saved(String table, String... options) throws IOException {
    Path answer = folder.resolve("answer.json");
    Run.of(
        Stream.concat(
                Stream.of("pack2d", file("t.csv", table), "--output", answer), Stream.of(options))
            .toArray());
    return Files.readString(answer);
  }

  private Run verify(String answer) throws IOException {
    return Run.of("verify", file("edited.json", answer));
  }

  @Test
  void everyMethodAnswers() throws IOException {
    Map.of("auto", "1", "martello-vigo", "1", "fff", "2", "fbs", "2", "fbs-mtp", "2")
        .forEach(
            (method, sheets) ->
                assertThat(
                        Run.withInput(PINWHEEL, "pack2d", "--json", "--method", method, "-").out())
                    .contains("\"objective\":\"" + sheets + "\""));
    assertThat(Run.of("pack2d", "--json", file("two.2bp", PINWHEEL + PINWHEEL)).out())
        .hasLineCount(2);
  }

  @Test
  void rotationAndKerfChangeTheOptimum() throws IOException {
    Path table = file("t.csv", TABLE);
    assertThat(Run.of("pack2d", table, "--sheet", "40x20").out())
        .contains("2 sheets, proved optimal");
    assertThat(Run.of("pack2d", table, "--sheet", "40x20", "--rotate").out())
        .contains("1 sheet, proved optimal", "(turned)");
    assertThat(Run.of("pack2d", table, "--sheet", "40x20", "--rotate", "--kerf", "0.5").out())
        .contains("2 sheets, proved optimal");
    assertThat(
            Run.of(
                    "pack2d",
                    table,
                    "--sheet",
                    "4.15cm x 20mm",
                    "--unit",
                    "mm",
                    "--rotate",
                    "--kerf",
                    "0.5")
                .out())
        .contains("1 sheet, proved optimal", "41.5 x 20 mm");
  }

  @Test
  void namesAPieceThatDoesNotFit() throws IOException {
    Run run = Run.of("pack2d", file("t.csv", TABLE), "--sheet", "30x15");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out())
        .contains("piece 'Door' (10 x 20) does not fit the sheet of 30 x 15 without --rotate");
    String answer = saved(TABLE, "--sheet", "30x15");
    assertThat(verify(answer).out()).contains("verified infeasible", "'Door'");
    assertThat(verify(answer.replace("\"rotate\":false", "\"rotate\":true")).status()).isEqualTo(1);
  }

  @Test
  void explainsMisuse() throws IOException {
    Path table = file("t.csv", TABLE);
    assertThat(Run.of("pack2d", table).err()).contains("needs --sheet");
    assertThat(Run.of("pack2d", table, "--sheet", "40").err()).contains("--sheet", "2440x1220");
    assertThat(Run.of("pack2d", table, "--sheet", "40x0").status()).isEqualTo(2);
    assertThat(Run.of("pack2d", table, "--sheet", "40x20", "--kerf=-1").status()).isEqualTo(2);
    assertThat(Run.of("pack2d", file("p.2bp", PINWHEEL), "--sheet", "9x9").err())
        .contains("its own sheet");
  }

  @Test
  void verifyRejectsEachKindOfFault() throws IOException {
    String answer =
        saved("name,width,height,quantity\nA,10,20,2\n", "--sheet", "22x20", "--kerf", "1");
    assertThat(verify(answer).out()).contains("verified optimal");
    assertRejected(answer, "\"x\":\"11\"", "\"x\":\"10.9\"", "less than a kerf apart");
    assertRejected(answer, "\"x\":\"11\"", "\"x\":\"12.1\"", "leaves the sheet");
    assertRejected(answer, "\"x\":\"0\"", "\"x\":\"-1\"", "leaves the sheet");
    assertRejected(answer, "\"count\":\"2\"", "\"count\":\"3\"", "3 ordered, but 2 placed");
    assertRejected(answer, "\"name\":\"A\",\"x\"", "\"name\":\"B\",\"x\"", "no piece 'B'");
    String turned = saved(TABLE, "--sheet", "40x20", "--rotate");
    assertThat(verify(turned).status()).isZero();
    assertRejected(turned, "\"rotate\":true", "\"rotate\":false", "was ordered");
  }

  private void assertRejected(String answer, String part, String forged, String reason)
      throws IOException {
    assertThat(answer).contains(part);
    Run run = verify(answer.replace(part, forged));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out() + run.err()).contains(reason);
  }

  @Test
  void aBillionPiecesStayShortAndVerify() throws IOException {
    String answer =
        saved("width,height,quantity\n1,1,1000000007\n", "--sheet", "20000x20000", "--kerf", "1");
    assertThat(answer)
        .contains("\"objective\":\"11\"", "\"columns\":\"10000\"")
        .hasSizeLessThan(2000);
    assertThat(verify(answer).out()).contains("verified");
  }

  @Test
  void theReportDrawsEachPieceAndKeepsNamesAsText() throws IOException {
    Path report = folder.resolve("plan.html");
    Run.of("pack2d", file("t.csv", TABLE), "--sheet", "50x20", "--report", report);
    String page = Files.readString(report);
    assertThat(page.split("<rect", -1)).hasSize(6);
    assertThat(page).contains("&lt;b&gt;Lid").doesNotContain("<b>");
  }

  @Test
  void damagedInputEndsInAnAnswerOrAnError() throws IOException {
    Random random = new Random(8);
    byte[] problem = (PINWHEEL + PINWHEEL).getBytes(StandardCharsets.UTF_8);
    byte[] answer = saved(TABLE, "--sheet", "40x20", "--rotate").getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < 400; i++) {
      Run run = Run.withInput(Mutations.of(problem, random), "pack2d", "--time-limit", "1", "-");
      assertThat(run.status()).as(run.err()).isIn(0, 2, 3);
      assertThat(run.status() != 2 || run.err().contains("stdin")).as(run.err()).isTrue();
      assertThat(Run.withInput(Mutations.of(answer, random), "verify", "-").err())
          .doesNotContain("internal");
    }
  }
}
