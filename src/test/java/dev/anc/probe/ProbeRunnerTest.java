package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.probe.FileChange.Area;
import dev.anc.probe.FileChange.Kind;
import dev.anc.probe.Observation.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProbeRunnerTest extends Probing {
  private static final String FETCH =
      """
      #!/usr/bin/env python3
      import os, sys, urllib.request as u
      print(os.environ["URL"])
      print(u.urlopen(u.Request(sys.argv[1], b"milk", {"X-Id": "7"}), timeout=int(os.environ["WAIT"])).read().decode())
      """;

  @Test
  void runsEachDistinctProbeOnce() {
    try (ProbeRunner runner = runner(Isolation.SCRATCH, "true")) {
      Stream.of(Probe.of("a"), Probe.of("a"), Probe.of("b"), Probe.of("a").again())
          .forEach(probe -> runner.start(probe, PATIENT).join());
    }
    assertThat(started).hasSize(3);
  }

  @Test
  void runsProbesAtTheSameTime() {
    String meet =
        "touch '%s'/$1; until [ -e '%s'/$2 ]; do sleep 0.05; done".formatted(folder, folder);
    try (ProbeRunner runner = runner(Isolation.SCRATCH, meet)) {
      CompletableFuture<Observation> first = runner.start(Probe.of("a", "b"), PATIENT);
      assertThat(runner.start(Probe.of("b", "a"), PATIENT).join().exitCode()).isZero();
      assertThat(first.join().exitCode()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void listsChangedFiles(Isolation isolation) throws IOException {
    Path files = Files.createDirectory(folder.resolve("files"));
    for (String name : List.of("edited", "gone", "same")) {
      Files.writeString(files.resolve(name), "a\n");
    }
    Observation seen =
        run(
            isolation,
            "echo b > edited; rm gone; echo a > same; touch ~/.rc",
            Probe.of().withFiles(files));
    assertThat(seen.changes())
        .containsExactly(
            new FileChange(Area.WORK, "edited", Kind.CHANGED),
            new FileChange(Area.WORK, "gone", Kind.REMOVED),
            new FileChange(Area.HOME, ".rc", Kind.CREATED));
    assertThat(files.resolve("gone")).exists();
  }

  @Test
  void aRepeatInPlaceShowsOnlyItsOwnChanges() {
    assertThat(
            run(Isolation.SCRATCH, "echo a > once; echo a >> log", Probe.of().repeatedInPlace())
                .changes())
        .containsExactly(new FileChange(Area.WORK, "log", Kind.CHANGED));
  }

  @ParameterizedTest
  @EnumSource
  void sigtermReachesTheLeaderAlone(Isolation isolation) {
    Machine.needLinux();
    Observation seen =
        run(isolation, "trap 'exit 7' TERM; sleep 60 & echo ready; wait", Probe.of().withSigterm());
    assertThat(seen.signalled()).isTrue();
    assertThat(seen.exitCode()).isEqualTo(7);
    assertThat(seen.survivors()).containsExactly("sleep");
  }

  @Test
  void aBusyProgramIsStoppedAfterTwiceItsTime() {
    Observation seen =
        run(Isolation.SCRATCH, "while :; do :; done", Probe.of(), Duration.ofMillis(200));
    assertThat(seen.ending()).isEqualTo(Ending.STILL_BUSY);
    assertThat(seen.duration()).isGreaterThanOrEqualTo(Duration.ofMillis(400));
  }

  @Test
  void processorTimeIncludesThatOfChildrenThatHaveEnded() throws Exception {
    Machine.needLinux();
    String burn = "import time\nwhile time.process_time() < 0.3: pass";
    Process shell = new ProcessBuilder("sh", "-c", "python3 -c \"$0\"; echo; read _", burn).start();
    try {
      assertThat(shell.getInputStream().read()).isEqualTo('\n');
      assertThat(ProcFs.processorTime(String.valueOf(shell.pid())))
          .isBetween(Duration.ofMillis(250), Duration.ofSeconds(2));
    } finally {
      shell.destroyForcibly();
    }
  }

  @Test
  void retriesAFileThatIsStillBeingWritten() {
    String script =
        "[ -e '%s/seen' ] && exit 0; touch '%s/seen'; echo 'Text file busy' >&2; exit 126";
    assertThat(run(Isolation.SCRATCH, script.formatted(folder, folder)).exitCode()).isZero();
  }

  @Test
  void theEndOfTheRunsTimeIsNotTheTargetsFault() {
    try (ProbeRunner runner =
        runner(Isolation.SCRATCH, Scripts.write(folder, "sleep 60"), Duration.ofMillis(200))) {
      assertThatThrownBy(() -> runner.start(Probe.of(), PATIENT).join())
          .hasCauseInstanceOf(ProbeException.class)
          .hasMessageContaining("--timeout");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBackendAnswersAndRecords(Isolation isolation) {
    Observation seen = run(isolation, FETCH, fetching("ok"));
    assertThat(seen.stdout().text()).isEqualTo("{backend}\n{}\n");
    assertThat(seen.requests())
        .singleElement()
        .satisfies(
            request -> {
              assertThat(List.of(request.method(), request.target(), request.body()))
                  .containsExactly("POST", "/items", "milk");
              assertThat(request.headers()).containsEntry("x-id", "7");
            });
  }

  @ParameterizedTest
  @CsvSource({"stall,timed out", "closed,refused", "429,429"})
  void aBackendFailsAsAsked(String backend, String complaint) {
    assertThat(run(Isolation.SCRATCH, FETCH, fetching(backend)).stderr().text())
        .contains(complaint);
  }

  private static Probe fetching(String backend) {
    return Probe.of("{backend}/items")
        .withEnv("URL", "{backend}")
        .withEnv("WAIT", backend.equals("stall") ? "1" : "60")
        .withBackend(Backend.named(backend));
  }
}
