package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HiddenFilesTest extends Probing {
  private Path home;

  @BeforeEach
  void makeAHome() throws IOException {
    home = Files.createDirectory(folder.resolve("me"));
    callerEnv.keySet().removeAll(List.of("CARGO_HOME", "NVM_DIR"));
    callerEnv.put("HOME", home.toString());
  }

  @Test
  void theHomeIsEmptyButForWhatRuntimesNeed() throws IOException {
    List<String> hidden =
        List.of(
            "token",
            ".config/app/key",
            ".local/share/app/key",
            ".cargo/credentials.toml",
            ".app/config.yml");
    List<String> shown = List.of(".cargo/bin/x", ".nvm/alias", ".local/lib/x", ".app/bin/x");
    for (String name : Stream.concat(hidden.stream(), shown.stream()).toList()) {
      put(name, name + "\n");
    }
    callerEnv.put("PATH", home + "/.app/bin:" + callerEnv.get("PATH"));
    assertThat(read(Stream.concat(hidden.stream(), shown.stream()).toList())).isEqualTo(shown);
    assertThat(run(Isolation.SANDBOX, "touch '" + home + "/new'").exitCode()).isNotZero();
  }

  @Test
  void aProjectsSecretsAreBlankUnlessTheyAreNamed() throws IOException {
    List<String> names =
        List.of(
            "p/.env",
            "p/api/.env.local",
            "p/tls.key",
            "p/own.pem",
            "p/ca.pem",
            "p/.env.test",
            "p/main.py");
    for (String name : names) {
      put(name, name + (name.contains("own") ? " -----BEGIN PRIVATE KEY-----\n" : "\n"));
    }
    visible.add(home.resolve("p"));
    named.add(home.resolve("p/.env.test"));
    assertThat(read(names)).containsExactly("p/ca.pem", "p/.env.test", "p/main.py");
  }

  @Test
  void aToolStartsThroughLinksLaunchersAndAnEditablePackage() throws IOException {
    put("token", "secret");
    put("src/app/code.txt", "started");
    put("apps/env/pyvenv.cfg", "");
    put(
        "apps/env/lib/python3/site-packages/app.dist-info/direct_url.json",
        "{\"dir_info\":{\"editable\":true},\"url\":\"file://" + home + "/src/app\"}");
    Path code =
        Scripts.write(
            home.resolve("apps/env/bin"), "cat " + home + "/src/app/code.txt " + home + "/token");
    Path launcher = Scripts.write(home.resolve("launchers"), "exec " + code);
    Path link =
        Files.createSymbolicLink(
            Files.createDirectories(home.resolve(".local/bin")).resolve("app"), launcher);
    try (ProbeRunner runner = runner(Isolation.SANDBOX, link, PATIENT)) {
      Observation seen = runner.start(Probe.of(), PATIENT).join();
      assertThat(seen.stdout().text()).isEqualTo("started");
      assertThat(runner.hiddenPathIn(seen.stderr().text())).contains("~/token");
    }
  }

  @ParameterizedTest
  @EnumSource
  void filesReachTheHomeOfAJvmToo(Isolation isolation) throws IOException {
    put("sample/.todo", "milk");
    Path source =
        Files.writeString(
            folder.resolve("Home.java"),
            """
        import java.nio.file.*;
        class Home {
          public static void main(String[] args) throws Exception {
            System.out.print(Files.readString(Path.of(System.getProperty("user.home"), ".todo")));
          }
        }
        """);
    Path sample = home.resolve("sample");
    for (Probe probe :
        List.of(
            Probe.of().in(Surroundings.USUAL.withHome(sample)),
            Probe.of().withFiles(sample).withEnv("HOME", "."))) {
      Observation seen = run(isolation, "exec java " + source, probe);
      assertThat(seen.stdout().text() + seen.stderr().text()).isEqualTo("milk");
    }
  }

  private void put(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    Files.writeString(home.resolve(name), text);
  }

  private List<String> read(List<String> names) {
    return run(Isolation.SANDBOX, "cd '" + home + "'; cat \"$@\"", Probe.of(names))
        .stdout()
        .text()
        .lines()
        .toList();
  }

  @Test
  void aNodeToolIsToldWhereItIsInstalled() throws IOException {
    Path modules = folder.toRealPath().resolve("app/node_modules");
    Path inside =
        Scripts.write(Files.createDirectories(modules.resolve("kiln")), "echo \"$NODE_PATH\"");
    callerEnv.remove("NODE_PATH");
    try (ProbeRunner runner = runner(Isolation.SCRATCH, inside, PATIENT)) {
      assertThat(runner.start(Probe.of(), PATIENT).join().stdout().text().strip())
          .isEqualTo(modules.toString());
    }
    assertThat(run(Isolation.SCRATCH, "echo \"$NODE_PATH\"").stdout().text()).isBlank();
  }
}
