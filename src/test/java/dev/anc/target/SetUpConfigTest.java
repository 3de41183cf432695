package dev.anc.target;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.anc.ProjectTexts;
import dev.anc.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that tell what comes before a scenario. */
class SetUpConfigTest {
  @TempDir Path folder;

  @Test
  void theConfigOfAReleaseOpensWhole() {
    Config config =
        ConfigReader.read(Path.of("src/test/resources/dev/anc/released/1.2.0/anc.toml"), List.of());

    assertThat(config.scenarios())
        .extracting(Scenario::backend)
        .containsExactly("service", "service-with-bare-lists");
    assertThat(config.scenarios().get(0).setUp())
        .isEqualTo(
            new Scenario.SetUp(
                Map.of("~/.config/shelf/shelf.toml", "owner = \"me\"\n", "covers/", ""),
                List.of("books.db", "covers/front.png"),
                false,
                List.of(
                    new Scenario.Step.Prepared("git-repository"),
                    new Scenario.Step.OfTheTool(List.of("init"), true),
                    new Scenario.Step.Prepared("local-database"),
                    new Scenario.Step.OfTheTool(List.of("add", "example"), false),
                    new Scenario.Step.Prepared("git-history"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '^',
      value = {
        "setup = ['git-histroy'] # cannot be \"git-histroy\" # git-on-main, enter-project and local-database",
        "setup = ['init', '--all'] # cannot be \"init\" # a list of words",
        "setup = [1] # wrong type # a list of words",
        "setup = 'git-history' # wrong type # [[\"init\"], \"git-history\"]",
        "setup = [{ anwser = ['init'] }] # unknown key `anwser` # Did you mean `answer`?",
        "setup = [{}] # lacks `answer` # Add `answer = ...`",
        "setup = [{ answer = 'init' }] # wrong type # Write a list",
        "make_up = 'a.zip' # wrong type # Write a list",
        "make_up = [1] # wrong type # in quotes",
        "make_up = [''] # cannot be \"\" # a relative path",
        "make_up = ['../a.zip'] # cannot be \"../a.zip\" # a relative path",
        "make_up = ['/a.zip'] # cannot be \"/a.zip\" # a relative path",
        "write = { '~/../a' = '' } # `scenario.write` cannot name \"~/../a\" # a relative path",
        "write = { '/a' = '' } # `scenario.write` cannot name \"/a\" # a relative path",
        "env = { 'a b' = '' } # no name for a variable # underscores"
      })
  void aBadValueIsToldWithItsLineAndTheNextStep(String line, String cause, String hint) {
    ProjectTexts.write(
        folder, "anc.toml", "[[scenario]]\nname = 's'\nkind = 'read'\nargs = []\n" + line);

    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> ConfigReader.read(folder.resolve("anc.toml"), List.of()))
        .withMessageContainingAll("anc.toml:5: ", cause)
        .satisfies(error -> assertThat(error.hint()).contains(hint));
  }
}
