package org.intcone.ilp.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intcone.ilp.pattern.Box;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;
import org.jspecify.annotations.Nullable;

/** One thread's access to the pattern sets of a model, which checks and counts their answers. */
final class Sets {
  /** What one question to a pattern set counts, in the elementary steps of {@link Pricer#work}. */
  private static final long WORK_PER_CALL = 200_000;

  final Budget budget;
  private final Model model;
  private final Map<Integer, List<Column>> lists = new HashMap<>();
  long work;

  Sets(Model model, Budget budget) {
    this.model = model;
    this.budget = budget;
  }

  /** Returns the patterns of the family if it is a list. */
  @Nullable List<Column> listed(int family) {
    if (!(model.families.get(family).patterns() instanceof ListedPatterns list)) {
      return null;
    }
    budget.check();
    List<Column> columns = lists.computeIfAbsent(family, list::columns);
    work += 200L * columns.size();
    return columns;
  }

  @Nullable Column best(int family, IntVector prices, Box box) {
    budget.check();
    work += WORK_PER_CALL;
    IntVector point =
        model
            .families
            .get(family)
            .patterns()
            .best(prices.primitive(), box, budget.remaining())
            .orElse(null);
    if (point != null && (point.dimension() < model.dimension || !box.contains(point))) {
      throw new IllegalStateException(
          "generator " + family + " gave the pattern " + point + ", which is not in " + box);
    }
    return point == null ? null : Column.of(family, point, model.dimension);
  }
}
