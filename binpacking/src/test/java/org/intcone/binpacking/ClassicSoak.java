package org.intcone.binpacking;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The classical methods against brute force on 100,000 instances each. */
class ClassicSoak {
  @Provide
  static Arbitrary<BinPacking> orders() {
    return Arbitraries.oneOf(SmallOrder.problems(10, 1), SmallOrder.problems(5, 5));
  }

  @Property(seed = "1", tries = 100_000)
  void fitHeuristics(@ForAll("orders") BinPacking problem) {
    new FitTest().groupsGiveTheBinsThatSingleCopiesGive(problem);
  }

  @Property(seed = "2", tries = 100_000)
  void martelloToth(@ForAll("orders") BinPacking problem) {
    new MartelloTothTest().agreesWithBruteForce(problem);
  }

  @Provide
  Arbitrary<List<List<Integer>>> fullBins() {
    return MartelloTothTest.fullBins();
  }

  @Property(seed = "4", tries = 100_000)
  void martelloTothOnFullBins(@ForAll("fullBins") List<List<Integer>> bins) {
    new MartelloTothTest().findsPackingsWithoutWaste(bins);
  }

  @Property(seed = "3", tries = 100_000)
  void feketeSchepers(
      @ForAll("orders") BinPacking problem,
      @ForAll @IntRange(min = 1, max = 7) int k,
      @ForAll @IntRange(min = 44, max = 65) int bits) {
    new FeketeSchepersTest().theSweepMeetsTheDefinition(problem, k, bits);
  }

  @Provide
  Arbitrary<BinPacking> twoSizes() {
    return FilippiAgnetisTest.twoSizes();
  }

  @Property(seed = "5", tries = 100_000)
  void theAlgorithmForTwoSizes(@ForAll("twoSizes") BinPacking problem) {
    new FilippiAgnetisTest().twoSizesAgreeWithBruteForce(problem);
  }

  @Provide
  Arbitrary<BinPacking> fourSizes() {
    return FilippiAgnetisTest.fourSizes();
  }

  @Property(seed = "6", tries = 100_000)
  void filippiAgnetis(@ForAll("fourSizes") BinPacking problem) {
    new FilippiAgnetisTest().staysWithinItsGuarantee(problem);
  }
}
