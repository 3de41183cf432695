package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SocketsTest extends Probing {
  private static final String PYTHON = "#!/usr/bin/env python3\nimport socket, sys\n";

  /** The second program shows its error, and so is run again with sockets of its own. */
  @ParameterizedTest
  @ValueSource(strings = {"except OSError: sys.exit(1)", "finally: pass"})
  void aSocketOfTheHostIsOutOfReachEvenInAVisibleFolder(String handler) throws IOException {
    String script = PYTHON + "try: socket.socket(socket.AF_UNIX).connect(sys.argv[1])\n" + handler;
    try (ServerSocketChannel host = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      host.bind(UnixDomainSocketAddress.of(folder.resolve("first"))).configureBlocking(false);
      // Under its new name, the kernel's list does not have it.
      Probe probe =
          Probe.of(Files.move(folder.resolve("first"), folder.resolve("moved")).toString());
      assertThat(run(Isolation.SANDBOX, script, probe).exitCode()).isEqualTo(1);
      assertThat(host.accept()).isNull();
      assertThat(run(Isolation.SCRATCH, script, probe).exitCode()).isZero();
    }
  }

  @Test
  void onlyPairsThatCannotBeAimedElsewhereAreAllowed() {
    String script =
        PYTHON
            + """
        for kind in socket.SOCK_STREAM, socket.SOCK_DGRAM:
            try: socket.socketpair(type=kind); print("made")
            except OSError: print("refused")
        """;
    assertThat(run(Isolation.SANDBOX, script).stdout().text()).isEqualTo("made\nrefused\n");
  }

  @Test
  void aToolMayTalkToItself() {
    String script =
        PYTHON
            + """
        own = socket.socket(socket.AF_UNIX); own.bind("own"); own.listen()
        socket.socket(socket.AF_UNIX).connect("own")
        """;
    assertThat(run(Isolation.SANDBOX, script).exitCode()).isZero();
  }
}
