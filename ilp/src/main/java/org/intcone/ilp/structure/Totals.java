package org.intcone.ilp.structure;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.Polyhedron;
import org.intcone.ilp.IntegerHull;
import org.intcone.ilp.cone.Generator;
import org.intcone.ilp.cone.IntegerCone;
import org.intcone.internal.Budget;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;

/**
 * The space in which a solution's cost and feasibility are decided. It has a block for each
 * generator with an integer point: the sum of the chosen points, hidden coordinates included, and
 * then their number.
 */
final class Totals {
  /** A generator's cover, and where its coordinates start. */
  record Block(int generator, ParallelepipedCover cover, int start) {
    int countIndex() {
      return start + cover.polytope().dimension();
    }

    Guess guess(List<IntVector> vertices, int singles) {
      return new Guess(generator, cover.polytope(), vertices, singles);
    }
  }

  private final List<Block> blocks = new ArrayList<>();
  private final int dimension;
  private final BigInteger costScale;
  private final IntVector cost;
  private final Polyhedron allowed;
  private final Polyhedron hulls;

  Totals(IntegerCone cone, Budget budget) {
    List<Generator> generators = cone.generators();
    int next = 0;
    for (int g = 0; g < generators.size(); g++) {
      Polyhedron polytope = generators.get(g).polytope().orElseThrow();
      ParallelepipedCover cover = ParallelepipedCover.of(polytope, budget.remaining());
      if (!cover.vertices().isEmpty()) {
        blocks.add(new Block(g, cover, next));
        next += polytope.dimension() + 1;
      }
    }
    dimension = next;
    costScale = Numbers.commonDenominator(generators.stream().map(Generator::cost).toList());
    IntVector costs = IntVector.zero(dimension);
    Polyhedron inTarget = target(cone);
    Polyhedron inHulls = Polyhedron.space(dimension);
    for (Block block : blocks) {
      Generator generator = generators.get(block.generator);
      costs = costs.with(block.countIndex(), Numbers.scale(generator.cost(), costScale));
      if (generator.limit().isPresent()) {
        inTarget = inTarget.withAtMost(count(block), generator.limit().get());
      }
      inHulls = inHulls.intersect(hullCone(block, budget));
    }
    cost = costs;
    allowed = inTarget;
    hulls = inHulls;
  }

  private Polyhedron target(IntegerCone cone) {
    List<IntVector> sums = new ArrayList<>();
    for (int j = 0; j < cone.dimension(); j++) {
      IntVector sum = IntVector.zero(dimension);
      for (Block block : blocks) {
        sum = sum.with(block.start + j, BigInteger.ONE);
      }
      sums.add(sum);
    }
    return Polyhedron.of(
        cone.target().a().multiply(IntMatrix.ofRows(dimension, sums)), cone.target().b());
  }

  /** Returns the rows that keep a block's sum in its count times the integer hull. */
  private Polyhedron hullCone(Block block, Budget budget) {
    Polyhedron hull = IntegerHull.of(block.cover.polytope(), budget.remaining()).polyhedron();
    int d = hull.dimension();
    IntMatrix rows =
        IntMatrix.generate(
            hull.a().rows(),
            d + 1,
            (i, j) -> j < d ? hull.a().get(i, j) : hull.b().get(i).negate());
    Polyhedron cone = Polyhedron.of(rows, IntVector.zero(rows.rows()));
    return embed(cone, block.start, dimension).withAtLeast(count(block), 0);
  }

  /** Returns the rows of a polyhedron on some consecutive coordinates of a larger space. */
  static Polyhedron embed(Polyhedron part, int start, int dimension) {
    int end = start + part.dimension();
    return Polyhedron.of(
        IntMatrix.generate(
            part.a().rows(),
            dimension,
            (i, j) -> j >= start && j < end ? part.a().get(i, j - start) : ZERO),
        part.b());
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns the totals that meet the target and the generators' limits. */
  Polyhedron allowed() {
    return allowed;
  }

  /** Returns the totals that fractional weights can give. */
  Polyhedron hulls() {
    return hulls;
  }

  /** Returns the totals that fractional weights can give with at least 1 on a point of a block. */
  Polyhedron hullsWith(Block block, IntVector point) {
    IntVector used =
        IntVector.zero(block.start)
            .concat(point)
            .concat(IntVector.unit(dimension - block.countIndex(), 0));
    return Polyhedron.of(hulls.a(), hulls.a().multiply(used));
  }

  /** Returns the form that counts a block's points. */
  IntVector count(Block block) {
    return IntVector.unit(dimension, block.countIndex());
  }

  /** Returns the cost, scaled to integers. */
  IntVector cost() {
    return cost;
  }

  /** Returns a scaled cost in the problem's own unit. */
  BigFraction unscaled(BigInteger scaledCost) {
    return new BigFraction(scaledCost, costScale);
  }
}
