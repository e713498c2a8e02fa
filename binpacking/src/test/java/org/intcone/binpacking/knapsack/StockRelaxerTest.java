package org.intcone.binpacking.knapsack;

import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.intcone.ilp.engine.master.ColumnGeneration.Goal;
import org.intcone.ilp.engine.master.Relaxer;
import org.intcone.ilp.engine.master.Request;
import org.intcone.ilp.engine.model.Branch;
import org.intcone.ilp.engine.model.Column;
import org.intcone.ilp.engine.model.CountLimits;
import org.intcone.ilp.engine.model.JointPricer;
import org.intcone.ilp.engine.model.Model;
import org.intcone.ilp.engine.model.Node;
import org.intcone.ilp.engine.model.Region;
import org.intcone.ilp.engine.model.Surcharges;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.junit.jupiter.api.Test;

/** What a relaxation asks of the knapsack pricer, on two parts of 6 and two of 4 in bars of 10. */
class StockRelaxerTest {
  private static final BigInteger OPTIMUM = BigInteger.TWO;

  private final List<Optional<BigInteger>> spends = new ArrayList<>();
  private final Model plain =
      StockSolver.model(IntVector.of(6, 4), IntVector.of(2, 2), BigInteger.TEN, Budget.unlimited());
  private final Model model =
      plain.withPricer(own -> new Watched(plain.jointPricer(own).orElseThrow(), spends));
  private final Relaxer relaxer = new Relaxer(model, Budget.unlimited(), 1, () -> {});

  /** Notes the cost to which each focus may narrow the patterns. */
  private record Watched(JointPricer pricer, List<Optional<BigInteger>> spends)
      implements JointPricer {
    @Override
    public void focus(long[] demand, CountLimits counts, BigInteger spend) {
      spends.add(Optional.ofNullable(spend));
      pricer.focus(demand, counts, spend);
    }

    @Override
    public double[] centre(double[] costs) {
      return pricer.centre(costs);
    }

    @Override
    public boolean admits(Column column) {
      return pricer.admits(column);
    }

    @Override
    public long mostCopies(int item) {
      return pricer.mostCopies(item);
    }

    @Override
    public void setPrices(long[] prices) {
      pricer.setPrices(prices);
    }

    @Override
    public long search(
        int family,
        long threshold,
        Surcharges surcharges,
        boolean complete,
        Consumer<Column> found) {
      return pricer.search(family, threshold, surcharges, complete, found);
    }

    @Override
    public long work() {
      return pricer.work();
    }
  }

  @Test
  void thePatternsAreNarrowedOnlyOnRequest() {
    Request usual = Request.of(OPTIMUM, Goal.SOLUTION);

    assertThat(relaxer.relax(Node.root(model), usual).bound()).isEqualTo(OPTIMUM);
    assertThat(relaxer.relax(Node.root(model), usual.overAllPatterns()).bound()).isEqualTo(OPTIMUM);
    assertThat(spends).containsExactly(Optional.of(OPTIMUM), Optional.empty());
  }

  @Test
  void aBranchOnASinglePatternIsLeftToTheFamilysOwnPricer() {
    Region full = Region.only(Column.of(0, IntVector.of(1, 1), 2), 2);
    Node node = Node.root(model).with(new Branch(full, false, ZERO));

    assertThat(relaxer.relax(node, Request.of(null, Goal.SOLUTION)).bound()).isEqualTo(3);
    assertThat(spends).isEmpty();
  }
}
