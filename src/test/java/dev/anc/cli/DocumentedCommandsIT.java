package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.check.source.Snippets;
import dev.anc.cli.commands.ExamplesCommand;
import dev.anc.probe.Isolation;
import dev.anc.scorecard.Card;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.ScorecardJson;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each command that help, the agents pages, the skill and the README show. */
class DocumentedCommandsIT {
  private static final Pattern SHOWN =
      Pattern.compile(
          "(?m)^ *(?:\\$ )?(?:bin/)?(anc (?!scores|runs|does|never)[^#\\n]*?) *(?:#.*)?$|`(?:bin/)?(anc [^`\\n]*)`");
  private static final Pattern PLACEHOLDER = Pattern.compile(".*(?:<\\w+>| [A-Z]{2,}\\b).*");

  @TempDir Path folder;

  static Stream<String> commands() throws IOException {
    Stream<String> pages =
        Stream.concat(
                Stream.of(new File("src/main/resources/dev/anc/agents").listFiles())
                    .map(File::toPath),
                Stream.of(Path.of("SKILL.md"), Path.of("README.md")))
            .map(TextFile::read);
    Stream<String> inPages =
        pages
            .flatMap(page -> SHOWN.matcher(page).results())
            .map(found -> found.group(1) == null ? found.group(2) : found.group(1));
    return Stream.concat(ExamplesCommand.of(Models.whole()), inPages)
        .filter(PLACEHOLDER.asMatchPredicate().negate())
        .distinct()
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void runs(String command) throws IOException {
    if (command.startsWith("anc replay")) {
      Machine.need(Isolation.SANDBOX);
    }
    if (command.contains("://")) {
      // It would reach for the network.
      List<String> words = List.of(command.split(" "));
      assertThat(
              Models.whole()
                  .parseArgs(words.subList(1, words.size()).toArray(String[]::new))
                  .errors())
          .isEmpty();
      return;
    }
    Path project =
        Snippets.write(
            folder,
            "package.json",
            "{\"name\": \"todo\", \"bin\": \"tool\"}",
            "cli.js",
            "console.log(1);\n");
    Scripts.write(project, "echo 'Usage: todo FILE'");
    Path home = folder.resolve("home");
    for (String made :
        List.of(
            ".claude",
            ".config/fish/completions",
            ".local/share/bash-completion/completions",
            ".zfunc",
            ".config/elvish/lib")) {
      Files.createDirectories(home.resolve(made));
    }
    Map<String, String> env =
        Map.of(
            "HOME",
            home.toString(),
            "PATH",
            Path.of("bin").toAbsolutePath() + ":" + System.getenv("PATH"));
    Files.writeString(project.resolve("tools.txt"), "./tool\n");
    for (String saved : List.of("scorecard.json", "baseline.json")) {
      Files.writeString(
          project.resolve(saved),
          Json.pretty(
              ScorecardJson.write(Card.ofLetters("ppf").build(), SchemaVersion.V1_2)
                  .set(
                      "interface",
                      Json.parse("{\"commands\": [{\"command\": \"\"}]}").orElseThrow())));
    }
    String setUp =
        command.contains("skill update") ? "anc skill install claude_code >/dev/null; " : "";

    Shell run = Shell.run(project, env, setUp + command);

    assertThat(run.exitCode()).as(run.err()).isBetween(0, 2);
    assertThat(run.err()).doesNotContain("error", "not found", "No such");
    assertThat(run.both() + (command.contains(">") ? "redirected" : "")).isNotBlank();
  }

  @Test
  void aClosedPipeEndsItQuietly() {
    assertThat(
            Shell.run(
                    folder,
                    Map.of(),
                    "{ sleep 1; '"
                        + Path.of("bin/anc").toAbsolutePath()
                        + "' list; echo $? >&2; } | true")
                .err())
        .isEqualTo("0\n");
  }
}
