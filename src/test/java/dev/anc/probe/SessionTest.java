package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SessionTest extends Probing {
  @ParameterizedTest
  @EnumSource
  void aProbeHasItsOwnSessionWithNoSetsidProgram(Isolation isolation) throws IOException {
    Path broken = Scripts.write(folder.resolve("path"), "exit 1");
    Files.move(broken, broken.resolveSibling("setsid"));
    callerEnv.put("PATH", broken.getParent() + ":" + callerEnv.get("PATH"));
    String script = "(: </dev/tty) 2>/dev/null && echo terminal || echo none";
    assertThat(run(isolation, script).stdout().text()).isEqualTo("none\n");
    assertThat(run(isolation, script, Probe.of().withStdout(Probe.Stdout.TERMINAL)).stdout().text())
        .isEqualTo("none\n");
    assertThat(run(isolation, script, Probe.of().onTerminal()).stdout().text())
        .isEqualTo("terminal\n");
  }

  @Test
  void aScratchProbeLeadsItsOwnGroup() {
    Observation seen =
        run(
            Isolation.SCRATCH,
            "#!/usr/bin/env python3\nimport os\nprint(os.getsid(0) == os.getpgid(0) == os.getpid())");
    assertThat(seen.stdout().text()).isEqualTo("True\n");
  }

  @Test
  void noDescriptorOfAncIsInherited() {
    Observation seen =
        run(
            Isolation.SCRATCH,
            "for fd in 3 4 5 6 7 8 9; do (: <&$fd) 2>/dev/null && echo $fd; done; echo end");
    assertThat(seen.stdout().text()).isEqualTo("end\n");
  }

  @ParameterizedTest
  @CsvSource({"bin, found", "lib, missing"})
  void aToolCanStartTheProgramsOfItsOwnBinFolderByName(String place, String printed)
      throws IOException {
    Path helper = Scripts.write(folder.resolve(place), "echo found");
    Files.move(helper, helper.resolveSibling("kiln-helper"));
    Path tool = Scripts.write(folder.resolve(place), "kiln-helper 2>/dev/null || echo missing");
    try (ProbeRunner runner = runner(Isolation.SCRATCH, tool, Duration.ofMinutes(5))) {
      assertThat(runner.start(Probe.of(), PATIENT).join().stdout().text())
          .isEqualTo(printed + "\n");
    }
  }
}
