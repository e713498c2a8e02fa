package users;

import org.intcone.binpacking.cutting.Bar;
import org.intcone.binpacking.cutting.CuttingStock;
import org.intcone.binpacking.cutting.Preference;
import org.intcone.binpacking.panels.Panel;
import org.intcone.binpacking.panels.PanelCutting;
import org.intcone.binpacking.panels.Sheet;

/** Someone with an order to cut. */
public final class Workshop {
  private Workshop() {}

  /** Prints the bars and the sheets to buy. */
  public static void main(String[] arguments) {
    var bars =
        CuttingStock.builder()
            .addStock(Bar.of("tube", 1000))
            .addPart("post", 490, 4)
            .addPart("brace", 240, 4)
            .kerf(3)
            .maxParts(3)
            .prefer(Preference.PATTERNS)
            .build();
    var panels =
        PanelCutting.builder()
            .addStock(Sheet.of("birch", 2000, 1000))
            .addPart(Panel.of("door", 990, 490, 5))
            .kerf(4)
            .build();
    System.out.println(
        bars.solve().solution().orElseThrow().bars()
            + " bars, "
            + panels.solve().solution().orElseThrow().sheets()
            + " sheets");
  }
}
