package org.intcone.ilp;

import java.util.List;

/** The sections of an LP file, each with the headings that solvers write for it. */
enum LpSection {
  MULTIPLE_OBJECTIVES(
      "multiple objectives", "minimize multi - objectives", "maximize multi - objectives"),
  MINIMIZE("", "minimize", "minimise", "minimum", "min"),
  MAXIMIZE("", "maximize", "maximise", "maximum", "max"),
  CONSTRAINTS(
      "", "subject to", "such that", "st", "st.", "s.t.", "s.t", "lazy constraints", "user cuts"),
  BOUNDS("", "bounds", "bound"),
  GENERAL_CONSTRAINTS("general constraints", "general constraints", "gencons"),
  INTEGERS("", "generals", "general", "gen", "integers", "integer"),
  BINARIES("", "binaries", "binary", "bin"),
  SEMI_CONTINUOUS(
      "semi-continuous variables", "semi - continuous", "semi - integer", "semis", "semi"),
  SOS("special ordered sets (SOS)", "sos"),
  PIECEWISE("piecewise-linear functions", "pwl", "pwlobj"),
  SCENARIOS("scenarios", "scenario"),
  END("", "end");

  private final String refused;
  private final String headings;

  LpSection(String refused, String... headings) {
    this.refused = refused;
    this.headings = String.join("\n", headings);
  }

  /** Names what the section holds if that is not supported; otherwise empty. */
  String refused() {
    return refused;
  }

  /** Returns the number of tokens in this section's heading if it comes next, or else 0. */
  int headingLength(LpTokens tokens) {
    for (String heading : headings.lines().toList()) {
      List<String> words = List.of(heading.split(" ", -1));
      int matched = 0;
      while (matched < words.size()
          && tokens.peek(matched).is(words.get(matched))
          && tokens.peek(matched).first() == (matched == 0)) {
        matched++;
      }
      if (matched == words.size()) {
        return matched;
      }
    }
    return 0;
  }
}
