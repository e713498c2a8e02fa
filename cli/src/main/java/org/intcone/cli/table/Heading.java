package org.intcone.cli.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A heading taken apart, such as "Part Length (mm)".
 *
 * @param words its words in lower case without accents, units and brackets
 * @param unit the unit of length that it names
 * @param rate whether it is an amount per length or weight, such as "Price per m"
 */
record Heading(List<String> words, @Nullable Unit unit, boolean rate) {
  private static final int LONGEST = 80;
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]++");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})");
  private static final Set<String> QUALIFIERS =
      Set.of(
          "part",
          "parts",
          "piece",
          "item",
          "stock",
          "bar",
          "board",
          "cut",
          "cutting",
          "finished",
          "unit",
          "each",
          "ea",
          "per",
          "required",
          "req",
          "needed",
          "available",
          "order",
          "ordered",
          "pcs",
          "eur",
          "usd",
          "gbp",
          "chf",
          "max");

  static Heading of(String text) {
    String plain =
        text.length() > LONGEST
            ? ""
            : withoutAccents(text).replace("\"", " in ").replace("/", " per ");
    plain = CAMEL_HUMP.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT);
    int bracket = Math.max(plain.indexOf('('), plain.indexOf('['));
    List<String> all = split(plain);
    Unit unit = null;
    boolean rate = false;
    // A quoted heading of a raw line has its quotes at both ends; neither is an inch mark.
    boolean quoted = text.strip().startsWith("\"");
    for (int i = 1; i < all.size(); i++) {
      Optional<Unit> named = Unit.named(all.get(i));
      unit = named.orElse(unit);
      rate |=
          all.subList(0, i).contains("per")
              && (named.isPresent() || List.of("kg", "lb", "lf", "t").contains(all.get(i)));
    }
    List<String> words = bracket > 0 ? split(plain.substring(0, bracket)) : all;
    if (quoted && !words.isEmpty()) {
      words = words.subList(1, words.size());
    }
    while (words.size() > 1 && Unit.named(words.get(words.size() - 1)).isPresent()) {
      words = words.subList(0, words.size() - 1);
    }
    return new Heading(words, unit, rate);
  }

  private static List<String> split(String text) {
    return BREAKS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static String withoutAccents(String text) {
    boolean ascii = text.chars().allMatch(c -> c < 128);
    return ascii
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace('ł', 'l');
  }

  /** Returns the words run together. */
  String key() {
    return String.join("", words);
  }

  /** Returns how well this heading names the column: 0 is best, and -1 is not at all. */
  int rank(Column column) {
    if (rate) {
      return -1;
    }
    int rank = column.rank(key());
    if (rank >= 0) {
      return 2 * rank;
    }
    rank =
        column.rank(
            words.stream()
                .filter(word -> !QUALIFIERS.contains(word))
                .collect(Collectors.joining()));
    return rank < 0 ? -1 : 2 * rank + 1;
  }
}
