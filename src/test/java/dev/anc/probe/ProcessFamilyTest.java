package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessFamilyTest {
  @Test
  void noParentGoesOnAfterItsChildIsKilled(@TempDir Path folder)
      throws IOException, InterruptedException {
    Machine.needLinux();
    ProcessFamily family = new ProcessFamily();
    String script =
        "ulimit -S -m %d; for i in $(seq 60); do (sh -c 'echo; exec sleep 600'; echo >late$i) & done; wait";
    Process shell =
        new ProcessBuilder("sh", "-c", script.formatted(family.mark()))
            .directory(folder.toFile())
            .start();
    try {
      assertThat(shell.getInputStream().readNBytes(60)).hasSize(60);
    } finally {
      family.kill();
    }
    shell.waitFor();
    assertThat(family.members()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }
}
