package org.intcone.check.pattern;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CheckerKnapsackSoak {
  @Provide
  Arbitrary<KnapsackTest.Question> questions() {
    return KnapsackTest.questions();
  }

  @Property(seed = "4", tries = 100_000)
  void agreesWithBruteForce(@ForAll("questions") KnapsackTest.Question question) {
    new KnapsackTest().bracketsTheBruteForceAnswer(question);
  }
}
