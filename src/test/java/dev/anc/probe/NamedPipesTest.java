package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.probe.isolation.HostPipes;
import dev.anc.probe.isolation.View;
import java.io.FileInputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedPipesTest extends Probing {
  @ParameterizedTest
  @CsvSource({"SANDBOX,0", "LANDLOCK,0", "SCRATCH,2"})
  void aPipeOfTheHostGetsNothingEvenInAVisibleFolder(Isolation isolation, int bytes)
      throws Exception {
    Path pipe = pipe("deep/down/pipe");
    // Opened after the runner, so that only the search of the folders can have found it.
    try (ProbeRunner runner = runner(isolation, "echo x >\"$1\"; true");
        RandomAccessFile host = new RandomAccessFile(pipe.toFile(), "rw")) {
      runner.start(Probe.of(pipe.toString()), PATIENT).join();
      assertThat(new FileInputStream(host.getFD()).available()).isEqualTo(bytes);
    }
  }

  @Test
  void aPipeThatIsOpenIsFoundWhereNoSearchGoes() throws Exception {
    Path pipe = pipe("node_modules/pipe");
    try (RandomAccessFile host = new RandomAccessFile(pipe.toFile(), "rw")) {
      Observation seen = run(Isolation.SANDBOX, "echo x >\"$1\"", Probe.of(pipe.toString()));
      assertThat(seen.stderr().text()).contains("Read-only");
      assertThat(new FileInputStream(host.getFD()).available()).isZero();
    }
  }

  @Test
  void aToolKeepsItsOwnPipesAndStartsWhenOneOfTheHostHasGone() throws Exception {
    Path pipe = pipe("pipe");
    String script = "for p in own /tmp/own; do mkfifo $p; echo x >$p & cat $p; done";
    try (ProbeRunner runner = runner(Isolation.SANDBOX, script)) {
      Files.delete(pipe);
      assertThat(runner.start(Probe.of(), PATIENT).join().stdout().text()).isEqualTo("x\nx\n");
    }
  }

  @Test
  void onlyBubblewrapsComplaintAboutAPipeCallsForAnotherTry() throws Exception {
    Machine.needLinux();
    Path pipe = pipe("pipe").toRealPath();
    View view = new View(List.of());
    view.show(folder);
    view.markAsOwn(folder);
    HostPipes pipes = new HostPipes(view);
    assertThat(pipes.oneWentAway("bwrap: Can't create file at " + pipe)).isTrue();
    assertThat(pipes.oneWentAway("tool: cannot write " + pipe)).isFalse();
    assertThat(pipes.oneWentAway("bwrap: execvp tool: No such file")).isFalse();
  }

  private Path pipe(String name) throws Exception {
    Path pipe = folder.resolve(name);
    Files.createDirectories(pipe.getParent());
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    return pipe;
  }
}
