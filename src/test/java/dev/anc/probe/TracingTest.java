package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.probe.Surroundings.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TracingTest extends Probing {
  private static final Probe TRACED = Probe.of().with(Trait.TRACED);

  private ProbeRunner tracing(Isolation isolation, String script) {
    Machine.needProgram("strace");
    ProbeRunner runner = runner(isolation, script);
    if (runner.whyNoTracing().isPresent()) {
      runner.close();
      Machine.need(false, "ptrace is not allowed");
    }
    return runner;
  }

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void notesWhatWasNotFound(Isolation isolation) {
    String script =
        """
        cat tool.toml "$HOME/.config/tool/größe" /etc/absent-file
        [ -e made ] || echo x >made
        mkdir sub; cd sub; [ -e ../above ]; [ -e below ]
        absent-program; ls
        """;
    try (ProbeRunner runner = tracing(isolation, script)) {
      Observation.Traces traces = runner.start(TRACED, PATIENT).join().traces();
      assertThat(traces.absentFiles())
          .containsExactly("tool.toml", "~/.config/tool/größe", "above", "sub/below");
      assertThat(traces.absentPrograms()).containsExactly("absent-program");
      assertThat(runner.start(Probe.of(), PATIENT).join().traces().lookUps()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void changesNothingElse(Isolation isolation) {
    String script =
        """
        cat; echo err >&2; echo x >made; ls /proc/self/fd
        grep -E '^(SigIgn|SigBlk|CapEff|NoNewPrivs)' /proc/self/status
        (: >"$0.outside") 2>/dev/null && echo wrote
        sleep 600 >/dev/null 2>&1 &
        [ "$1" = die ] && kill -SEGV $$
        exit 3
        """;
    try (ProbeRunner runner = tracing(isolation, script)) {
      for (Probe probe : new Probe[] {Probe.of().withInput("in\n"), Probe.of("die")}) {
        Probe patient = probe.with(Trait.AWAITS_CHILDREN);
        assertThat(runner.start(patient.with(Trait.TRACED), PATIENT).join())
            .usingRecursiveComparison()
            .ignoringFields("duration", "traces.lookUps")
            .isEqualTo(runner.start(patient, PATIENT).join());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void stillSeesAWaitForInput(Isolation isolation) {
    try (ProbeRunner runner = tracing(isolation, "read -r line")) {
      assertThat(runner.start(TRACED.onTerminal(), PATIENT).join().ending())
          .isEqualTo(Observation.Ending.WAITED_FOR_INPUT);
    }
  }

  @Test
  void hasNoEffectWhereStraceFails() throws IOException {
    Machine.needLinux();
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.move(Scripts.write(bin, "exit 1"), bin.resolve("strace"));
    callerEnv.put("PATH", bin + ":" + callerEnv.get("PATH"));
    try (ProbeRunner runner = runner(Machine.bestIsolation(), "[ -e absent ] || echo ran")) {
      Observation seen = runner.start(TRACED, PATIENT).join();
      assertThat(seen.stdout().text()).isEqualTo("ran\n");
      assertThat(seen.traces().lookUps()).isEmpty();
      assertThat(runner.whyNoTracing().orElseThrow()).startsWith("strace cannot trace here");
    }
  }
}
