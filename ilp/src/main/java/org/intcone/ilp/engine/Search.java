package org.intcone.ilp.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.intcone.ilp.engine.counts.CountProgram;
import org.intcone.ilp.engine.dive.CountFilling;
import org.intcone.ilp.engine.dive.Diver;
import org.intcone.ilp.engine.master.ColumnGeneration;
import org.intcone.ilp.engine.master.ColumnGeneration.Goal;
import org.intcone.ilp.engine.master.Relaxer;
import org.intcone.ilp.engine.master.Request;
import org.intcone.ilp.engine.master.RestrictedMaster;
import org.intcone.ilp.engine.model.Column;
import org.intcone.ilp.engine.model.CountCut;
import org.intcone.ilp.engine.model.Incumbent;
import org.intcone.ilp.engine.model.Model;
import org.intcone.ilp.engine.model.Node;
import org.intcone.ilp.engine.model.Relaxed;
import org.intcone.ilp.engine.tree.CountBranching;
import org.intcone.ilp.engine.tree.Proximity;
import org.intcone.ilp.engine.tree.Tree;
import org.intcone.internal.Budget;
import org.intcone.internal.SecondThread;
import org.intcone.lattice.IntVector;
import org.intcone.solve.LimitReachedException;
import org.intcone.solve.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The order of work in one solve, cheapest step first: the model's quick heuristic, the linear
 * program at the root, a dive, and then the tree in turns with further dives and the caller's own
 * search. A second thread takes over the dives. Turns are shared out by counted work.
 */
final class Search {
  /** After so much work without the end of the root in sight, plans are sought beside it. */
  private static final long SLOW_ROOT = 30_000_000;

  private static final int QUICK_ROWS = 150;
  private static final long LEAST_TURN = 1_000_000;
  private static final long TREE_TURN = 20_000_000;

  /** Where costs differ, the trees often end within so much work, sooner than one more dive. */
  private static final long HEAD_START = 3_000_000;

  private final Model model;
  private final Budget budget;
  private final Limits limits;
  private final Incumbent incumbent;
  private final SideSearch sideSearch;
  private final long mostWork;
  private final Relaxer relaxer;
  private final CountFilling filling;

  /** What is known of the counts of every plan. */
  private List<CountCut> cuts = List.of();

  private @Nullable Relaxer forDives;
  private boolean rootIsDone;
  private long sideWork;
  private long nextRounding = SLOW_ROOT;
  private long nodes;

  Search(
      Model model,
      Budget budget,
      Limits limits,
      Incumbent incumbent,
      SideSearch sideSearch,
      long mostWork) {
    this.model = model;
    this.budget = budget;
    this.limits = limits;
    this.incumbent = incumbent;
    this.sideSearch = sideSearch;
    this.mostWork = mostWork;
    this.filling = new CountFilling(model, incumbent, budget);
    this.relaxer = new Relaxer(model, budget, 1, this::pulse);
  }

  long nodes() {
    return nodes;
  }

  /** Searches from these first columns, and leaves all that it finds with the incumbent. */
  void run(List<Column> seeds) {
    Diver diver = new Diver(relaxer, incumbent, 1);
    Node root = Node.root(model);
    incumbent.offer(List.of());
    List<Column> first = new ArrayList<>(seeds);
    first.addAll(Diver.complete(root, incumbent));
    budget.check();
    BigInteger known = incumbent.bound();
    IntVector given = incumbent.prices();
    relaxer.centreOn(given, known);
    if (fillsFirst()) {
      startFilling(given);
    }
    Node start = (known == null ? root : root.withBound(known)).withHint(first);
    Relaxed relaxed =
        relaxer.relax(
            start,
            Request.of(incumbent.cutoff(), Goal.SOLUTION)
                .overAllPatterns()
                .observedBy(this::followRoot));
    if (relaxed == null) {
      incumbent.exhaust();
      return;
    }
    incumbent.raise(relaxed.bound(), null);
    relaxer.centreOn(incumbent.prices(), relaxed.bound());
    Node top = root.after(relaxed);
    diver.dive(top, relaxed);
    budget.check();
    if (!fillsFirst()) {
      startFilling(given);
    }
    rootIsDone = true;
    if (limits.threads() > 1) {
      SecondThread.beside(
          "intcone-dives",
          budget,
          () -> diveUntilStopped(top, relaxed),
          () -> searchTree(top, relaxed, false));
    } else {
      searchTree(top, relaxed, true);
    }
  }

  /** Records the bound as it rises, and rounds the solution whenever the work has grown by half. */
  private void followRoot(ColumnGeneration loop, RestrictedMaster master) {
    BigInteger bound = loop.bound();
    if (bound != null) {
      incumbent.raise(bound, loop.prices());
    }
    if (work() > nextRounding) {
      nextRounding = work() + work() / 2;
      Diver.round(Node.root(model), master.solution(), incumbent);
    }
  }

  private long work() {
    return relaxer.work() + (forDives == null ? 0 : forDives.work());
  }

  /**
   * Tells whether the model's filler goes before the linear program. It makes nearly every pattern
   * different, so it waits where the program is quick and would repeat its patterns.
   */
  private boolean fillsFirst() {
    return model.rows() > QUICK_ROWS || hasFewCopies();
  }

  private boolean hasFewCopies() {
    return Node.root(model).totalDemand().compareTo(BigInteger.valueOf(3L * model.rows())) <= 0;
  }

  private void startFilling(@Nullable IntVector prices) {
    if (prices != null && CountFilling.suits(model)) {
      cuts = relaxer.cutAt(Node.root(model), prices, 0).stream().toList();
      fillInTurn();
    }
  }

  private void fillInTurn() {
    if (!cuts.isEmpty() && CountFilling.suits(model) && !incumbent.isSettled()) {
      filling.turn(cuts);
      budget.check();
    }
  }

  /** Keeps the limit on work, and gives the caller's search its turn when that is due. */
  private void pulse() {
    long work = work();
    if (work > mostWork) {
      throw new LimitReachedException();
    }
    long due = (rootIsDone ? work : (work - SLOW_ROOT) / 3) - sideWork;
    if (due > 0) {
      sideWork += Math.max(1, sideSearch.turn(Math.max(LEAST_TURN, due), incumbent));
    }
    if (!cuts.isEmpty()
        && filling.work() < (work - SLOW_ROOT) / (model.countsPatterns() ? 16 : 4)) {
      fillInTurn();
    }
    budget.check();
  }

  private void diveUntilStopped(Node top, Relaxed relaxed) {
    Diver diver = new Diver(sideRelaxer(2, () -> {}), incumbent, 2);
    while (!budget.expired()) {
      diver.diveAgain(top, relaxed);
    }
  }

  private Relaxer sideRelaxer(long seed, Runnable pulse) {
    Relaxer side = new Relaxer(model, budget, seed, pulse);
    side.centreOn(incumbent.prices(), incumbent.bound());
    return side;
  }

  /**
   * Returns the tree that splits wherever the solution is fractional, and before it, if the model
   * suits, the tree that decides the counts first. Each is a complete search. The first is far
   * ahead where families are nearly tied, the other where the patterns leave the counts little
   * freedom.
   */
  private List<Tree> trees(Node top, Relaxed relaxed, Relaxer side, Diver diver) {
    long start = relaxer.work();
    BiConsumer<Node, Relaxed> diveInShare =
        (node, below) -> {
          boolean promising =
              !model.countsPatterns() || !model.isCovering() || incumbent.cost() == null;
          if (promising && side.work() < (relaxer.work() - start) / 4) {
            diver.dive(node, below);
          }
        };
    BigInteger mostPatterns = Proximity.mostPatterns(model, relaxed);
    Tree plain = new Tree(top, relaxer, incumbent, mostPatterns, diveInShare);
    IntVector prices = incumbent.prices();
    Optional<CountCut> cut =
        prices != null && CountBranching.suits(model)
            ? relaxer.cutAt(top, prices, 1)
            : Optional.empty();
    if (cut.isEmpty()) {
      return List.of(plain);
    }
    CountProgram program = new CountProgram(model, budget);
    program.add(cut.get());
    cuts.forEach(program::add);
    cuts = program.cuts();
    BiConsumer<Node, Relaxed> fillAndDive =
        (pinned, below) -> {
          if (fillsFirst()) {
            filling.fill(pinned);
          }
          diver.dive(pinned, below);
          if (!fillsFirst() && !incumbent.excludes(below.bound())) {
            filling.fill(pinned);
          }
        };
    Tree byCounts = new Tree(top, relaxer, incumbent, mostPatterns, diveInShare);
    byCounts.branchOnCounts(
        new CountBranching(Node.root(model), program, relaxer, incumbent, fillAndDive));
    return List.of(byCounts, plain);
  }

  /** Runs the trees in turns, and gives dives a share of the work that they have done. */
  private void searchTree(Node top, Relaxed relaxed, boolean alone) {
    Relaxer side = sideRelaxer(3, this::pulse);
    forDives = side;
    Diver diver = new Diver(side, incumbent, 3);
    List<Tree> trees = trees(top, relaxed, side, diver);
    long start = relaxer.work();
    long rootDives = model.countsPatterns() ? 0 : HEAD_START;
    while (recordBounds(trees) && nodes < limits.nodes().orElse(Long.MAX_VALUE)) {
      pulse();
      Optional<Tree> next =
          trees.stream().filter(Tree::hasStep).min(Comparator.comparing(t -> t.work() / TREE_TURN));
      long due = (relaxer.work() - start) / (model.countsPatterns() ? 2 : 4) - rootDives;
      if (next.isEmpty()) {
        recordBounds(trees);
        return;
      } else if (alone && due > 0) {
        long before = side.work();
        diver.diveAgain(top, relaxed);
        rootDives += side.work() - before + 1000;
      } else {
        next.get().step();
        nodes++;
      }
    }
  }

  /** Tells the incumbent what each tree has proved, and returns whether a gap is left. */
  private boolean recordBounds(List<Tree> trees) {
    for (Tree tree : trees) {
      BigInteger bound = tree.bound();
      if (bound == null) {
        incumbent.exhaust();
      } else {
        incumbent.raise(bound, null);
      }
    }
    return !incumbent.isSettled();
  }
}
