package dev.anc.probe;

import dev.anc.Machine;
import dev.anc.Scripts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.io.TempDir;

/** Runs scripts under a real runner. */
abstract class Probing {
  static final Duration PATIENT = Duration.ofSeconds(30);

  @TempDir Path folder;
  final Map<String, String> callerEnv = new HashMap<>(System.getenv());
  final List<Path> visible = new ArrayList<>();
  final List<Path> named = new ArrayList<>();
  final List<Probe> started = new CopyOnWriteArrayList<>();

  ProbeRunner runner(Isolation isolation, Path executable, Duration budget) {
    Machine.need(isolation);
    return ProbeRunner.open(
        new Program(List.of(executable.toString()), visible, named),
        new ProbeSettings(isolation, 4, callerEnv, (argv, probe, seen) -> started.add(probe)),
        budget);
  }

  ProbeRunner runner(Isolation isolation, String script) {
    return runner(isolation, Scripts.write(folder, script), Duration.ofMinutes(5));
  }

  Observation run(Isolation isolation, String script, Probe probe, Duration timeout) {
    try (ProbeRunner runner = runner(isolation, script)) {
      return runner.start(probe, timeout).join();
    }
  }

  Observation run(Isolation isolation, String script, Probe probe) {
    return run(isolation, script, probe, PATIENT);
  }

  Observation run(Isolation isolation, String script) {
    return run(isolation, script, Probe.of());
  }
}
