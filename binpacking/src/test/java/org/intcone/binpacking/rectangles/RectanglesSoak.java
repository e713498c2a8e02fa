package org.intcone.binpacking.rectangles;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.intcone.binpacking.rectangles.fit.SweepTest;
import org.intcone.binpacking.rectangles.search.SearchesTest;

/**
 * The quick properties on 100,000 cases each; the searches of the general method alone on a fifth.
 */
class RectanglesSoak {
  @Provide
  Arbitrary<SmallCase> cases() {
    return SmallCase.any();
  }

  @Provide
  Arbitrary<SmallCase> tight() {
    return SmallCase.tight();
  }

  @Provide
  Arbitrary<Integer> threads() {
    return Arbitraries.frequency(Tuple.of(15, 1), Tuple.of(1, 2));
  }

  @Property(seed = "11", tries = 100_000)
  void theGeneralMethodAndMartelloVigo(
      @ForAll("cases") SmallCase small, @ForAll("threads") int threads) {
    new RectanglePackingTest().agreesWithBruteForce(small, threads);
    new MartelloVigoTest().everyPartAgreesWithBruteForce(small);
  }

  @Property(seed = "12", tries = 20_000)
  void eachSearchAlone(@ForAll("cases") SmallCase small) {
    new SearchesTest().eachAloneAgreesWithBruteForce(small);
  }

  @Property(seed = "13", tries = 100_000)
  void theTestsForOneSheet(@ForAll("tight") SmallCase small) {
    new SheetFitTest().agreesWithBruteForce(small);
    new SweepTest().agreesWithBruteForce(small);
  }
}
