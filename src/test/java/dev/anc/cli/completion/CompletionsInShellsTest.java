package dev.anc.cli.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.cli.Anc;
import dev.anc.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

class CompletionsInShellsTest {
  private static final String AWKWARD = "It\u2019s 'a' \"$(touch ran)\" `touch ran` [x]: \\";

  @TempDir Path home;

  enum Color {
    red,
    green
  }

  @Command(
      name = "anc",
      subcommands = {Check.class, Skill.class})
  static class Root {
    @Option(names = "--color", scope = CommandLine.ScopeType.INHERIT, description = AWKWARD)
    Color color;
  }

  @Command(name = "check", aliases = "audit", description = AWKWARD)
  static class Check {
    @Option(names = "--bin")
    String bin;

    @Option(names = "--trace")
    Path trace;

    @Option(names = "--tracer", hidden = true)
    boolean tracer;

    @Parameters Path path;
  }

  @Command(name = "skill", subcommands = Install.class)
  static class Skill {}

  @Command(name = "install")
  static class Install {
    @Option(names = "--all")
    boolean all;

    @Parameters Color host;
  }

  @ParameterizedTest
  @EnumSource(names = {"BASH", "ZSH", "FISH", "ELVISH"})
  void eachPlaceOffersWhatBelongsThere(Dialect dialect) throws IOException {
    Map<String, List<String>> expected = new LinkedHashMap<>();
    expected.put("anc ", List.of("audit", "check", "notes.txt", "skill"));
    expected.put("anc sk", List.of("skill"));
    expected.put("anc skill ", List.of("install"));
    expected.put("anc skill install ", List.of("green", "red"));
    expected.put("anc skill install --a", List.of("--all"));
    expected.put("anc skill install --color g", List.of("green"));
    expected.put("anc skill --tr", List.of());
    expected.put("anc --tr", List.of("--trace"));
    expected.put("anc audit --tr", List.of("--trace"));
    expected.put("anc audit ", List.of("notes.txt"));
    expected.put("anc notes.txt ", List.of("notes.txt"));
    expected.put("anc --color ", List.of("green", "red"));
    expected.put("anc --color=", List.of("green", "red"));
    expected.put("anc --color=gr", List.of("green"));
    expected.put("anc --color red skill ", List.of("install"));
    expected.put("anc --color=red skill ", List.of("install"));
    expected.put("anc --trace ", List.of("notes.txt"));
    expected.put("anc --bin ", List.of());
    expected.put("anc --bin skill --tr", List.of("--trace"));
    assertThat(Tab.press(dialect, sample(dialect), home, expected.keySet().toArray(String[]::new)))
        .containsAllEntriesOf(expected);
    assertThat(home.resolve("work/ran")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource(names = {"BASH", "ZSH", "FISH", "ELVISH"})
  void ancsOwnScriptCompletes(Dialect dialect) throws IOException {
    String script = Anc.run("completions", Spelling.kebab(dialect)).out();
    Map<String, List<String>> offers =
        Tab.press(
            dialect, script, home, "anc comp", "anc --prin", "anc --output ", "anc completions ");
    assertThat(offers.get("anc comp")).contains("completions").doesNotContain("check");
    assertThat(offers.get("anc --prin")).contains("--principle");
    assertThat(offers.get("anc --output ")).contains("json", "text").doesNotContain("notes.txt");
    assertThat(offers.get("anc completions ")).contains("bash", "powershell");
  }

  @Test
  void powerShellDoublesEveryKindOfSingleQuote() {
    assertThat(sample(Dialect.POWERSHELL))
        .contains("$help['anc check'] = 'It\u2019\u2019s ''a'' ")
        .contains("$children['anc audit'] = 'anc check'")
        .contains("$values['anc skill install --color'] = @('red', 'green')");
  }

  private static String sample(Dialect dialect) {
    return dialect.script(new CommandLine(new Root()).getCommandSpec(), "check");
  }
}
