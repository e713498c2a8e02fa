package org.intcone.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;
import org.intcone.lattice.RatVector;

/** A polygon and its integer hull as SVG. Only the final pixel positions are rounded. */
final class HullDrawing {
  private static final int SIZE = 600;
  private static final BigInteger MAX_GRID = BigInteger.valueOf(60);

  private final Polyhedron polygon;
  private final PlaneHull hull;

  /** The lower left corner and the side of the square in view. */
  private final IntVector origin;

  private final BigInteger side;
  private final StringBuilder svg = new StringBuilder();

  HullDrawing(Polyhedron polygon, PlaneHull hull) {
    this.polygon = polygon;
    this.hull = hull;
    List<IntVector> shown = new ArrayList<>(hull.vertices());
    for (RatVector corner : VertexForm.of(polygon).points()) {
      shown.addAll(List.of(corner.floor(), corner.ceil()));
    }
    IntVector low =
        IntVector.generate(
            2, j -> values(shown, j).min(BigInteger::compareTo).orElse(BigInteger.ZERO));
    IntVector high =
        IntVector.generate(
            2, j -> values(shown, j).max(BigInteger::compareTo).orElse(BigInteger.ZERO));
    IntVector span = high.subtract(low);
    BigInteger longest = span.get(0).max(span.get(1));
    BigInteger margin =
        polygon.isBounded()
            ? longest.shiftRight(4).add(BigInteger.ONE)
            : longest.shiftRight(1).add(BigInteger.valueOf(4));
    side = longest.add(margin.shiftLeft(1));
    origin =
        IntVector.generate(2, j -> low.get(j).subtract(side.subtract(span.get(j)).shiftRight(1)));
  }

  private static Stream<BigInteger> values(List<IntVector> points, int coordinate) {
    return points.stream().map(point -> point.get(coordinate));
  }

  String toSvg() {
    append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$d %1$d\" width=\"%1$d\""
            + " height=\"%1$d\" role=\"img\">",
        SIZE);
    append("<title>A polygon and its integer hull</title>");
    append("<rect width=\"%1$d\" height=\"%1$d\" fill=\"#fff\"/>", SIZE);
    Polyhedron view = Polyhedron.box(origin, origin.add(IntVector.of(side, side)));
    outline(sortedAround(VertexForm.of(polygon.intersect(view)).points()), "#eceff3", "#7b8794");
    outline(hullOutline(view), "#b9d7f5", "#1f63a8");
    if (side.compareTo(MAX_GRID) <= 0) {
      drawLattice();
    }
    for (IntVector vertex : hull.vertices()) {
      append(
          "<circle %s r=\"4\" fill=\"#c2410c\"><title>%s</title></circle>", centre(vertex), vertex);
    }
    append("</svg>");
    return svg.toString();
  }

  private List<RatVector> hullOutline(Polyhedron view) {
    return hull.rays().isEmpty()
        ? hull.vertices().stream().map(RatVector::of).toList()
        : sortedAround(VertexForm.of(hull.polyhedron().intersect(view)).points());
  }

  /** Orders the sorted corners of a convex polygon by their angle from the first. */
  private static List<RatVector> sortedAround(List<RatVector> corners) {
    List<RatVector> around = new ArrayList<>(corners);
    if (!around.isEmpty()) {
      around
          .subList(1, around.size())
          .sort(
              Comparator.comparing(
                  corner -> corner.subtract(corners.get(0)).numerators(), Plane::turn));
    }
    return around;
  }

  private void outline(List<RatVector> corners, String fill, String stroke) {
    if (!corners.isEmpty()) {
      append(
          "<polygon points=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.5\""
              + " stroke-linejoin=\"round\"/>",
          corners.stream()
              .map(corner -> pixel(corner, 0) + "," + pixel(corner, 1))
              .collect(Collectors.joining(" ")),
          fill,
          stroke);
    }
  }

  private void drawLattice() {
    for (int x = 1; x < side.intValue(); x++) {
      for (int y = 1; y < side.intValue(); y++) {
        IntVector point = origin.add(IntVector.of(x, y));
        append(
            "<circle %s r=\"2\" fill=\"%s\"/>",
            centre(point), polygon.contains(point) ? "#1f63a8" : "#b8c0c9");
      }
    }
  }

  private String centre(IntVector point) {
    RatVector exact = RatVector.of(point);
    return "cx=\"" + pixel(exact, 0) + "\" cy=\"" + pixel(exact, 1) + "\"";
  }

  private String pixel(RatVector point, int axis) {
    BigInteger scale = point.denominator();
    BigInteger offset = point.numerators().get(axis).subtract(origin.get(axis).multiply(scale));
    double share = Numbers.ratio(offset, side.multiply(scale));
    return String.format(Locale.ROOT, "%.2f", SIZE * (axis == 0 ? share : 1 - share));
  }

  private void append(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
