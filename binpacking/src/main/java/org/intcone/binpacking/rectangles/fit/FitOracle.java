package org.intcone.binpacking.rectangles.fit;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.intcone.binpacking.rectangles.model.Block;
import org.intcone.binpacking.rectangles.model.Layout;
import org.intcone.binpacking.rectangles.model.Plan;
import org.intcone.binpacking.rectangles.paper.InnerTree;
import org.intcone.solve.LimitReachedException;

/**
 * The remembered test of whether a set of pieces fits one sheet, for one thread. Its verdicts hold
 * for the true sizes: where the grids are rounded and disagree, it searches in big numbers.
 */
public final class FitOracle {
  /** An effort that is as good as unlimited. */
  public static final int MAX_EFFORT = 22;

  private static final int FITS = 1;
  private static final int REFUTED = 2;

  /** This value plus an effort records that the effort did not suffice. */
  private static final int OPEN = 3;

  private final Rounding rounding;
  private final Meter meter;
  private final Fitter inner;
  private final Fitter outer;
  private final Memo memo;

  /** Starts with an empty memory. */
  public FitOracle(Rounding rounding, Meter meter) {
    this.rounding = rounding;
    this.meter = meter;
    this.inner = new Fitter(rounding.inner(), meter);
    this.outer = rounding.isExact() ? inner : new Fitter(rounding.outer(), meter);
    this.memo = new Memo(rounding.inner().kinds());
  }

  /** Returns about the most work that a test spends at an effort. */
  public static long work(int effort) {
    return Fitter.work(effort);
  }

  /** Tests the first kinds of a sorted array, with an effort from 0 to {@link #MAX_EFFORT}. */
  public Verdict test(int[] kinds, int size, int effort) {
    meter.add(size + 16L);
    int known = memo.find(kinds, size);
    if (known == FITS || known == REFUTED) {
      return known == FITS ? Verdict.FITS : Verdict.REFUTED;
    }
    if (known >= OPEN + effort) {
      return Verdict.OPEN;
    }
    Verdict verdict = outer.decide(kinds, size, effort);
    if (!rounding.isExact() && verdict != Verdict.REFUTED) {
      boolean fits = inner.decide(kinds, size, effort) == Verdict.FITS;
      verdict =
          fits ? Verdict.FITS : inTrueSizes(Arrays.copyOf(kinds, size), effort, new ArrayList<>());
    }
    memo.store(verdict == Verdict.OPEN ? OPEN + effort : verdict == Verdict.FITS ? FITS : REFUTED);
    return verdict;
  }

  /** Tells whether a sheet has a layout, or the test finds one with the given effort. */
  public boolean confirms(Sheet sheet, int effort) {
    return sheet.cells != null || test(sheet.kinds(), sheet.size(), effort) == Verdict.FITS;
  }

  /** Returns so many copies of a sheet that is known to fit. */
  public Layout layout(Sheet sheet, BigInteger count) {
    if (sheet.cells != null) {
      return new Layout(rounding.blocks(sheet.cells), count);
    }
    for (int effort = 0; effort <= MAX_EFFORT; effort++) {
      if (inner.decide(sheet.kinds(), sheet.size(), effort) == Verdict.FITS) {
        return new Layout(rounding.blocks(inner.cells()), count);
      }
      List<Block> blocks = new ArrayList<>();
      if (!rounding.isExact() && inTrueSizes(sheet.kinds(), effort, blocks) == Verdict.FITS) {
        return new Layout(blocks, count);
      }
    }
    throw new IllegalStateException("a set that was found to fit has no layout");
  }

  /** Returns the plan of sheets that are known to fit, each used once. */
  public Plan plan(List<Sheet> sheets) {
    return new Plan(sheets.stream().map(sheet -> layout(sheet, ONE)).toList());
  }

  private Verdict inTrueSizes(int[] kinds, int effort, List<Block> layout) {
    if (kinds.length > InnerTree.MAX_PIECES) {
      return Verdict.OPEN;
    }
    long deadline = meter.work() + 8 * Fitter.work(effort);
    Runnable onNode =
        () -> {
          meter.add(64L * kinds.length);
          if (meter.work() > deadline) {
            throw new LimitReachedException();
          }
        };
    try {
      Optional<List<Block>> blocks = InnerTree.layout(rounding.select(kinds), onNode);
      blocks.ifPresent(layout::addAll);
      return blocks.isPresent() ? Verdict.FITS : Verdict.REFUTED;
    } catch (LimitReachedException e) {
      meter.check();
      return Verdict.OPEN;
    }
  }
}
