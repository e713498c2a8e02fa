package org.intcone.ilp.structure;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intcone.internal.Numbers;
import org.intcone.lattice.IntVector;

/** The picture of a cover in the plane: translucent parallelograms and segments, and vertices. */
final class CoverDrawing {
  private static final int SIDE = 600;
  private static final int MARGIN = 10;
  private static final List<String> COLORS =
      List.of("#4477aa", "#ee6677", "#228833", "#ccbb44", "#66ccee", "#aa3377");

  private final ParallelepipedCover cover;
  private final IntVector least;
  private final IntVector extent;

  CoverDrawing(ParallelepipedCover cover) {
    this.cover = cover;
    least =
        IntVector.generate(
            2, j -> coordinates(cover, j).min(BigInteger::compareTo).orElse(BigInteger.ZERO));
    extent =
        IntVector.generate(
            2,
            j ->
                coordinates(cover, j)
                    .map(x -> x.subtract(least.get(j)))
                    .reduce(BigInteger.ONE, BigInteger::max));
  }

  private static Stream<BigInteger> coordinates(ParallelepipedCover cover, int axis) {
    return cover.vertices().stream().map(vertex -> vertex.get(axis));
  }

  String svg() {
    StringBuilder svg = new StringBuilder();
    int size = SIDE + 2 * MARGIN;
    svg.append(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
                + size
                + " "
                + size
                + "\">\n")
        .append("<title>" + cover + "</title>\n")
        .append("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n")
        .append("<g fill-opacity=\"0.3\" stroke-linejoin=\"round\">\n");
    int drawn = 0;
    for (Parallelepiped shape : cover.parallelepipeds()) {
      if (!shape.edges().isEmpty()) {
        String color = COLORS.get(drawn++ % COLORS.size());
        svg.append("<polygon points=\"" + outline(shape.vertices()) + "\"")
            .append(" fill=\"" + color + "\" stroke=\"" + color + "\"/>\n");
      }
    }
    svg.append("</g>\n<path stroke=\"black\" stroke-width=\"3\" stroke-linecap=\"round\" d=\"");
    cover.vertices().forEach(vertex -> svg.append('M').append(place(vertex)).append("h0"));
    return svg.append("\"/>\n</svg>\n").toString();
  }

  private String outline(List<IntVector> vertices) {
    return Stream.of(0, 1, 3, 2)
        .filter(index -> index < vertices.size())
        .map(index -> place(vertices.get(index)))
        .collect(Collectors.joining(" "));
  }

  private String place(IntVector point) {
    IntVector offset = point.subtract(least);
    double x = Numbers.ratio(offset.get(0), extent.get(0));
    double y = 1 - Numbers.ratio(offset.get(1), extent.get(1));
    return String.format(Locale.ROOT, "%.1f,%.1f", MARGIN + SIDE * x, MARGIN + SIDE * y);
  }
}
