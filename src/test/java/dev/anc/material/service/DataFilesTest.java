package dev.anc.material.service;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\n// saved today\n{\"log\": {}}", "{\n  // saved today\n  \"log\": {}}"})
  void aCommentInJsonIsNamedWithItsLine(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("calls.har"), text);

    assertThatThrownBy(() -> new DataFiles(new Boundary(folder)).read(file))
        .hasMessageStartingWith("line 2 cannot be read as JSON");
  }
}
