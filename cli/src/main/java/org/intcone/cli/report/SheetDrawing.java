package org.intcone.cli.report;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.binpacking.rectangles.Placement;
import org.intcone.binpacking.rectangles.SheetPlan;
import org.intcone.cli.table.Units;
import org.intcone.internal.Numbers;

/** Draws each layout of a plan to scale, beside the table of its pieces. */
public final class SheetDrawing {
  private static final String STYLE =
      """
      .layout{display:flex;flex-wrap:wrap;gap:8px 24px;align-items:flex-start}
      .layout svg{max-width:100%;height:auto;overflow:visible}
      .layout rect{stroke:#1b1f24;stroke-width:.7}.layout .sheet{fill:#e9ebee;stroke-width:1.4}
      .layout text{text-anchor:middle;dominant-baseline:central;pointer-events:none}
      .layout table{flex:1 1 260px;font-size:13px}
      .layout td+td,.layout th+th{text-align:right;overflow-wrap:normal}
      """;

  /** The box, in pixels, into which a sheet is scaled. */
  private static final int WIDTH = 640;

  private static final int HEIGHT = 460;
  private static final double LARGEST_FONT = 13;
  private static final double SMALLEST_FONT = 6;
  private static final double LETTER_WIDTH = 0.62;
  private static final double LINE_HEIGHT = 1.2;

  private final SheetOrder order;
  private final Page page;
  private final BigFraction scale;

  private SheetDrawing(SheetOrder order, Page page) {
    this.order = order;
    this.page = page;
    BigFraction across = new BigFraction(WIDTH).divide(order.problem().width());
    BigFraction up = new BigFraction(HEIGHT).divide(order.problem().height());
    this.scale = across.compareTo(up) < 0 ? across : up;
  }

  /** Adds the plan to a page. */
  public static void draw(SheetOrder order, SheetPlan plan, Page page) {
    page.style(STYLE).element("p", order.summary(plan));
    SheetDrawing drawing = new SheetDrawing(order, page);
    for (int i = 0; i < plan.patterns().size(); i++) {
      SheetPlan.Pattern pattern = plan.patterns().get(i);
      String heading = order.heading(i, pattern);
      page.element("h2", heading).open("figure", "class", "layout");
      drawing.sheet(pattern, heading);
      drawing.table(pattern);
      page.close();
    }
  }

  private double pixels(BigFraction length) {
    return Numbers.toDouble(length.multiply(scale));
  }

  private void sheet(SheetPlan.Pattern pattern, String heading) {
    String width = Page.decimal(Math.max(1, pixels(order.problem().width())));
    String height = Page.decimal(Math.max(1, pixels(order.problem().height())));
    String box = "0 0 " + width + " " + height;
    page.open("svg", "viewBox", box, "width", width, "height", height, "aria-label", heading);
    page.element("rect", "", "class", "sheet", "width", width, "height", height);
    pattern.placements().forEach(this::piece);
    page.close();
  }

  private void piece(Placement placement) {
    double width = pixels(extent(placement.width(), placement.columns()));
    double height = pixels(extent(placement.height(), placement.rows()));
    double left = pixels(placement.x());
    double top = pixels(order.problem().height().subtract(placement.y())) - height;
    String size = order.size(placement.width(), placement.height());
    String name = order.describe(placement);
    page.open("g", "transform", "translate(" + Page.decimal(left) + " " + Page.decimal(top) + ")");
    page.element("title", name + ": " + size);
    String color = Page.color(placement.piece());
    page.element(
        "rect", "", "width", Page.decimal(width), "height", Page.decimal(height), "fill", color);
    String label = SheetOrder.isGrid(placement) ? name : order.label(placement.piece());
    for (List<String> lines : List.of(List.of(label, size), List.of(label), List.of(size))) {
      if (write(lines, width, height)) {
        break;
      }
    }
    page.close();
  }

  private BigFraction extent(BigFraction side, BigInteger copies) {
    return side.add(order.problem().kerf()).multiply(copies).subtract(order.problem().kerf());
  }

  /**
   * Writes lines in the middle of a piece, upright if that is larger, unless they are too small.
   */
  private boolean write(List<String> lines, double width, double height) {
    boolean upright = font(lines, height, width) > 1.3 * font(lines, width, height);
    double font = upright ? font(lines, height, width) : font(lines, width, height);
    if (font < SMALLEST_FONT) {
      return false;
    }
    String middle = "translate(" + Page.decimal(width / 2) + " " + Page.decimal(height / 2) + ")";
    page.open(
        "g",
        "transform",
        middle + (upright ? " rotate(-90)" : ""),
        "font-size",
        Page.decimal(font));
    for (int i = 0; i < lines.size(); i++) {
      double y = (i - (lines.size() - 1) / 2.0) * LINE_HEIGHT * font;
      page.element("text", lines.get(i), "y", Page.decimal(y));
    }
    page.close();
    return true;
  }

  private static double font(List<String> lines, double along, double across) {
    int letters = lines.stream().mapToInt(SheetDrawing::letters).max().orElse(0) + 1;
    return Math.min(
        LARGEST_FONT,
        Math.min(along / (LETTER_WIDTH * letters), across / (LINE_HEIGHT * lines.size())));
  }

  /** Counts East Asian characters twice, for they are as wide as they are high. */
  private static int letters(String line) {
    return line.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
  }

  private void table(SheetPlan.Pattern pattern) {
    Units units = order.units();
    page.open("table").row("th", "Piece", "Width", "Height", "x", "y");
    for (Placement placement : pattern.placements()) {
      page.row(
          "td",
          order.describe(placement),
          units.brief(placement.width()),
          units.brief(placement.height()),
          units.brief(placement.x()),
          units.brief(placement.y()));
    }
    page.close();
  }
}
