package dev.anc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Shell;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellHelpersTest {
  private static final ShellHelpers MAC = ShellHelpers.on("Mac OS X", "/nowhere");

  @TempDir Path folder;

  @Test
  void aCommandIsEndedWithNoTimeoutProgram() {
    assertThat(MAC.timeLimit()).doesNotContain("timeout");
    assertThat(Shell.run(folder, Map.of(), MAC.timeLimit() + " sleep 600; echo $?").out())
        .isEqualTo("143\n");
  }

  @Test
  void aTerminalIsMadeWithNoScriptProgram() {
    String line = MAC.onTerminal("test -t 1 && echo 'on a terminal'");
    assertThat(line).doesNotContain("script");
    assertThat(Shell.run(folder, Map.of(), line + " </dev/null").out()).contains("on a terminal");
  }

  @Test
  void theScriptOfAMacIsNotThatOfLinux() {
    assertThat(ShellHelpers.on("Mac OS X", System.getenv("PATH")).hasLinuxScript()).isFalse();
  }
}
