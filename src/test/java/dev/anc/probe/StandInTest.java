package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Shell;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StandInTest extends Probing {
  private static final String URL = "https://api.any-name.test/items";

  private static final String JAVA =
      """
      import java.net.URI;
      import java.net.http.*;
      class Get {
        public static void main(String[] args) throws Exception {
          var answer = HttpClient.newHttpClient().send(
              HttpRequest.newBuilder(URI.create(args[0])).build(), HttpResponse.BodyHandlers.ofString());
          System.out.print(answer.body());
          System.exit(answer.statusCode() == 200 ? 0 : 1);
        }
      }
      """;

  static Stream<Arguments> clients() {
    return Stream.of(
        Arguments.of(
            "python3",
            "python3 -c 'import sys, urllib.request as u; print(u.urlopen(sys.argv[1]).read().decode())' $1"),
        Arguments.of(
            "/usr/bin/python3",
            "/usr/bin/python3 -c 'import sys, requests; r = requests.get(sys.argv[1]); r.raise_for_status(); print(r.text)' $1"),
        Arguments.of(
            "node",
            "node -e 'fetch(process.argv[1]).then(async r => { console.log(await r.text()); process.exit(+!r.ok) })' $1"),
        Arguments.of(
            "node",
            "node -e 'https.get(process.argv[1], r => { r.pipe(process.stdout); process.exitCode = +(r.statusCode > 200) })' $1"),
        Arguments.of("gh", "GH_TOKEN=none GH_NO_UPDATE_NOTIFIER=1 gh api $1"),
        Arguments.of("java", "echo '" + JAVA + "' > Get.java; java Get.java $1"),
        Arguments.of("curl", "curl -fsS $1"));
  }

  static void needClient(Path folder, String program) {
    if (program.startsWith("/")) {
      Machine.need(
          Shell.run(folder, Map.of(), program + " -c 'import requests'").exitCode() == 0,
          "requests is not installed");
    } else {
      Machine.needProgram(program);
    }
  }

  @ParameterizedTest
  @MethodSource("clients")
  void answersARealClientInEachMode(String program, String script) {
    Machine.needProgram("nsenter");
    needClient(folder, program);
    try (ProbeRunner runner = runner(Isolation.SANDBOX, script)) {
      Function<String, Observation> in =
          mode ->
              runner
                  .start(
                      Probe.of(URL).withStandIn(Backend.named(mode)),
                      mode.equals("stall")
                          ? Duration.ofSeconds(program.equals("java") ? 8 : 3)
                          : PATIENT)
                  .join();
      Observation ok = in.apply("ok");
      assertThat(ok.stdout().text().strip() + ok.stderr().text()).isEqualTo("{}");
      assertThat(ok.requests())
          .singleElement()
          .satisfies(
              request ->
                  assertThat(request.headers().get("host") + request.target())
                      .isEqualTo("api.any-name.test/items"));
      assertThat(in.apply("list").stdout().text().strip()).isEqualTo("[]");
      assertThat(in.apply("401").exitCode()).isPositive();
      assertThat(in.apply("401").requests()).isNotEmpty();
      assertThat(in.apply("stall").ending()).isEqualTo(Observation.Ending.HUNG);
      assertThat(in.apply("stall").requests()).hasSize(1);
      assertThat(in.apply("closed").exitCode()).isPositive();
      assertThat(in.apply("closed").requests()).isEmpty();
      assertThat(runner.sharedNetwork()).isFalse();
    }
  }

  @Test
  void aPythonEnvironmentWithItsOwnAuthoritiesTrustsTheServer() throws IOException {
    Machine.needProgram("nsenter");
    Path environment = folder.toRealPath().resolve("env");
    Path bundle =
        Files.createDirectories(environment.resolve("lib/python3.11/site-packages/certifi"))
            .resolve("cacert.pem");
    Files.writeString(bundle, "the usual ones");
    visible.add(environment);
    String script =
        "python3 -c 'import socket, ssl, sys, urllib.request as u; socket.create_connection((\"127.0.0.1\", 443)).close(); own = ssl.create_default_context(cafile=sys.argv[1]);"
            + " print(u.urlopen(sys.argv[2], context=own).status)' \"$@\"";
    Observation seen =
        run(
            Isolation.SANDBOX,
            script,
            Probe.of(bundle.toString(), URL).withStandIn(Backend.named("ok")));
    assertThat(seen.stdout().text() + seen.stderr().text()).isEqualTo("200\n");
    assertThat(bundle).hasContent("the usual ones");
  }

  @Test
  void aHostWithAnUnderscoreGetsACertificate() {
    Machine.needProgram("nsenter");
    Machine.needProgram("curl");
    Observation seen =
        run(
            Isolation.SANDBOX,
            "curl -fsS https://my_api.example.test/",
            Probe.of().withStandIn(Backend.named("ok")));
    assertThat(seen.stdout().text() + seen.stderr().text()).isEqualTo("{}");
  }

  @Test
  void noPortOfTheHostIsReached() throws IOException {
    Machine.needProgram("nsenter");
    try (ServerSocket host = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String script =
          "python3 -c 'import socket; socket.create_connection((\"127.0.0.1\", "
              + host.getLocalPort()
              + "))'";
      Backend ok = Backend.named("ok");
      assertThat(run(Isolation.SANDBOX, script, Probe.of().withStandIn(ok)).stderr().text())
          .contains("refused");
      assertThat(run(Isolation.SANDBOX, script, Probe.of().withBackend(ok)).exitCode()).isZero();
    }
  }

  @Test
  void itStartsOnlyForAToolThatTriesTheNetworkAndEndsWithTheRun() {
    Machine.needProgram("nsenter");
    callerEnv.put("TMPDIR", folder.toString());
    String script =
        "[ $1 = quiet ] || python3 -c 'import socket; socket.gethostbyname(\"a.test\")'";
    try (ProbeRunner runner = runner(Isolation.SANDBOX, script)) {
      runner.start(Probe.of("quiet").withStandIn(Backend.named("ok")), PATIENT).join();
      assertThat(isRunning()).isFalse();
      assertThat(
              runner
                  .start(Probe.of("asks").withStandIn(Backend.named("ok")), PATIENT)
                  .join()
                  .exitCode())
          .isZero();
      assertThat(isRunning()).isTrue();
    }
    assertThat(isRunning()).isFalse();
  }

  private boolean isRunning() {
    return Machine.runs("jna.tmpdir=" + folder);
  }
}
