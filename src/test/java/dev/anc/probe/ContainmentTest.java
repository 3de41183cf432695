package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.probe.Observation.Ending;
import dev.anc.probe.isolation.TrialStart;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ContainmentTest extends Probing {
  @ParameterizedTest
  @EnumSource
  void passesOnNoSecretAndHidesNoFault(Isolation isolation) {
    callerEnv.putAll(
        Map.of(
            "MY_TOKEN", "s3cret", "NO_COLOR", "1", "CI", "true", "DISPLAY", ":0", "COLUMNS", "33"));
    assertThat(run(isolation, "env").stdout().text())
        .doesNotContain("s3cret", "NO_COLOR", "CI=", "DISPLAY")
        .contains("COLUMNS=120", "HOME=/tmp/.anc-probe/home", "ANC_PROBE_DEPTH=");
  }

  @Test
  void theSandboxRefusesWritesOutsideItsFolder() throws IOException {
    Path outside =
        Files.createTempFile(Path.of("target").toAbsolutePath().getParent(), ".outside", "");
    try {
      run(Isolation.SANDBOX, "echo x > '" + outside + "'; echo x > '" + folder + "/beside'");
      assertThat(outside).isEmptyFile();
      assertThat(folder.resolve("beside")).doesNotExist();
    } finally {
      Files.delete(outside);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'',write outside",
    "'--unshare-user --ro-bind / / --dev /dev',reach the host's network"
  })
  void aBubblewrapThatDoesNotContainIsNotTrusted(String options, String flaw) throws IOException {
    Machine.need(Isolation.SANDBOX);
    String real =
        options.isEmpty()
            ? ""
            : "/usr/bin/env PATH='" + System.getenv("PATH") + "' bwrap " + options;
    Path fake =
        Scripts.write(
            folder, "until [ \"$1\" = -- ]; do shift; done; shift; exec " + real + " \"$@\"");
    Files.move(fake, folder.resolve("bwrap"));
    callerEnv.put("PATH", folder + ":" + System.getenv("PATH"));
    assertThat(Sandbox.obstacle(callerEnv).orElseThrow()).contains(flaw);
  }

  @Test
  void withoutBashTheTrialConnectsWithJava() throws Exception {
    Machine.need(Isolation.SANDBOX);
    List<String> readOnly =
        List.of("bwrap", "--unshare-user", "--ro-bind", "/", "/", "--dev", "/dev");
    List<String> offline = Stream.concat(readOnly.stream(), Stream.of("--unshare-net")).toList();
    assertThat(TrialStart.flaw(behind(readOnly), folder, Optional.empty()).orElseThrow())
        .contains("network");
    assertThat(TrialStart.flaw(behind(offline), folder, Optional.empty())).isEmpty();
  }

  @Test
  void onlyTheSandboxCutsTheNetwork() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    server.start();
    try {
      String script =
          "python3 -c 'import urllib.request as u; u.urlopen(\"http://localhost:"
              + server.getAddress().getPort()
              + "\")'";
      assertThat(run(Isolation.SANDBOX, script).exitCode()).isNotZero();
      assertThat(requests).hasValue(0);
      assertThat(run(Isolation.SCRATCH, script).exitCode()).isZero();
      assertThat(requests).hasValue(1);
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDetachedChildDoesNotSurvive(Isolation isolation) {
    Machine.needLinux();
    String seconds = Machine.uniqueSeconds();
    Observation seen =
        run(isolation, "(cd /; env -i setsid sleep " + seconds + " &); sleep 0.2; echo done");
    assertThat(seen.ending()).isEqualTo(Ending.EXITED);
    assertThat(seen.stdout().text()).isEqualTo("done\n");
    assertThat(Machine.runs(seconds)).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void stopsAProgramThatNeverExits(Isolation isolation) {
    Machine.needLinux();
    String seconds = Machine.uniqueSeconds();
    Observation seen =
        run(isolation, "trap '' TERM; sleep " + seconds, Probe.of(), Duration.ofMillis(500));
    assertThat(seen.ending()).isEqualTo(Ending.HUNG);
    assertThat(Machine.runs(seconds)).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void stopsAnEndlessWriter(Isolation isolation) {
    assertThat(run(isolation, "yes").ending()).isEqualTo(Ending.FLOODED);
  }

  @ParameterizedTest
  @EnumSource
  void stubsStandInAndRecord(Isolation isolation) {
    Observation seen = run(isolation, "echo page | less -R; xdg-open http://localhost/");
    assertThat(seen.stdout().text()).isEqualTo("page\n");
    assertThat(seen.stubsCalled()).containsExactlyInAnyOrder(Stub.PAGER, Stub.BROWSER);
    assertThat(run(isolation, "less --version; $EDITOR x").stubsCalled())
        .containsExactly(Stub.EDITOR);
  }

  @ParameterizedTest
  @EnumSource
  void leavesNoFolder(Isolation isolation) throws IOException {
    Path temp = Files.createDirectory(folder.resolve("temp"));
    callerEnv.put("TMPDIR", temp.toString());
    assertThat(
            run(isolation, "mkdir -p a/b; ln -s '" + folder + "' a/link; chmod 0 a/b a").exitCode())
        .isZero();
    assertThat(temp).isEmptyDirectory();
    assertThat(folder.resolve("tool")).exists();
  }

  @ParameterizedTest
  @EnumSource
  void aShimFindsItsRootInTheRealHome(Isolation isolation) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve(".rustup")).resolve("settings"), "stable");
    callerEnv.remove("RUSTUP_HOME");
    callerEnv.put("HOME", folder.toString());
    assertThat(run(isolation, "cat \"${RUSTUP_HOME:-$HOME/.rustup}/settings\"").stdout().text())
        .isEqualTo("stable");
  }

  private static TrialStart.Starter behind(List<String> wrapper) {
    return trial ->
        new ProcessBuilder(Stream.concat(wrapper.stream(), trial.stream()).toList()).start();
  }
}
