package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.anc.Shell;
import dev.anc.text.Json;
import dev.anc.text.Resources;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkillCommandTest {
  @TempDir Path home;
  @TempDir Path repository;

  private Shell skill(Object... args) {
    return Anc.with(
        Map.of("HOME", home.toString()),
        Stream.concat(Stream.of("skill"), Stream.of(args)).toArray());
  }

  private Path installed(String path) {
    return home.resolve(".codex/skills/agent-native-cli").resolve(path);
  }

  private static JsonNode json(String text) {
    return Json.parse(text).orElseThrow();
  }

  private static void assertFails(Shell run, String reason, String kind) {
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(json(run.out()).path("status").asText()).isEqualTo("error");
    assertThat(json(run.out()).path("reason").asText()).isEqualTo(reason);
    assertThat(json(run.err()).path("kind").asText()).as(run.err()).isEqualTo(kind);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private void commit(String... pathsAndTexts) throws Exception {
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      write(repository.resolve(pathsAndTexts[i]), pathsAndTexts[i + 1]);
    }
    try (Git git = Git.init().setDirectory(repository.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit().setAll(true).setSign(false).setMessage("Change").call();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "claude_code,.claude",
    "codex,.codex",
    "cursor,.cursor",
    "factory,.factory",
    "kiro,.kiro",
    "opencode,.config/opencode",
    "gemini,.gemini",
    "copilot,.copilot",
    "agents,.agents"
  })
  void installsForEachHostAndAgainWithoutChange(String host, String folder) {
    assertThat(skill("install", host).exitCode()).isZero();
    assertThat(home.resolve(folder + "/skills/agent-native-cli/SKILL.md"))
        .hasBinaryContent(Resources.read("skill/SKILL.md").getBytes(StandardCharsets.UTF_8));
    assertThat(home.resolve(folder + "/skills").toFile().list()).hasSize(1);
    Shell again = skill("install", host);
    assertThat(again.exitCode()).isZero();
    assertThat(again.out()).contains("up to date");
  }

  @Test
  void aDryRunPrintsTheEnvelopeAndWritesNothing() {
    assertThat(json(skill("install", "codex", "--dry-run", "--json").out()))
        .isEqualTo(
            Json.object()
                .put("action", "skill-install")
                .put("host", "codex")
                .put("mode", "dry-run")
                .put("command", "anc skill install codex")
                .put("destination", installed("").toString())
                .put("destination_status", "absent")
                .put("status", "success")
                .put("would_succeed", true)
                .put("changed", true));
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    assertFails(
        Anc.with(Map.of("HOME", ""), "skill", "install", "codex", "--json"),
        "home-not-set",
        "environment");
    assertFails(skill("update", "codex", "--json"), "not-installed", "file");
    write(home.resolve(".kiro"), "a file");
    assertFails(skill("install", "kiro", "--dry-run", "--json"), "write-failed", "file");
    assertThat(skill("install").err()).contains("Missing HOST");
    assertThat(skill("install", "codex", "--all").err()).contains("not both");
  }

  @Test
  void foreignFilesNeedForce() throws IOException {
    write(installed("SKILL.md"), "mine");
    write(installed("notes.md"), "notes");
    assertFails(skill("install", "codex", "--json"), "destination-not-empty", "file");
    assertThat(installed("SKILL.md")).hasContent("mine");
    assertThat(skill("install", "codex", "--force").exitCode()).isZero();
    assertThat(installed("SKILL.md")).content().isNotEqualTo("mine");
    assertThat(installed("notes.md")).hasContent("notes");
  }

  @Test
  void aLinkedDestinationIsNeverWrittenThrough() throws IOException {
    Files.createDirectories(installed("").getParent());
    Files.createSymbolicLink(installed(""), repository);
    assertFails(skill("install", "codex", "--json"), "destination-is-file", "file");
    assertThat(skill("install", "codex", "--force").exitCode()).isZero();
    assertThat(installed("SKILL.md")).exists();
    assertThat(repository).isEmptyDirectory();
  }

  @Test
  void allMeansTheHostsThatArePresent() throws IOException {
    Shell none = skill("install", "--all");
    assertThat(none.exitCode()).isEqualTo(2);
    assertThat(none.err()).contains("no agent host");
    write(installed("SKILL.md"), "mine");
    Files.createDirectory(home.resolve(".gemini"));
    Shell run = skill("install", "--all", "--json");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(json(run.out()).findValuesAsText("status")).containsExactly("error", "success");
    assertThat(json(skill("update", "--json").out()).findValuesAsText("host"))
        .containsExactly("gemini");
  }

  @Test
  void updateReplacesOnlyItsOwnUneditedFiles() throws Exception {
    Files.createSymbolicLink(repository.resolve("link"), Path.of("more"));
    commit("SKILL.md", "one", "more/gone.md", "gone");
    assertThat(skill("install", "codex", "--from", repository, "--dry-run").err()).isEmpty();
    assertThat(home).isEmptyDirectory();
    assertThat(skill("install", "codex", "--from", repository.toUri()).err()).isEmpty();
    assertThat(installed("").toFile().list()).containsOnly("SKILL.md", "more", ".anc-skill.json");

    write(installed("notes.md"), "mine");
    Files.delete(repository.resolve("more/gone.md"));
    commit("SKILL.md", "two");
    assertThat(skill("update").exitCode()).isZero();
    assertThat(installed("SKILL.md")).hasContent("two");
    assertThat(installed("").toFile().list())
        .containsOnly("SKILL.md", "notes.md", ".anc-skill.json");

    write(installed("SKILL.md"), "edited");
    commit("SKILL.md", "three", "notes.md", "theirs");
    Shell refused = skill("update", "codex", "--json");
    assertFails(refused, "destination-not-empty", "file");
    assertThat(refused.err()).contains("SKILL.md, notes.md");
    assertThat(installed("SKILL.md")).hasContent("edited");
    assertThat(skill("update", "--force").exitCode()).isZero();
    assertThat(installed("SKILL.md")).hasContent("three");
  }

  @Test
  void refusesASourceThatIsNoSkill() throws Exception {
    assertFails(
        skill("install", "codex", "--from", repository, "--json"), "git-clone-failed", "file");
    Files.createSymbolicLink(repository.resolve("SKILL.md"), Path.of("README.md"));
    commit("README.md", "text");
    Shell run = skill("install", "codex", "--from", repository, "--json");
    assertFails(run, "git-clone-failed", "file");
    assertThat(run.err()).contains("no file SKILL.md");
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void recoversFromARunThatEndedBetweenTheRenames() throws IOException {
    skill("install", "codex");
    write(installed("notes.md"), "mine");
    Path work = installed("").resolveSibling(".agent-native-cli.swap");
    write(work.resolve("new/SKILL.md"), "staged");
    Files.move(installed(""), work.resolve("old"));
    assertThat(skill("update", "--dry-run").out()).contains("up to date");
    assertThat(installed("")).doesNotExist();
    assertThat(skill("update").out()).contains("up to date");
    assertThat(installed("notes.md")).hasContent("mine");
    assertThat(work).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"401,auth", "403,auth", "404,network", "500,network"})
  void namesAServersRefusalAndHidesTheCredentials(int status, String kind) throws IOException {
    List<String> offered = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          offered.add(exchange.getRequestHeaders().getFirst("Authorization"));
          exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"git\"");
          exchange.sendResponseHeaders(status, -1);
          exchange.close();
        });
    server.start();
    try {
      String url = "http://someone:s3cret@127.0.0.1:" + server.getAddress().getPort() + "/a.git";
      Shell run = skill("install", "codex", "--from", url, "--json");
      assertFails(run, "git-clone-failed", kind);
      assertThat(run.out() + run.err()).doesNotContain("s3cret", "someone");
      if (status == 401) {
        byte[] pair = "someone:s3cret".getBytes(StandardCharsets.UTF_8);
        assertThat(offered).contains("Basic " + Base64.getEncoder().encodeToString(pair));
      }
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ssh://u:s3cret@127.0.0.1/a",
        "http://u:s3cret/x@127.0.0.1/a",
        "http://127.0.0.1/a?token=s3cret"
      })
  void anUnusableUrlIsNotEchoed(String url) {
    Shell run = skill("install", "codex", "--from", url);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out() + run.err()).contains("--from takes").doesNotContain("s3cret");
  }

  @Test
  void aStalledServerTimesOut() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String url = "http://127.0.0.1:" + silent.getLocalPort() + "/a.git";
      assertFails(
          skill("install", "codex", "--from", url, "--timeout", "300ms", "--json"),
          "git-clone-failed",
          "timeout");
    }
    assertThat(home).isEmptyDirectory();
  }
}
