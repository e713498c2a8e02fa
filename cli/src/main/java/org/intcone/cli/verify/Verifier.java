package org.intcone.cli.verify;

import static org.intcone.cli.verify.Rejection.require;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.cli.json.Json;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;

/** Checks one saved answer, and says how much of it is verified. */
public final class Verifier {
  /** The version of the saved answers that this release writes. */
  public static final int FORMAT = 1;

  /** How much of an answer was verified. */
  public enum Extent {
    /** The plan, and that no better one exists. */
    OPTIMAL,
    /** That no plan exists. */
    INFEASIBLE,
    /** The plan, and at most a weaker bound. */
    PLAN,
    /** Nothing: the answer holds neither a plan nor an evident proof. */
    NOTHING
  }

  /**
   * What was verified.
   *
   * @param extent how much
   * @param bound the bound that the checker proved itself
   * @param message the same in words
   */
  public record Verdict(Extent extent, Optional<BigFraction> bound, String message) {}

  private Verifier() {}

  /**
   * Checks an answer.
   *
   * @throws InputException if it is not an answer in a known format
   * @throws Rejection if it is wrong
   */
  public static Verdict verify(Json answer) throws InputException, Rejection {
    if (!answer.isObject() || answer.optional("format").isEmpty()) {
      throw answer.error("not an answer saved with --output");
    }
    Json format = answer.field("format");
    if (format.integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.error(
          "format " + format.text() + " needs a newer release; this one reads format " + FORMAT);
    }
    Checker checker = checker(answer.field("command"), answer);
    Json problem = answer.field("problem");
    Json status = answer.field("status");
    return switch (status.text()) {
      case "optimal", "feasible" -> plan(checker, problem, answer);
      case "infeasible", "unbounded", "unknown" -> noPlan(checker, problem, answer);
      default -> throw status.error("unknown status " + Numbers.quote(status.text()));
    };
  }

  private static Checker checker(Json command, Json answer) throws InputException {
    return switch (command.text()) {
      case "pack" -> CutChecker.ofPacking(answer.field("problem"));
      case "cut" -> CutChecker.ofCutting(answer.field("problem"));
      case "cone" -> new ConeChecker();
      case "pack2d" -> new Pack2dChecker();
      case "schedule" -> new ScheduleChecker();
      case "ilp" -> new IlpChecker();
      case "bounds" -> throw command.error("the output of bounds holds no plan to verify");
      default -> throw command.error("unknown command " + Numbers.quote(command.text()));
    };
  }

  private static Verdict noPlan(Checker checker, Json problem, Json answer)
      throws InputException, Rejection {
    String status = answer.field("status").text();
    require(
        answer.optional("objective").isEmpty(),
        "the status is " + status + ", but there is an objective");
    Optional<String> reason =
        status.equals("infeasible") ? checker.infeasibility(problem) : Optional.empty();
    if (reason.isPresent()) {
      return new Verdict(
          Extent.INFEASIBLE, Optional.empty(), "verified infeasible: " + reason.get());
    }
    String why =
        status.equals("unknown")
            ? "the answer has no plan"
            : "that the problem is " + status + " rests on the solver's search";
    return new Verdict(Extent.NOTHING, Optional.empty(), "nothing verified: " + why);
  }

  private static Verdict plan(Checker checker, Json problem, Json answer)
      throws InputException, Rejection {
    BigFraction objective = checker.objective(problem, answer);
    String value = Numbers.format(objective);
    BigFraction stated = answer.field("objective").number();
    require(
        stated.equals(objective),
        "the objective is given as " + Numbers.format(stated) + ", but the plan gives " + value);
    int sense = checker.maximizes(problem) ? -1 : 1;
    BigFraction claimed =
        answer.optional("bound").isPresent() ? answer.field("bound").number() : null;
    require(
        claimed == null || sense * claimed.compareTo(objective) <= 0,
        "the plan is better than the stated bound");
    boolean optimal = answer.field("status").text().equals("optimal");
    require(
        !optimal || objective.equals(claimed),
        "the status is optimal, but the bound is not the objective");

    Optional<BigFraction> bound = checker.bound(problem, answer);
    if (bound.isPresent() && bound.get().equals(objective)) {
      return new Verdict(
          Extent.OPTIMAL,
          bound,
          "verified optimal: the plan is valid, and no plan is better than " + value);
    }
    String message = "verified the plan only, with objective " + value;
    if (bound.isPresent()) {
      message =
          "verified the plan, with objective "
              + value
              + ", and the weaker bound "
              + Numbers.format(bound.get());
    }
    if (claimed != null && (bound.isEmpty() || sense * claimed.compareTo(bound.get()) > 0)) {
      message +=
          "; the stated bound "
              + Numbers.format(claimed)
              + " rests on the solver's search and is not checked";
    }
    return new Verdict(Extent.PLAN, bound, message);
  }
}
