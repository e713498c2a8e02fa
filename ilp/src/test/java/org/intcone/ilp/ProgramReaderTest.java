package org.intcone.ilp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intcone.solve.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramReaderTest {
  /** Reads a text whose lines end in semicolons. */
  private static IntegerProgram read(String text) throws InputException {
    return ProgramReader.parse(text.replace(";", "\n"), "f");
  }

  private static String variables(IntegerProgram program) {
    return program.variables().stream()
        .map(x -> (x.isInteger() ? "int " : "") + new Constraint("", x, x.lower(), x.upper()))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MAX;3x+2e1y-.5 z+4;ST;x+y<4;x=>-1;END | maximize 3 x + 20 y - 0.5 z + 4 subject to [x + y <= 4, -1 <= x]
          \\* note *\\;min;obj:;+1 x(1);s.t.;;c_u:;+2 x(1);<= 3;end | minimize x(1) subject to [c_u: 2 x(1) <= 3]
          Minimize; obj:;Subject To; r: -5 <= x - - y <= 0.1; 3 >= 2 y;End | minimize 0 subject to [r: -5 <= x + y <= 0.1, 2 y <= 3]
          Minimize; x[1,-2] + 2 * e1 + 2e + x[1,-2];End | minimize 2 x[1,-2] + 2 e1 + 2 e subject to []
          Minimize; 3;such that; a: 0 >= -5; b: >= -1; c: x + 1 <= +inf;End | minimize 3 subject to [a: -5 <= 0, b: -1 <= 0, c: x + 1]
          Minimize; x;Subject To:; bound: x = 1 max: x <= 2;Lazy Constraints; x >= 0;End | minimize x subject to [bound: x = 1, max: x <= 2, 0 <= x]
          min; x;st; x <= 1e30;bounds;bin;gen;semi;sos;end | minimize x subject to [x <= 1000000000000000000000000000000]
          ROWS; N z; G a;COLUMNS; x z 1 a 1D1;RHS; z 2.5 a 3;ENDATA | minimize x - 2.5 subject to [a: 3 <= 10 x]
          NAME t;OBJSENSE MAXIMIZE;ROWS;N z;L a;COLUMNS;x z 1 $ note;RHS;RHS a 1;ENDATA | maximize x subject to [a: 0 <= 1]
          *SENSE:Maximize;NAME;OBJNAME; w;ROWS; N z; N w;COLUMNS; x z 1 w 2;ENDATA | maximize 2 x subject to [z: x]
          ROWS; L a; G b; E c; E d;COLUMNS;RHS; r a 5 b 5; r c 5 d 5;RANGES; s a -2 b -2; s c 2 d -2;ENDATA | minimize 0 subject to [a: 3 <= 0 <= 5, b: 5 <= 0 <= 7, c: 5 <= 0 <= 7, d: 3 <= 0 <= 5]
          """)
  void readsRows(String text, String expected) throws InputException {
    assertThat(read(text)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min;a+b+c;bounds;a free;-inf <= b <= -2;c = 3;5 >= d >= 1;2 <= f;end | a, b <= -2, c = 3, 1 <= d <= 5, 2 <= f
          min;a+b;bounds;-1e+30 <= a <= 1e+20;1e30 <= b <= 2e30;end | a, 1000000000000000000000000000000 <= b <= 2000000000000000000000000000000
          min;a+b+bin;bounds;a free;b = 1;binaries;a b;generals; bin c;end | int 0 <= a <= 1, int b = 1, int 0 <= bin, int 0 <= c
          ROWS; N z;COLUMNS; a z 1; b z 1; c z 1; d z 1;BOUNDS; UP s a -1; LO s b 0; UP s b -1; MI s c; UP s c 4; FX s d 2;ENDATA | a <= -1, 0 <= b <= -1, c <= 4, d = 2
          ROWS; N z;COLUMNS; a z 1; b z 1; c z 1; d z 1;BOUNDS; BV a 1; LI b -3; UI b 7; FR c; UP d 1; PL d;ENDATA | int 0 <= a <= 1, int -3 <= b <= 7, c, 0 <= d
          ROWS; N z;COLUMNS; m 'MARKER' 'INTORG'; a z 1; m 'MARKER' 'INTEND'; b z 1;BOUNDS; UP s b 1e+30;ENDATA | int 0 <= a, 0 <= b
          """)
  void readsBounds(String text, String expected) throws InputException {
    assertThat(variables(read(text))).isEqualTo(expected);
  }

  @Test
  void fixedFieldsMayHoldSpaces() throws InputException {
    String text =
        """
        NAME          TWO WORDS
        ROWS
         N  COST
         L  LIMIT 1
        COLUMNS
            ITEM A    COST                -1   LIMIT 1            0.1
        RHS
                      LIMIT 1            0.3
        BOUNDS
         UI           ITEM A               9
        ENDATA
        """;
    assertThat(read(text).solve().solution().orElseThrow()).hasToString("ITEM A = 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          min;x + [ x^2 ]/2;end | f:2: quadratic terms are not supported
          min;x;st;x * y <= 2;end | f:4: quadratic terms are not supported
          min;x;st;b = 1 -> x <= 2;end | f:4: indicator constraints are not supported
          min;x;semi-continuous;x;end | f:3: semi-continuous variables are not supported
          min;x;SOS;s: S1:: x:1;end | f:3: special ordered sets (SOS) are not supported
          min;x;General Constraints;g: x = MAX(y);end | f:3: general constraints are not supported
          Minimize multi-objectives;a: x;end | f:1: multiple objectives are not supported
          max: 3x | f:1: a colon after the sense is lp_solve's format
          min;x;st;x >= 1 | f:4: expected End, but the file ends
          min;x +;end | f:3: expected a variable, but found 'end'
          min;2,5 x;end | f:2: expected a variable (numbers take a decimal point
          min;x;st;x <= 3 y;end | f:4: expected the end of the constraint
          min;x;st;1 <= x >= 3;end | f:4: the two relations of a range
          min;x;bounds;x >= inf;end | f:4: 'inf' cannot be a lower bound
          min;1e999999999 x;end | f:2: the exponent of '1e999999999' is beyond
          ROWS; N z;COLUMNS; x z 1;QUADOBJ; x x 2;ENDATA | f:5: quadratic terms (section QUADOBJ)
          ROWS; N z;COLUMNS; x z 1;QCMATRIX z;ENDATA | f:5: quadratic terms (section QCMATRIX)
          ROWS; N z;COLUMNS; x z 1;BOUNDS; SC s x 4;ENDATA | f:6: semi-continuous variables
          ROWS; N z;COLUMNS; x y 1;ENDATA | f:4: the row 'y' is not in ROWS
          ROWS; N z;COLUMNS; x z 1 z 2;ENDATA | f:4: 'x' has a second entry in row 'z'
          ROWS; L a; L b;RHS; r a 1; s b 1;ENDATA | f:6: several sets in RHS
          ROWS; N z;COLUMN;ENDATA | f:3: unknown section 'COLUMN'
          ROWS; N z | f:2: expected ENDATA
          """)
  void refusesWithThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void textBeyondTheFixedFieldsIsNotLost() {
    assertThatThrownBy(() -> read("ROWS;" + " ".repeat(70) + "X y;ENDATA"))
        .hasMessageStartingWith("f:2: expected a row's type");
  }

  @Test
  void refusesTooManyVariables() {
    String sum = IntStream.range(0, 1_001).mapToObj(j -> "+x" + j).collect(Collectors.joining());
    assertThatThrownBy(() -> read("min;" + sum + ";end"))
        .hasMessage("f:2: the program has more than 1000 variables");
  }
}
