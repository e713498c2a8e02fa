package org.intcone.cli.table;

import java.util.Locale;

/** A column that commands understand, with its other headings, the likeliest first. */
public enum Column {
  /** The name of a part or of a kind of stock. */
  NAME(
      Kind.TEXT,
      "label part piece mark designation bezeichnung benennung nom nombre nome naam teil id number"
          + " item ref reference tag code sku description desc title stock bar position pos no nr"),

  /** The length in a table of one dimension. */
  LENGTH(
      Kind.LENGTH,
      "len lengths lenght lgth lg l lange laenge longueur longitud largo lunghezza lengte"
          + " comprimento langd dlugosc delka x size cut dimension"),

  /** The width of a rectangle. */
  WIDTH(Kind.LENGTH, "w breite largeur ancho larghezza breedte x"),

  /** The height of a rectangle, which lists of panels call its length. */
  HEIGHT(
      Kind.LENGTH, "h hohe hoehe hauteur alto altezza hoogte y length len l lange laenge longueur"),

  /** The number of copies. */
  QUANTITY(
      Kind.NUMBER,
      "qty count copies demand pcs pieces qnty quant quantities anzahl menge stuck stueck stuckzahl stk quantite qte"
          + " cantidad quantita quantidade aantal antal ilosc available availability onhand instock limit supply"
          + " numberofpieces numberofparts noofpieces needed required amount num q n"),

  /** The cost of one copy. */
  COST(Kind.NUMBER, "price costs preis kosten prix cout precio prezzo costo preco prijs pris cena"),

  /** The unit of the row's bare lengths. Every table may have it. */
  UNIT(Kind.TEXT, "units uom einheit unite");

  /** What a column holds. A table must have every column of lengths that is asked for. */
  enum Kind {
    TEXT,
    LENGTH,
    NUMBER
  }

  private final Kind kind;
  private final String headings;

  /** Takes synonyms in lower case, each without blanks or accents. */
  Column(Kind kind, String synonyms) {
    this.kind = kind;
    this.headings = " " + title() + " " + synonyms + " ";
  }

  Kind kind() {
    return kind;
  }

  /** Returns the name in messages and in {@code --columns}. */
  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns how well a heading's word names this column: 0 is best, and -1 is not at all. */
  int rank(String word) {
    return headings.indexOf(" " + word + " ");
  }
}
