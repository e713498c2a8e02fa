package org.intcone.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.intcone.lattice.IntMatrix;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;
import org.intcone.solve.Status;
import org.junit.jupiter.api.Test;

class VertexFormTest {
  @Provide
  static Arbitrary<Polyhedron> polyhedra() {
    return Combinators.combine(Polyhedra.evenly(0, 4), Polyhedra.evenly(1, 3))
        .flatAs((n, reach) -> Polyhedra.any(n, 6, reach));
  }

  @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void conversionsKeepTheSet(@ForAll("polyhedra") Polyhedron polyhedron) {
    int n = polyhedron.dimension();
    VertexForm form = VertexForm.of(polyhedron);
    assertThat(form.points().isEmpty()).isEqualTo(polyhedron.isEmpty());
    assertThat(form.rays().isEmpty()).isEqualTo(polyhedron.isBounded());
    if (polyhedron.a().rank() == n) {
      assertThat(form.points()).containsExactlyElementsOf(basicSolutions(polyhedron));
    }
    Polyhedron back = form.toPolyhedron();
    assertThat(implies(polyhedron, back) && implies(back, polyhedron)).isTrue();
  }

  private static Set<RatVector> basicSolutions(Polyhedron polyhedron) {
    int n = polyhedron.dimension();
    int m = polyhedron.a().rows();
    Set<RatVector> vertices = new TreeSet<>();
    for (int subset = 0; subset < 1 << m; subset++) {
      int chosen = subset;
      List<Integer> rows =
          IntStream.range(0, m).filter(i -> (chosen >> i & 1) != 0).boxed().toList();
      IntMatrix basis = IntMatrix.ofRows(n, rows.stream().map(polyhedron.a()::row).toList());
      if (rows.size() == n && basis.rank() == n) {
        basis
            .solve(IntVector.of(rows.stream().map(polyhedron.b()::get).toList()))
            .filter(polyhedron::contains)
            .ifPresent(vertices::add);
      }
    }
    return vertices;
  }

  private static boolean implies(Polyhedron inner, Polyhedron outer) {
    return IntStream.range(0, outer.a().rows())
        .allMatch(
            i -> {
              LpSolution most = inner.maximize(outer.a().row(i));
              return most.status() == Status.INFEASIBLE
                  || (most.status() == Status.OPTIMAL && outer.contains(most.point()));
            });
  }

  @Test
  void innerPointsLeaveNoRow() {
    List<IntVector> points =
        List.of(IntVector.of(0, 0), IntVector.of(1, 1), IntVector.of(4, 0), IntVector.of(0, 4));
    assertThat(VertexForm.ofPoints(points).toPolyhedron())
        .hasToString("{(-1, 0) x <= 0, (0, -1) x <= 0, (1, 1) x <= 4}");
  }
}
