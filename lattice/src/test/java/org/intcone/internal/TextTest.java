package org.intcone.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.intcone.solve.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesByTheMark(String charset) throws InputException {
    byte[] bytes = "\uFEFFTür,1\r\n柱,2\r".getBytes(Charset.forName(charset));
    assertThat(Text.decode(bytes, "f")).isEqualTo("Tür,1\n柱,2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void decodesWithoutAMark(String charset) throws InputException {
    assertThat(Text.decode("Tür;5 €\r\n".getBytes(Charset.forName(charset)), "f"))
        .isEqualTo("Tür;5 €\n");
  }

  @Test
  void refusesExponentsThatTogetherFillTheMemory() throws InputException {
    assertThat(Text.decode("1e9990\n".repeat(1000).getBytes(UTF_8), "f")).hasLineCount(1000);
    assertThatThrownBy(() -> Text.decode("1E-10000\n".repeat(20_000).getBytes(UTF_8), "f"))
        .hasMessageStartingWith("f:10001: the exponents together");
  }

  @Test
  void refusesBinaryMissingAndEndlessInput(@TempDir Path folder) {
    assertThatThrownBy(() -> Text.decode(new byte[] {1, 0, 0, 0, 5, 0, 0, 9}, "f"))
        .hasMessage("f:1: not a text file: it holds a zero byte");
    assertThatThrownBy(() -> Text.read(folder.resolve("absent")))
        .hasMessageEndingWith("absent: cannot be read: no such file or folder");
    assertThatThrownBy(
            () -> Text.bytes(new ByteArrayInputStream(new byte[Text.MAX_BYTES + 1]), "f"))
        .hasMessage("f: larger than the limit of 32 MiB");
  }
}
