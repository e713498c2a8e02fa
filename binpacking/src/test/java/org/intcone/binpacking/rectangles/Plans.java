package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.solve.Result;
import org.intcone.solve.Status;

/** Checks results with no help from the solvers. */
public final class Plans {
  private Plans() {}

  /** Checks that a result has a valid plan, and returns its number of sheets. */
  public static BigInteger sheets(RectanglePacking problem, Result<SheetPlan> result) {
    SheetPlan plan = result.solution().orElseThrow();
    assertThat(placed(problem, plan))
        .isEqualTo(problem.pieces().stream().map(Piece::count).toList());
    assertThat(result.objective()).contains(new BigFraction(plan.sheets()));
    assertThat(bound(result)).isLessThanOrEqualTo(plan.sheets());
    return plan.sheets();
  }

  public static BigInteger bound(Result<SheetPlan> result) {
    return result.bound().orElseThrow().getNumerator();
  }

  /** Checks that a result has a valid plan with so many sheets, and proves it. */
  public static void assertOptimal(
      RectanglePacking problem, Result<SheetPlan> result, BigInteger optimum) {
    assertThat(sheets(problem, result)).as("sheets for %s", problem.pieces()).isEqualTo(optimum);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  /** Checks the layouts, and returns how many copies of each piece they hold. */
  static List<BigInteger> placed(RectanglePacking problem, SheetPlan plan) {
    BigInteger[] placed = new BigInteger[problem.pieces().size()];
    Arrays.fill(placed, ZERO);
    for (SheetPlan.Pattern pattern : plan.patterns()) {
      require(pattern.count().signum() > 0 && !pattern.placements().isEmpty(), pattern);
      List<BigFraction[]> boxes = new ArrayList<>();
      for (Placement p : pattern.placements()) {
        BigFraction[] box = box(problem, p);
        for (BigFraction[] other : boxes) {
          require(
              atMost(box[2], other[0])
                  || atMost(other[2], box[0])
                  || atMost(box[3], other[1])
                  || atMost(other[3], box[1]),
              pattern);
        }
        boxes.add(box);
        placed[p.piece()] = placed[p.piece()].add(p.copies().multiply(pattern.count()));
      }
    }
    return List.of(placed);
  }

  private static BigFraction[] box(RectanglePacking problem, Placement p) {
    Piece piece = problem.pieces().get(p.piece());
    BigFraction kerf = problem.kerf();
    boolean upright = p.width().equals(piece.width()) && p.height().equals(piece.height());
    boolean turned = p.width().equals(piece.height()) && p.height().equals(piece.width());
    require(upright || (turned && problem.allowsRotation()), p);
    require(p.columns().signum() > 0 && p.rows().signum() > 0, p);
    BigFraction right = p.x().add(p.width().add(kerf).multiply(p.columns()));
    BigFraction top = p.y().add(p.height().add(kerf).multiply(p.rows()));
    require(atMost(BigFraction.ZERO, p.x()) && atMost(right, problem.width().add(kerf)), p);
    require(atMost(BigFraction.ZERO, p.y()) && atMost(top, problem.height().add(kerf)), p);
    return new BigFraction[] {p.x(), p.y(), right, top};
  }

  private static boolean atMost(BigFraction a, BigFraction b) {
    return a.compareTo(b) <= 0;
  }

  private static void require(boolean valid, Object culprit) {
    if (!valid) {
      throw new AssertionError("invalid: " + culprit);
    }
  }
}
