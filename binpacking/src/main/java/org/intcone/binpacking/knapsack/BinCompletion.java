package org.intcone.binpacking.knapsack;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.intcone.internal.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A quick attempt to decide whether an order fits so many bins that almost nothing may be wasted.
 * It is Korf's bin completion, on the item that has the fewest {@link Completions}. Most steps on a
 * tight order are forced; the attempt earns its effort by the bins that it fills, and gives up
 * early otherwise.
 */
public final class BinCompletion {
  /** What the attempt found. */
  public enum Verdict {
    FITS,
    DOES_NOT_FIT,
    UNDECIDED
  }

  private static final int MOST_CHOICES = Integer.getInteger("choices", 6);
  private static final int MOST_BRANCHINGS = 200;
  private static final int QUICK_STEPS = 200;
  private static final int PATIENT_STEPS = Integer.getInteger("patient", 20_000);
  private static final int EARN = Integer.getInteger("earn", 300);

  private final long[] sizes;
  private final long[] left;
  private final long capacity;
  private final Budget budget;
  private final Completions completions;
  private final List<int[]> bins = new ArrayList<>();
  private long waste;
  private int mostBins;

  /**
   * Prepares the attempt.
   *
   * @param sizes distinct, decreasing and at most the capacity, which {@link #suits} them
   * @param waste the room in all bins less the size of the order; less than the capacity
   */
  public BinCompletion(long[] sizes, long[] demands, long capacity, long waste, Budget budget) {
    this.sizes = sizes;
    this.left = demands.clone();
    this.capacity = capacity;
    this.waste = waste;
    this.budget = budget;
    this.completions = new Completions(sizes, left, capacity);
  }

  /** Tells whether the table of fillable rooms is small enough for so many sizes. */
  public static boolean suits(int sizes, BigInteger capacity) {
    return capacity
            .add(BigInteger.valueOf(Long.SIZE))
            .multiply(BigInteger.valueOf(sizes + 1L))
            .bitLength()
        <= 28;
  }

  /** Runs the attempt. */
  public Verdict decide() {
    Verdict v = search(0);
    if (Boolean.getBoolean("trace"))
      System.err.println(
          budget.elapsed().toMillis()
              + " ms forced "
              + mostBins
              + " "
              + v
              + " steps "
              + completions.steps);
    return v;
  }

  /** Returns the bins of an order that fits, each as the index of every item in it. */
  public List<int[]> bins() {
    return bins;
  }

  /** Searches on from the present bins, and leaves its own in place only if they are a packing. */
  private Verdict search(int branchings) {
    int start = bins.size();
    List<int[]> choices = fillForcedBins();
    Verdict verdict =
        choices == null || branchings > MOST_BRANCHINGS ? Verdict.UNDECIDED : Verdict.DOES_NOT_FIT;
    if (isPacked()) {
      return Verdict.FITS;
    }
    for (int c = 0; choices != null && c < choices.size() && verdict == Verdict.DOES_NOT_FIT; c++) {
      fill(choices.get(c));
      verdict = search(branchings + 1);
      if (verdict == Verdict.FITS) {
        return verdict;
      }
      emptyLast();
    }
    while (bins.size() > start) {
      emptyLast();
    }
    return verdict;
  }

  /** Fills bins while some item has one completion, and returns the fewest that one has then. */
  private @Nullable List<int[]> fillForcedBins() {
    for (boolean patient = false; ; ) {
      int before = bins.size();
      List<int[]> fewest = null;
      completions.refresh(waste);
      for (int item = 0; item < sizes.length; item++) {
        if (left[item] == 0) {
          continue;
        }
        budget.check();
        if (completions.steps > (long) EARN * sizes.length * (mostBins + 3)) {
          return bins.size() == before ? fewest : null;
        }
        int most = !patient ? 1 : fewest == null ? MOST_CHOICES : fewest.size() - 1;
        List<int[]> found =
            completions.of(item, waste, most, patient ? PATIENT_STEPS : QUICK_STEPS);
        if (found != null && found.isEmpty()) {
          return found;
        }
        if (found != null && found.size() == 1) {
          fill(found.get(0));
          item--;
          patient = false;
        } else if (found != null) {
          fewest = found;
        }
      }
      if (patient) {
        return fewest;
      }
      patient = bins.size() == before;
    }
  }

  private boolean isPacked() {
    for (long copies : left) {
      if (copies > 0) {
        return false;
      }
    }
    return true;
  }

  private void fill(int[] bin) {
    bins.add(bin);
    mostBins = Math.max(mostBins, bins.size());
    move(bin, 1);
  }

  private void emptyLast() {
    move(bins.remove(bins.size() - 1), -1);
  }

  private void move(int[] bin, int direction) {
    waste -= direction * capacity;
    for (int item : bin) {
      left[item] -= direction;
      waste += direction * sizes[item];
    }
  }
}
