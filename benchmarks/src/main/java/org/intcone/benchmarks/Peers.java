package org.intcone.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.intcone.benchmarks.peers.Case;
import org.intcone.benchmarks.peers.Comparison;
import org.intcone.benchmarks.peers.KeptAnswers;
import org.intcone.benchmarks.peers.Solver;
import org.intcone.benchmarks.peers.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs intcone and its peers on the same files, one after the other, and prints a table. */
@Command(
    name = "benchmarks/run Peers",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = {
      "Runs intcone, warm and cold, and its peers on a folder of instances.",
      "A cases.tsv there gives each file's group, command, args, and the range low to high of its"
          + " optimum. Without one, each subfolder is a group, the extension chooses the command,"
          + " and NAME.stock.csv is the stock of NAME.csv."
    })
public final class Peers implements Callable<Integer> {
  @Parameters(paramLabel = "FOLDER", description = "The instances.")
  Path folder = Path.of(".");

  @Option(names = "--sample", paramLabel = "N", description = "At most N files of each group.")
  int sample = Integer.MAX_VALUE;

  @Option(names = "--match", paramLabel = "REGEX", description = "A filter on 'group file'.")
  Pattern match = Pattern.compile("");

  @Option(names = "--limit", paramLabel = "SECONDS", description = "Time for each instance.")
  BigDecimal limit = BigDecimal.TEN;

  @Option(names = "--threads", paramLabel = "N", description = "Threads for every solver.")
  int threads = 1;

  @Option(names = "--peers", split = ",", paramLabel = "PEER", description = "scip, highs, cp_sat.")
  List<Solver> peers = new ArrayList<>(List.of(Solver.SCIP, Solver.HIGHS, Solver.CP_SAT));

  @Option(names = "--args", description = "More options of intcone, such as '--stock 6000'.")
  String arguments = "";

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Add the peers' answers to this file, and reuse those that it holds.")
  @Nullable Path kept;

  private Peers() {}

  /** Exits with 1 if intcone gave a wrong answer, and with 2 on bad usage. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Peers()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws InterruptedException {
    if (sample < 1 || threads < 1 || limit.signum() <= 0) {
      System.err.println("--sample, --threads and --limit must be positive");
      return 2;
    }
    try {
      Map<String, List<Case>> groups = Suite.read(folder, arguments).pick(match, sample);
      if (groups.isEmpty()) {
        System.err.println(folder + ": no instance matches");
        return 2;
      }
      return new Comparison(peers, limit, threads, new KeptAnswers(kept)).run(groups) ? 0 : 1;
    } catch (IOException e) {
      System.err.println(e);
      return 2;
    }
  }
}
