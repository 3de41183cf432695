package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.check.Judging;
import dev.anc.probe.Isolation;
import dev.anc.report.Format;
import dev.anc.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxedAuditTest extends Judging {
  private static final String SYNC =
      "[[scenario]]\nname = 'sync'\nkind = 'read'\nargs = ['sync', '{backend}']\nbackend = 'ok'\n";

  @BeforeEach
  void needTheSandbox() {
    Machine.need(Isolation.SANDBOX);
  }

  @Test
  void aHiddenPathIsNamedAndTheConfigCanShowIt() throws IOException {
    Path home = Files.createDirectory(folder.resolve("me"));
    Path usage = Files.writeString(home.resolve("usage.txt"), "Usage: tool [OPTIONS]\n");
    Path tool = tool().script("cat " + usage).write();
    Map<String, String> env = Map.of("HOME", home.toString());
    assertThat(
            Anc.with(env, tool, "--check", "p3-help", "--json")
                .row("p3-help")
                .path("evidence")
                .asText())
        .contains("the sandbox hides ~/usage.txt", "`visible`");
    for (String config : List.of("visible = ['~/usage.txt']", "[env]\nTEXTS = 'a:" + usage + "'")) {
      assertThat(Anc.with(env, tool, "--check", "p3-help", "--config", config(config)).exitCode())
          .isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyAccountSaysWhetherTheHostsNetworkWasUsed(boolean host) throws IOException {
    Path tool = tool().on("sync*", "echo done").write();
    Path config = config(SYNC + (host ? "" : "network = 'private'"));
    for (String form : List.of("--color=never", "--dry-run", "--output=html")) {
      assertThat(Anc.run(tool, "--config", config, form).out().contains("s network"))
          .as(form)
          .isEqualTo(host);
    }
    assertThat(
            Anc.run(tool, "--config", config, "--json").json().at("/run/host_network").asBoolean())
        .isEqualTo(host);
  }

  @Test
  void aLimitLeavesTheRowUnverified() {
    tool()
        .sandboxed()
        .fails("build", "exec head -c 300M /dev/zero > big")
        .judge("p4-bad-args")
        .isUnverified("anc's limit of 256 MiB");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SKILL") // It quotes no output.
  void noFormatShowsAToken(Format format) {
    String token = "ghp_" + "a1B2".repeat(9);
    Path tool = tool().script("echo 'bad key " + token + "'; [ $1 = --version ]").write();
    assertThat(Anc.run(tool, "--output", Spelling.kebab(format)).out())
        .contains("masked")
        .doesNotContain("a1B2");
  }

  private Path config(String text) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve("config")).resolve("anc.toml"), text);
  }
}
