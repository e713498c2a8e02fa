package org.intcone.binpacking.rectangles;

import org.intcone.binpacking.rectangles.fit.SweepTest;
import org.intcone.binpacking.rectangles.search.SearchesTest;
import org.junit.jupiter.api.Test;

/**
 * The quick properties on 100,000 cases each; the searches of the general method alone on a fifth.
 */
class RectanglesSoak {
  private static final int CASES = 100_000;

  @Test
  void theGeneralMethodItsPartsAndMartelloVigo() {
    for (int seed = 0; seed < CASES; seed++) {
      SmallCase small = SmallCase.of(seed);
      RectanglePackingTest.check(small, seed % 16 == 0 ? 2 : 1);
      MartelloVigoTest.checkAllParts(small);
      if (seed % 5 == 0) {
        SearchesTest.checkEachAlone(small);
      }
    }
  }

  @Test
  void theTestsForOneSheet() {
    for (int seed = 0; seed < CASES; seed++) {
      SmallCase small = SmallCase.tight(seed);
      SheetFitTest.check(small);
      SweepTest.check(small);
    }
  }
}
