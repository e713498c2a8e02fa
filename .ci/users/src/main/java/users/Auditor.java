package users;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.intcone.certify.Certifier;
import org.intcone.check.Verifier;
import org.intcone.ilp.IntegerProgram;
import org.intcone.ilp.Variable;
import org.intcone.solve.Limits;

/** Someone who wants a proof, and checks it. */
public final class Auditor {
  private Auditor() {}

  /** Prints what the checker confirms of an integer program's answer. */
  public static void main(String[] arguments) throws IOException {
    var x = Variable.integer("x").withLower(0);
    var y = Variable.integer("y").withLower(0);
    var program =
        IntegerProgram.maximize(x.times(5).plus(y.times(3)))
            .subjectTo(x.times(7).plus(y.times(5)).atMost(24))
            .build();
    var answer = new StringWriter();
    Certifier.solve(program, Limits.none(), answer);
    Verifier.verify(
        new ByteArrayInputStream(answer.toString().getBytes(StandardCharsets.UTF_8)),
        "answer",
        Duration.ofMinutes(1),
        verdict -> System.out.println("verified " + verdict.extent()));
  }
}
