package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LandlockTest extends Probing {
  @TempDir Path elsewhere;

  private Observation python(String code, Probe probe) {
    return run(
        Isolation.LANDLOCK,
        "#!/usr/bin/env python3\nimport os, socket, sys\ntry:\n  "
            + code
            + "\n  print('done')\nexcept OSError as e:\n  print('refused', e.errno)\n",
        probe);
  }

  @Test
  void writesOnlyInItsOwnFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("data"), "kept");
    Set<PosixFilePermission> mode = Files.getPosixFilePermissions(file);
    FileTime time = Files.getLastModifiedTime(file);
    Observation seen =
        run(
            Isolation.LANDLOCK,
            """
        exec 2>/dev/null
        cat "$1"; echo x >>"$1"; true >"$1.new"; chmod 0 "$1"; touch -t 200001010000 "$1"
        ln "$1" link && echo y >link; mv "$1" moved; rm -f "$1"
        echo own >mine; echo own >"$HOME/mine"
        """,
            Probe.of(file.toString()));
    assertThat(seen.stdout().text()).isEqualTo("kept");
    assertThat(file).hasContent("kept");
    assertThat(folder.resolve("data.new")).doesNotExist();
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(mode);
    assertThat(Files.getLastModifiedTime(file)).isEqualTo(time);
    assertThat(seen.changes()).filteredOn(change -> change.path().equals("mine")).hasSize(2);
  }

  @Test
  void hidesTheHomeAndTheSecretsBesideTheProgram() throws IOException {
    callerEnv.put("HOME", elsewhere.toString());
    Files.writeString(elsewhere.resolve("diary"), "private");
    Files.writeString(folder.resolve(".env"), "private");
    Files.createSymbolicLink(folder.resolve("link"), elsewhere);
    Observation seen =
        run(
            Isolation.LANDLOCK,
            "exec 2>/dev/null; ls $1; cat $1/diary $2/.env $2/link/diary; echo end",
            Probe.of(elsewhere.toString(), folder.toString()));
    assertThat(seen.stdout().text()).isEqualTo("end\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "socket.socket().connect(to)",
        "socket.socket(type=socket.SOCK_DGRAM).sendto(b'x', to)",
        "socket.socket().sendto(b'x', 0x20000000, to)"
      })
  void hasNoNetworkAndATryIsSeen(String code) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Observation seen =
          python("to = ('127.0.0.1', " + server.getLocalPort() + "); " + code, Probe.of());
      assertThat(seen.stdout().text()).isEqualTo("refused 101\n");
      assertThat(seen.traces().triedNetwork()).isTrue();
    }
  }

  @Test
  void anUnusedSocketIsNoTry() {
    Observation seen = python("socket.socket().close(); socket.socketpair()", Probe.of());
    assertThat(seen.stdout().text()).isEqualTo("done\n");
    assertThat(seen.traces().triedNetwork()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "socket.socket(socket.AF_UNIX)",
        "socket.socketpair(type=socket.SOCK_DGRAM)",
        "socket.socket().listen()",
        "os.kill(os.getppid(), 0)",
        "open('/proc/%d/environ' % os.getppid())",
        "[os.kill(int(t), 0) for t in os.listdir('/proc/%d/task' % os.getppid())[-1:]]"
      })
  void reachesNoOtherProcess(String code) {
    assertThat(python(code, Probe.of()).stdout().text()).startsWith("refused");
  }

  @Test
  void aFailureOnWhatLandlockDeniesIsNotTheTools() {
    assertThatThrownBy(() -> run(Isolation.LANDLOCK, "mkdir /tmp/anc-$$"))
        .hasCauseInstanceOf(ProbeException.class)
        .hasMessageContaining("by Landlock");
  }

  @Test
  void aDenialAmongItsOwnFilesIsTheTools() {
    assertThat(
            run(Isolation.LANDLOCK, "echo \"$PWD/notes: Permission denied\" >&2; exit 1")
                .exitCode())
        .isEqualTo(1);
  }

  @Test
  void aReadOnlyHomeIsTheToolsToHandle() {
    assertThat(
            run(
                    Isolation.LANDLOCK,
                    "mkdir \"$HOME/x\"",
                    Probe.of().with(Surroundings.Trait.READ_ONLY_HOME))
                .exitCode())
        .isEqualTo(1);
  }

  @Test
  void aChildThatHoldsTheOutputIsSeen() {
    assertThat(run(Isolation.LANDLOCK, "sleep 60 &").traces().heldStreams()).isTrue();
    assertThat(
            run(
                    Isolation.LANDLOCK,
                    "sleep 60 >/dev/null 2>&1 &",
                    Probe.of().with(Surroundings.Trait.AWAITS_CHILDREN))
                .traces()
                .heldStreams())
        .isFalse();
  }
}
