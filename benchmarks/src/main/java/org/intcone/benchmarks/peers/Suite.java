package org.intcone.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.intcone.internal.Text;
import org.intcone.solve.InputException;

/** The cases of a folder. */
public record Suite(List<Case> cases) {
  /** Reads the folder's {@code cases.tsv}, or else takes all its files; each gets the options. */
  public static Suite read(Path folder, String options) throws IOException {
    Path index = folder.resolve("cases.tsv");
    if (Files.exists(index)) {
      return new Suite(listed(folder, index, options));
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return new Suite(
          files
              .filter(Files::isRegularFile)
              .filter(file -> !name(file).matches("\\..*|.*\\.(md|stock\\.csv)"))
              .sorted()
              .map(file -> found(folder, file, options))
              .toList());
    }
  }

  private static List<Case> listed(Path folder, Path index, String options) throws IOException {
    List<Case> cases = new ArrayList<>();
    CSVFormat format = CSVFormat.TDF.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(Text.read(index), format)) {
      if (!parser.getHeaderNames().contains("file")) {
        throw new InputException(index.toString(), 1, "the column 'file' is missing");
      }
      for (CSVRecord row : parser) {
        Path file = folder.resolve(cell(row, "file", ""));
        cases.add(
            new Case(
                file,
                cell(row, "group", "instances"),
                cell(row, "command", command(file)),
                words(cell(row, "args", "") + " " + options, folder),
                cell(row, "low", ""),
                cell(row, "high", "")));
      }
    }
    return cases;
  }

  private static String cell(CSVRecord row, String column, String absent) {
    return row.isSet(column) ? row.get(column) : absent;
  }

  private static Case found(Path folder, Path file, String options) {
    List<String> words = new ArrayList<>(words(options, folder));
    Path stock = file.resolveSibling(Text.stem(file.toString()) + ".stock.csv");
    if (Files.exists(stock)) {
      words.addAll(List.of("--stock", stock.toString()));
    }
    Path below = folder.relativize(file).getParent();
    String group = below == null ? command(file) : below.toString();
    return new Case(file, group, command(file), words, "", "");
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  private static String command(Path file) {
    return switch (name(file).replaceFirst(".*\\.", "")) {
      case "lp", "mps" -> "ilp";
      case "2bp" -> "pack2d";
      case "json" -> "schedule";
      case "csv", "tsv", "xlsx" -> "cut";
      default -> "pack";
    };
  }

  private static List<String> words(String text, Path folder) {
    return Pattern.compile("\\S+")
        .matcher(text)
        .results()
        .map(word -> word.group().replace("{dir}", folder.toString()))
        .toList();
  }

  /** Returns the matching cases by group, with a seeded sample of each large group. */
  public Map<String, List<Case>> pick(Pattern match, int sample) {
    Map<String, List<Case>> groups = new TreeMap<>();
    for (Case one : cases) {
      if (match.matcher(one.group() + " " + one.file().getFileName()).find()) {
        groups.computeIfAbsent(one.group(), group -> new ArrayList<>()).add(one);
      }
    }
    for (List<Case> group : groups.values()) {
      if (group.size() > sample) {
        Collections.shuffle(group, new Random(1));
        group.subList(sample, group.size()).clear();
      }
    }
    return groups;
  }
}
