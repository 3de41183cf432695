package dev.anc.skill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwapTest {
  @TempDir Path folder;

  @Test
  void aFailureWhileStagingLeavesTheOldFolderWhole() throws IOException {
    Path destination = Files.createDirectory(folder.resolve("skill"));
    Files.writeString(destination.resolve("SKILL.md"), "old");
    assertThatThrownBy(
            () ->
                new Swap(destination)
                    .replace(
                        staged -> {
                          Files.writeString(staged.resolve("SKILL.md"), "ne");
                          assertThat(destination.resolve("SKILL.md")).hasContent("old");
                          throw new IOException("disk full");
                        }))
        .hasMessage("disk full");
    assertThat(destination.resolve("SKILL.md")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("skill");
  }
}
