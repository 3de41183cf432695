package dev.anc;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NoProcessesTest {
  @Test
  void noticesAProcessThatHasAlreadyEnded() throws Exception {
    Machine.needLinux();
    NoProcesses guard = new NoProcesses();
    new ProcessBuilder("sh", "-c", ":").start().waitFor();
    assertThatThrownBy(guard::check).hasMessageContaining("started a process");
  }
}
