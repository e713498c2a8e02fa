package org.intcone.ilp;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.intcone.ilp.LpTokens.Kind;
import org.intcone.ilp.LpTokens.Token;
import org.intcone.internal.Numbers;
import org.intcone.solve.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the CPLEX LP format. */
final class LpReader {
  private final LpTokens tokens;
  private final Draft draft;
  private boolean started;

  LpReader(String text, String source) {
    tokens = new LpTokens(text);
    draft = new Draft(source);
  }

  IntegerProgram read() throws InputException {
    readObjective();
    for (LpSection section = takeHeading(); section != LpSection.END; section = takeHeading()) {
      while (!sectionEnds()) {
        switch (section) {
          case CONSTRAINTS -> readConstraint();
          case BOUNDS -> readBound();
          case INTEGERS -> variable().integer = true;
          case BINARIES -> variable().binary = true;
          case MINIMIZE, MAXIMIZE -> throw draft.unsupported("multiple objectives");
          default -> throw draft.unsupported(section.refused());
        }
      }
    }
    if (tokens.peek().kind() != Kind.END) {
      throw expected("nothing after End");
    }
    return draft.build();
  }

  private void readObjective() throws InputException {
    LpSection sense = heading();
    if (sense == LpSection.MULTIPLE_OBJECTIVES) {
      next();
      throw draft.unsupported(sense.refused());
    }
    if (sense != LpSection.MINIMIZE && sense != LpSection.MAXIMIZE) {
      throw expected("Minimize or Maximize (CPLEX LP format), or NAME or ROWS (MPS format)");
    }
    next();
    if (tokens.peek().is(":")) {
      throw draft.error("a colon after the sense is lp_solve's format; write CPLEX LP or MPS");
    }
    started = true;
    draft.maximizes = sense == LpSection.MAXIMIZE;
    readLabel(draft.objective);
    if (!sectionEnds()) {
      readExpression(draft.objective);
    }
  }

  /** Returns the section whose heading comes next, unless the word is used as a name. */
  private @Nullable LpSection heading() {
    Token word = tokens.peek();
    if (!word.first() || word.kind() != Kind.NAME) {
      return null;
    }
    for (LpSection section : LpSection.values()) {
      int length = section.headingLength(tokens);
      if (length > 0) {
        return started && length == 1 && isUsedAsName(word, section) ? null : section;
      }
    }
    return null;
  }

  private boolean isUsedAsName(Token word, LpSection section) {
    Token after = tokens.peek(1);
    boolean inExpression = after.kind() == Kind.SIGN && section != LpSection.CONSTRAINTS;
    return (word.indented() && draft.hasColumn(word.text()))
        || (!after.first()
            && ((after.is(":") && !tokens.peek(2).first())
                || after.is("free")
                || after.kind() == Kind.RELATION
                || inExpression));
  }

  private boolean sectionEnds() {
    return tokens.peek().kind() == Kind.END || heading() != null;
  }

  private LpSection takeHeading() throws InputException {
    LpSection section = heading();
    if (section == null) {
      throw expected(tokens.peek().kind() == Kind.END ? "End" : "+, - or a section's heading");
    }
    for (int left = section.headingLength(tokens); left > 0; left--) {
      next();
    }
    if (tokens.peek().is(":")) {
      next();
    }
    return section;
  }

  private void readLabel(Draft.Row row) {
    Kind kind = tokens.peek().kind();
    if ((kind == Kind.NAME || kind == Kind.NUMBER) && tokens.peek(1).is(":")) {
      row.name = next().text();
      next();
    }
  }

  private void readExpression(Draft.Row row) throws InputException {
    do {
      readTerm(row);
    } while (tokens.peek().kind() == Kind.SIGN);
  }

  private void readTerm(Draft.Row row) throws InputException {
    BigFraction coefficient = takeSigns() ? BigFraction.MINUS_ONE : BigFraction.ONE;
    if (tokens.peek().kind() == Kind.NUMBER) {
      coefficient = coefficient.multiply(draft.number(next().text()));
      if (tokens.peek().is("*")) {
        next();
      } else if (tokens.peek().kind() != Kind.NAME || sectionEnds()) {
        row.constant = row.constant.add(coefficient);
        return;
      }
    }
    draft.addTerm(row, variable(), coefficient);
  }

  /** Skips any signs, and tells whether they negate. */
  private boolean takeSigns() {
    boolean negative = false;
    while (tokens.peek().kind() == Kind.SIGN) {
      negative ^= next().is("-");
    }
    return negative;
  }

  private Draft.Column variable() throws InputException {
    Token name = tokens.peek();
    if (name.kind() != Kind.NAME
        || (!name.indented() && !draft.hasColumn(name.text()) && sectionEnds())) {
      throw expected("a variable");
    }
    if (name.text().startsWith(",") || name.text().startsWith("/")) {
      throw expected("a variable (numbers take a decimal point, and no fraction bar)");
    }
    return draft.column(next().text());
  }

  private void readConstraint() throws InputException {
    draft.line = tokens.peek().line();
    Draft.Row row = draft.newConstraint();
    readLabel(row);
    if (tokens.peek(1).is(":") && tokens.peek(2).is(":")) {
      throw draft.unsupported(LpSection.SOS.refused());
    }
    String before = "";
    if (valueAndRelationAhead() && !isConstantRow()) {
      String value = value();
      before = mirrored(relation());
      restrict(row, before, value);
    }
    if (tokens.peek().kind() != Kind.RELATION) {
      readExpression(row);
    }
    if (before.isEmpty() || tokens.peek().kind() == Kind.RELATION) {
      restrict(row, secondRelation(before), value());
    }
    if (!tokens.peek().first() && !tokens.peek(1).is(":")) {
      throw expected("the end of the constraint, whose right side is one number");
    }
  }

  /** Tells {@code 0 >= -5} on a line of its own from the start of {@code 0 <= 5 x <= 9}. */
  private boolean isConstantRow() {
    int right = valueLength() + 1;
    right += tokens.peek(right).kind() == Kind.SIGN ? 1 : 0;
    return tokens.peek(right).kind() == Kind.NUMBER && tokens.peek(right + 1).first();
  }

  private void restrict(Draft.Row row, String relation, String value) throws InputException {
    row.upper = relation.equals(">=") ? row.upper : draft.side(value, true);
    row.lower = relation.equals("<=") ? row.lower : draft.side(value, false);
  }

  private void readBound() throws InputException {
    if (valueAndRelationAhead()) {
      String value = value();
      String before = mirrored(relation());
      Draft.Column column = variable();
      bound(column, before, value);
      if (tokens.peek().kind() == Kind.RELATION) {
        bound(column, secondRelation(before), value());
      }
    } else {
      Draft.Column column = variable();
      if (tokens.peek().is("free")) {
        next();
        column.lower = Optional.empty();
        column.upper = Optional.empty();
      } else {
        bound(column, relation(), value());
      }
    }
    if (!tokens.peek().first()) {
      throw expected("the end of the line after a bound");
    }
  }

  private void bound(Draft.Column column, String relation, String value) throws InputException {
    if (relation.equals("=")) {
      column.lower = Optional.of(draft.number(value));
      column.upper = column.lower;
    } else if (relation.equals("<=")) {
      column.upper = draft.bound(value, true);
    } else {
      column.lower = draft.bound(value, false);
    }
  }

  private int valueLength() {
    return tokens.peek().kind() == Kind.SIGN ? 2 : 1;
  }

  private boolean valueAndRelationAhead() {
    return isValue(tokens.peek(valueLength() - 1))
        && tokens.peek(valueLength()).kind() == Kind.RELATION;
  }

  private static boolean isValue(Token token) {
    return token.kind() == Kind.NUMBER || Draft.isInfinity(token.text());
  }

  private String value() throws InputException {
    boolean negative = takeSigns();
    if (!isValue(tokens.peek())) {
      throw expected("a number");
    }
    return (negative ? "-" : "") + next().text();
  }

  private String relation() throws InputException {
    if (tokens.peek().kind() != Kind.RELATION) {
      throw expected("<=, >= or =");
    }
    return next().text();
  }

  private String secondRelation(String before) throws InputException {
    String relation = relation();
    if (!before.isEmpty() && (relation.equals("=") || !relation.equals(mirrored(before)))) {
      throw draft.error("the two relations of a range must both be <= or both be >=");
    }
    return relation;
  }

  private static String mirrored(String relation) {
    return switch (relation) {
      case "<=" -> ">=";
      case ">=" -> "<=";
      default -> relation;
    };
  }

  private Token next() {
    Token token = tokens.next();
    draft.line = token.line();
    return token;
  }

  private InputException expected(String what) {
    Token found = next();
    return switch (found.text()) {
      case "[", "^", "*" -> draft.unsupported("quadratic terms");
      case "->", "<->" -> draft.unsupported("indicator constraints");
      case "" -> draft.error("expected " + what + ", but the file ends");
      default -> draft.error("expected " + what + ", but found " + Numbers.quote(found.text()));
    };
  }
}
