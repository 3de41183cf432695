package dev.anc.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "ISO-8859-1,false"
  })
  void anyWayOfSavingReadsClean(String charset, boolean mark) {
    assertThat(
            TextFile.decode(
                ((mark ? "\ufeff" : "") + "café\r\nb\r\n").getBytes(Charset.forName(charset))))
        .isEqualTo("café\nb\n");
  }

  @Test
  void refusesAFileOverTheLimit() throws IOException {
    Path big = Files.write(folder.resolve("big"), new byte[TextFile.MAX_BYTES + 1]);
    assertThatThrownBy(() -> TextFile.read(big))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("16 MiB");
  }

  @Test
  void writesThroughALinkAndLeavesNoDraft() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    TextFile.write(Files.createSymbolicLink(folder.resolve("link"), real), "new");
    assertThat(real).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real", "link");
  }

  @Test
  void oneStrayByteLeavesTheRestAlone() {
    assertThat(TextFile.decode(new byte[] {(byte) 0xc3, (byte) 0xa9, ' ', (byte) 0xe9}))
        .isEqualTo("é é");
  }
}
