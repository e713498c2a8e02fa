package org.intcone.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intcone.lattice.IntVector;

class ArcFlowGraphTest {
  @Property(seed = "1", tries = 300)
  void everyPathFitsAndEveryPatternIsAPath(@ForAll long seed) throws Refusal {
    Random random = new Random(seed);
    int[] sizes = random.ints(-90, -15).distinct().limit(4).sorted().map(Math::abs).toArray();
    long[] demands = random.longs(4, 1, 3).toArray();
    int[] capacities = random.ints(random.nextInt(1, 4), 10, 150).toArray();
    ArcFlowGraph graph = new ArcFlowGraph(sizes, demands, capacities);
    IntVector lengths = IntVector.of(sizes[0], sizes[1], sizes[2], sizes[3]);
    for (int capacity : capacities) {
      Set<IntVector> paths = paths(graph, graph.source(capacity));
      assertThat(paths).allMatch(path -> path.dot(lengths).intValue() <= capacity);
      for (int code = 0; code < 81; code++) {
        IntVector pattern = IntVector.of(code % 3, code / 3 % 3, code / 9 % 3, code / 27);
        boolean wanted =
            IntVector.of(demands).subtract(pattern).toList().stream()
                .allMatch(x -> x.signum() >= 0);
        if (wanted && pattern.dot(lengths).intValue() <= capacity) {
          assertThat(paths).contains(pattern);
        }
      }
    }
  }

  private static Set<IntVector> paths(ArcFlowGraph graph, int node) {
    Set<IntVector> paths =
        new HashSet<>(node == graph.sink() ? Set.of(IntVector.zero(4)) : Set.of());
    for (ArcFlowGraph.Arc arc : graph.arcs()) {
      if (arc.tail() == node) {
        for (IntVector rest : paths(graph, arc.head())) {
          paths.add(arc.item() < 0 ? rest : rest.add(IntVector.unit(4, arc.item())));
        }
      }
    }
    return paths;
  }
}
