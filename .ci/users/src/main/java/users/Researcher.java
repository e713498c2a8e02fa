package users;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.geometry.Polyhedron;
import org.intcone.geometry.ellipsoid.JohnEllipsoid;
import org.intcone.ilp.IntegerHull;
import org.intcone.ilp.cone.Generator;
import org.intcone.ilp.cone.IntegerCone;
import org.intcone.ilp.pattern.Box;
import org.intcone.ilp.pattern.PatternSet;
import org.intcone.lattice.IntVector;
import org.intcone.solve.Limits;

/** Someone with polyhedra, and with patterns of their own. */
public final class Researcher implements PatternSet {
  private Researcher() {}

  @Override
  public Box bounds() {
    return new Box(IntVector.of(1), IntVector.of(27));
  }

  @Override
  public Optional<IntVector> best(IntVector prices, Box box, Limits limits) {
    return Stream.of(IntVector.of(1), IntVector.of(8), IntVector.of(27))
        .filter(box::contains)
        .max(Comparator.comparing(prices::dot));
  }

  /** Prints the fewest cubes that make 32, and two facts of a triangle. */
  public static void main(String[] arguments) {
    var cone =
        IntegerCone.inDimension(1).add(Generator.of(new Researcher())).sumEquals(IntVector.of(32));
    var triangle =
        Polyhedron.box(IntVector.zero(2), IntVector.of(9, 9)).withAtMost(IntVector.of(2, 2), 7);
    var vertices = List.copyOf(IntegerHull.of(triangle).vertices());
    var ellipse = JohnEllipsoid.around(vertices, new BigFraction(1, 1000), Limits.none());
    System.out.println(
        cone.build().solve().objective().orElseThrow()
            + " cubes, "
            + vertices.size()
            + " vertices, centre "
            + ellipse.centre());
  }
}
