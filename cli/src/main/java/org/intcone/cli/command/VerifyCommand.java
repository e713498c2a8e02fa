package org.intcone.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.intcone.cli.input.Source;
import org.intcone.cli.json.Fields;
import org.intcone.cli.json.Json;
import org.intcone.cli.json.JsonReader;
import org.intcone.cli.report.TextTable;
import org.intcone.cli.verify.Rejection;
import org.intcone.cli.verify.Verifier;
import org.intcone.internal.Text;
import org.intcone.solve.InputException;

/** {@code intcone verify}: checks saved answers. */
final class VerifyCommand extends Command {
  private final Option json = flag("--json", "Print one JSON object a line for each answer.");
  private int status;
  private int answers;

  VerifyCommand() {
    super("Answers saved with --output.");
  }

  @Override
  int run(List<String> files, Console console) {
    for (String file : files) {
      String name = Source.nameOf(file);
      answers = 0;
      try (InputStream in =
          file.equals("-") ? console.in() : Files.newInputStream(Source.path(file))) {
        JsonReader.each(in, name, answer -> verify(answer, name, console.out()));
        if (answers == 0) {
          throw new InputException(name, 1, "the file holds no answer");
        }
      } catch (IOException e) {
        console.tell(Text.unreadable(name, e).getMessage());
        status = ExitStatus.BAD_INPUT;
      }
    }
    return status;
  }

  private void verify(Json answer, String file, PrintWriter out) throws InputException {
    answers++;
    Fields fields;
    String message;
    try {
      Verifier.Verdict verdict = Verifier.verify(answer);
      fields =
          Fields.of("verified", verdict.extent().name().toLowerCase(Locale.ROOT))
              .with("bound", verdict.bound());
      message = verdict.message();
    } catch (Rejection e) {
      fields = Fields.of("verified", "rejected");
      message = "rejected: " + e.getMessage();
      status = Math.max(status, ExitStatus.FAILED);
    }
    String name = answer.optional("name").isPresent() ? answer.field("name").text() : file;
    out.println(
        json.isSet()
            ? Fields.of("name", name).withAll(fields).with("message", message).toString()
            : TextTable.plain(name + ": " + message));
    out.flush();
  }
}
