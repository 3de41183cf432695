package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.probe.isolation.OwnJava;
import dev.anc.probe.isolation.TrialStart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The files that one probe leaves for the next. */
class StatesTest extends Probing {
  private static final Probe KEPT = Probe.of().with(Surroundings.Trait.KEPT);

  private static final String NEST =
      """
      #!/usr/bin/env python3
      import os
      for name, levels in ("d", 2500), ("n" * 255, 40):
          os.chdir(os.environ["HOME"])
          for level in range(levels):
              os.mkdir(name); os.chdir(name)
          open("last", "w").close()
          os.chmod("..", 0)
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "head -c 17000000 /dev/zero >big => limit of 16 MiB for a state",
        "i=0; while [ $i -le 2000 ]; do : >f$i; i=$((i+1)); done => limit of 2,000 files",
        ": >f; rm -r $HOME => removed or replaced"
      })
  void aStateThatIsNotKeptSaysWhy(String script, String cause) {
    Observation.Traces traces = run(Isolation.SCRATCH, script, KEPT).traces();
    assertThat(traces.kept()).isNull();
    assertThat(traces.notKept()).contains(cause);
  }

  @Test
  void noCauseIsGivenWhereNoStateWasLost() {
    String big = "head -c 17000000 /dev/zero >big";
    assertThat(run(Isolation.SCRATCH, big + "; exit 1", KEPT).traces().notKept()).isNull();
    assertThat(run(Isolation.SCRATCH, big).traces().notKept()).isNull();
    assertThat(run(Isolation.SCRATCH, "true", KEPT).traces().notKept()).isNull();
    Observation.Traces small =
        run(Isolation.SCRATCH, "head -c 16000000 /dev/zero >big", KEPT).traces();
    assertThat(small.kept()).isNotNull();
    assertThat(small.notKept()).isNull();
  }

  @ParameterizedTest
  @EnumSource
  void pathsBeyondTheSystemsLimitAreNotKeptAndAreRemoved(Isolation isolation) throws IOException {
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    callerEnv.put("TMPDIR", scratch.toString());
    Observation seen = run(isolation, NEST, KEPT);
    assertThat(seen.exitCode()).as(seen.stderr().text()).isZero();
    assertThat(seen.traces().notKept()).contains("nested too deeply");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void modeZeroIsNoObstacleForAnOrdinaryUser() throws Exception {
    assertThat(
            steps(
                64,
                "mkdir -p a/b; echo old >a/b/f; echo g >g; chmod 000 g a/b/f a/b a",
                "stat -c %a a g",
                "chmod 700 a; stat -c %a a/b; chmod 700 a/b; stat -c %a a/b/f; chmod 600 a/b/f;"
                    + " cat a/b/f; echo new >a/b/f; chmod 000 a/b/f a/b a",
                "chmod 700 a; head -c 17000000 /dev/zero >a/big; chmod 000 a"))
        .containsExactly(
            "[] [a/, a/b/, a/b/f, g] kept",
            "[0, 0] [] null",
            "[0, 0, old] [a/b/f] kept",
            "[] [a/big] its files are over anc's limit of 16 MiB for a state",
            "left: []");
  }

  @Test
  void aFullDiskIsNeverTheToolsFault() throws Exception {
    List<String> said =
        steps(
            8,
            "cat /dev/zero >half 2>/dev/null; exit 0",
            "cat /dev/zero >half; rm half; exit 1",
            "exit 1",
            "head -c 5000000 /dev/zero >fits-once",
            "true");
    assertThat(List.of(said.get(0), said.get(1), said.get(4)))
        .allSatisfy(line -> assertThat(line).contains("scratch folder is full", "TMPDIR"));
    assertThat(List.of(said.get(2), said.get(3), said.get(5)))
        .containsExactly("[] [] null", "[] [fits-once] kept", "left: []");
  }

  @Test
  void aToolMaySpeakOfAFullDiskWhereThereIsRoom() {
    Machine.need(
        folder.toFile().getUsableSpace() > 2 * ScratchDisk.WRITTEN, "the disk is nearly full");
    assertThat(run(Isolation.SCRATCH, "echo No space left on device >&2; exit 3").exitCode())
        .isEqualTo(3);
  }

  /** What {@link Steps} prints for a user who is not root, on a scratch disk of this size. */
  private List<String> steps(int mebibytes, String... lines) throws Exception {
    Machine.need(Isolation.SANDBOX);
    Machine.need(
        TrialStart.output(new ProcessBuilder("bwrap", "--help").start()).contains("--size"),
        "this bubblewrap cannot limit the size of a folder");
    Path disk = Files.createDirectory(folder.resolve("disk"));
    List<String> command =
        new ArrayList<>(
            List.of("bwrap --unshare-user --uid 1000 --cap-drop ALL --dev-bind / /".split(" ")));
    command.addAll(
        List.of("--size", Integer.toString(mebibytes << 20), "--tmpfs", disk + "", "--"));
    command.addAll(OwnJava.command(Steps.class));
    command.addAll(List.of(Scripts.write(folder, "eval \"$1\"").toString(), disk.toString()));
    command.addAll(List.of(lines));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    return process.inputReader().lines().toList();
  }

  /** Runs each shell line in the last state that was kept, and prints what came of it. */
  static final class Steps {
    private Steps() {}

    public static void main(String[] args) {
      ProbeSettings settings =
          new ProbeSettings(Isolation.SCRATCH, 1, Map.of("TMPDIR", args[1]), (a, p, s) -> {});
      Program program = new Program(List.of(args[0]), List.of());
      try (ProbeRunner runner = ProbeRunner.open(program, settings, Duration.ofMinutes(10))) {
        Surroundings state = KEPT.surroundings();
        for (String line : List.of(args).subList(2, args.length)) {
          try {
            Observation seen = runner.start(Probe.of(line).in(state), PATIENT).join();
            Snapshot kept = seen.traces().kept();
            state = kept == null ? state : state.from(kept);
            System.out.printf(
                "%s %s %s%n",
                seen.stdout().text().lines().toList(),
                seen.changes().stream().map(FileChange::path).toList(),
                kept == null ? seen.traces().notKept() : "kept");
          } catch (CompletionException e) {
            System.out.println(e.getCause().getMessage());
          }
        }
      }
      System.out.println("left: " + List.of(Path.of(args[1]).toFile().list()));
    }
  }
}
