package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The stand-in server on ports besides 80 and 443. */
class PortsTest extends Probing {
  private static final Probe SERVED = Probe.of().withStandIn(Backend.named("ok"));

  private static final String PYTHON =
      """
      #!/usr/bin/env python3
      import socket, sys, time, urllib.request
      def get(url):
        try: print(urllib.request.urlopen(url).read().decode(), flush=True)
        except OSError: print('failed', flush=True)
      def talk(port, opening):
        try:
          with socket.create_connection(('127.0.0.1', port)) as server:
            server.sendall(opening)
            print('got', server.recv(1))
        except ConnectionRefusedError: print('refused')
      """;

  @BeforeEach
  void needNsenter() {
    Machine.needProgram("nsenter");
  }

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void requestsArriveOnAnyPortAndOtherProtocolsAreRefused(Isolation level) {
    Observation seen =
        run(
            level,
            PYTHON
                + """
                get('http://127.0.0.1:4646/a'); get('https://localhost:8080/b')
                get('https://api.example.test:8443/c'); talk(5432, b'\\0\\0\\0\\10')
                print('http://127.0.0.1:8080')
                """,
            SERVED);
    assertThat(seen.stdout().text()).isEqualTo("{}\n{}\n{}\nrefused\nhttp://127.0.0.1:8080\n");
    assertThat(seen.requests())
        .extracting(request -> request.headers().get("host") + request.target())
        .containsExactly("127.0.0.1:4646/a", "localhost:8080/b", "api.example.test:8443/c");
  }

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void aClientThatWaitsToBeGreetedIsRefused(Isolation level) {
    Observation seen = run(level, PYTHON + "talk(3306, b'')", SERVED, Duration.ofSeconds(3));
    assertThat(seen.stdout().text()).isEqualTo("refused\n");
    assertThat(seen.exitCode()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void aServerOfTheHostOnThatPortIsNotReached(Isolation level) throws IOException {
    try (ServerSocketChannel host = ServerSocketChannel.open()) {
      host.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String call = "get('http://127.0.0.1:" + host.socket().getLocalPort() + "/')";
      assertThat(run(level, PYTHON + call, SERVED).stdout().text()).isEqualTo("{}\n");
      assertThat(host.accept()).isNull();
    }
  }

  @Test
  void aToolThatLooksForAServerAndThenListensItselfKeepsItsPort() {
    Observation seen =
        run(
            Isolation.SANDBOX,
            PYTHON
                + """
                get('http://127.0.0.1:8080/health')
                own = socket.create_server(('127.0.0.1', 8080))
                print('serving', flush=True); own.accept()
                """,
            SERVED,
            Duration.ofSeconds(3));
    assertThat(seen.stdout().text()).isEqualTo("failed\nserving\n");
    assertThat(seen.requests()).isEmpty();
  }
}
