package org.intcone.ilp.engine.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.cone.Access;
import org.intcone.ilp.engine.SmallModel;
import org.intcone.ilp.engine.master.ColumnGeneration.Goal;
import org.intcone.ilp.engine.master.Relaxer;
import org.intcone.ilp.engine.master.Request;
import org.intcone.ilp.engine.model.Incumbent;
import org.intcone.ilp.engine.model.Model;
import org.intcone.ilp.engine.model.Node;
import org.intcone.ilp.engine.model.PolytopePatterns;
import org.intcone.ilp.engine.model.Relaxed;
import org.intcone.ilp.pattern.Box;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;

class GroupRelaxationTest {
  @Provide
  Arbitrary<SmallModel> models() {
    return Arbitraries.oneOf(
        SmallModel.any(4, 40, Access.LIST), SmallModel.any(30, 40, Access.BEST));
  }

  @Property(seed = "1", tries = 400)
  void theBoundNeverPassesTheOptimum(@ForAll("models") SmallModel small, @ForAll boolean aimed) {
    check(small.model(), small.best(), aimed);
  }

  /** The points of a box with x + factor · y ≡ residue, too many to rank at the first effort. */
  record Congruent(int width, int height, int factor, int modulus, int residue, int cost) {
    Polyhedron polytope() {
      return Polyhedron.box(IntVector.of(0, 0, -1), IntVector.of(width, height, 99))
          .withEquality(IntVector.of(1, factor, -modulus), residue);
    }

    SmallModel.Kind kind() {
      List<IntVector> points =
          IntStream.range(0, (width + 1) * (height + 1))
              .filter(k -> (k % (width + 1) + factor * (k / (width + 1)) - residue) % modulus == 0)
              .mapToObj(k -> IntVector.of(k % (width + 1), k / (width + 1)))
              .toList();
      return new SmallModel.Kind(points, cost, -1);
    }
  }

  @Provide
  Arbitrary<List<Congruent>> congruences() {
    return Combinators.combine(
            SmallModel.evenly(7, 14),
            SmallModel.evenly(5, 9),
            SmallModel.evenly(0, 2),
            SmallModel.evenly(2, 4),
            SmallModel.evenly(0, 1),
            Arbitraries.of(0, 0, 1, 2, 5))
        .as(Congruent::new)
        .list()
        .ofSize(2);
  }

  @Property(seed = "2", tries = 60, edgeCases = EdgeCasesMode.NONE)
  void norDoesItWherePatternsAreLeftUnranked(
      @ForAll("congruences") List<Congruent> families,
      @ForAll @IntRange(min = 20, max = 45) int x,
      @ForAll @IntRange(min = 20, max = 45) int y,
      @ForAll boolean aimed) {
    List<SmallModel.Kind> kinds = families.stream().map(Congruent::kind).toList();
    SmallModel small = new SmallModel(kinds, x, y, 0, false, Access.BEST);
    Model model =
        small.model(
            kind -> {
              Congruent family = families.get(kinds.indexOf(kind));
              return new PolytopePatterns(
                  family.polytope(), Box.upTo(IntVector.of(family.width, family.height)));
            });
    check(model, small.best(), aimed);
  }

  private static void check(Model model, SmallModel.Best best, boolean aimed) {
    if (!best.exists()) {
      return;
    }
    Incumbent incumbent = new Incumbent(model, Budget.unlimited(), () -> {});
    if (aimed) {
      incumbent.aim(best.cost());
    }
    Relaxer relaxer = new Relaxer(model, Budget.unlimited(), 1, () -> {});
    Relaxed root =
        relaxer.relax(
            Node.root(model), Request.of(incumbent.cutoff(), Goal.OPTIMUM).overAllPatterns());
    GroupBound group =
        new GroupRelaxation(root.optimum().orElseThrow(), relaxer.oracle(), incumbent).solve(1);
    assertThat(group.bound()).isNotNull().isBetween(root.bound(), best.cost());
  }
}
