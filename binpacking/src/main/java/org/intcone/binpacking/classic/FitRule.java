package org.intcone.binpacking.classic;

import java.math.BigInteger;
import java.util.List;
import org.intcone.internal.Budget;
import org.intcone.lattice.IntVector;

/** Which bin gets the next item. Ties go to the bin that was opened first. */
public enum FitRule {
  NEXT,
  FIRST,
  BEST,
  WORST;

  /**
   * Packs runs of copies in the given order, and returns the bins in the order of their opening.
   *
   * @throws org.intcone.solve.LimitReachedException when the budget ends
   */
  public List<Bins> pack(IntVector sizes, List<Copies> runs, BigInteger capacity, Budget budget) {
    FitPacker packer = new FitPacker(this, sizes, capacity, budget);
    runs.forEach(packer::place);
    return packer.bins();
  }

  /**
   * Packs an order from its largest size down. The groups returned differ from each other, and
   * there are at most three for each type.
   *
   * @throws org.intcone.solve.LimitReachedException when the budget ends
   */
  public List<Bins> decreasing(
      IntVector sizes, IntVector demands, BigInteger capacity, Budget budget) {
    if ((this == FIRST || this == BEST) && ListedFit.suits(demands, capacity)) {
      return ListedFit.pack(this == BEST, sizes, demands, capacity.longValue(), budget);
    }
    FitPacker packer = new FitPacker(this, sizes, capacity, budget);
    for (int type = 0; type < sizes.dimension(); type++) {
      packer.place(new Copies(type, demands.get(type)));
    }
    return packer.bins();
  }
}
