package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stand-in server under Landlock. */
class ProxyTest extends Probing {
  private static final String LOOK_UP = "socket.socket(type=socket.SOCK_DGRAM)";

  private Observation python(String code, String mode, String... args) {
    return run(
        Isolation.LANDLOCK,
        "#!/usr/bin/env python3\nimport os, select, socket, sys, urllib.request as u\n" + code,
        Probe.of(args).withStandIn(Backend.named(mode)));
  }

  @ParameterizedTest
  @MethodSource("dev.anc.probe.StandInTest#clients")
  void aRealClientIsAnsweredOrNotBlamed(String program, String script) {
    StandInTest.needClient(folder, program);
    try (ProbeRunner runner = runner(Isolation.LANDLOCK, script)) {
      Probe probe = Probe.of("https://api.any-name.test/items");
      var served = runner.start(probe.withStandIn(Backend.named("ok")), PATIENT);
      Throwable lack = served.handle((seen, failure) -> failure).join();
      // Only its later versions can be told to use a proxy.
      if (program.equals("node") && lack != null) {
        assertThat(lack).hasMessageContaining("ignores the proxy");
        return;
      }
      Observation ok = served.join();
      assertThat(ok.stdout().text().strip() + ok.stderr().text()).isEqualTo("{}");
      assertThat(ok.requests())
          .extracting(request -> request.headers().get("host") + request.target())
          .containsExactly("api.any-name.test/items");
      Observation closed = runner.start(probe.withStandIn(new Backend.Closed()), PATIENT).join();
      assertThat(closed.exitCode()).isPositive();
      assertThat(runner.sharedNetwork()).isFalse();
    }
  }

  @Test
  void whatNodeSaysOfTheProxyIsNotTheToolsOutput() {
    String code =
        """
        print('(node:7) [UNDICI-EHPA] Warning: EnvHttpProxyAgent is experimental')
        print('(Use `node --trace-warnings ...` to show where the warning was created)')
        print('own')
        """;
    assertThat(python(code, "ok").stdout().text()).isEqualTo("own\n");
  }

  @Test
  void theBackendHasTheAddressThatItHasInTheSandbox() {
    Observation seen = python("print(u.urlopen(sys.argv[1]).read())", "ok", "{backend}/a");
    assertThat(seen.stdout().text()).isEqualTo("b'{}'\n");
    assertThat(seen.requests().get(0).headers()).containsEntry("host", "127.0.0.1:80");
  }

  @Test
  void aSocketKeepsItsFlags() {
    Observation seen =
        python(
            """
            for flag in True, False:
              s = socket.socket(); s.setblocking(flag); s.set_inheritable(flag)
              s.connect(('127.0.0.1', 80))
              print(os.get_blocking(s.fileno()), s.get_inheritable())
            """,
            "ok");
    assertThat(seen.stdout().text()).isEqualTo("True True\nFalse False\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LOOK_UP,
        "u.urlopen('http://a.test/'); " + LOOK_UP,
        "s = socket.socket(); e = select.epoll(); e.register(s); s.connect(('127.0.0.1', 80))"
      })
  void aFailureForWantOfAWayToTheServerIsNotTheTools(String code) {
    assertThatThrownBy(() -> python(code, "ok"))
        .hasCauseInstanceOf(ProbeException.class)
        .hasMessageContaining("ignores the proxy");
  }

  @Test
  void aToolThatDoesWithoutTheServerWorksButIsNotSeenToBearAStall() {
    String code = "try: " + LOOK_UP + "\nexcept OSError: print('done')";
    assertThat(python(code, "ok").stdout().text()).isEqualTo("done\n");
    assertThatThrownBy(() -> python(code, "stall")).hasMessageContaining("ignores the proxy");
  }
}
