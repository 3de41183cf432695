package dev.anc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.help.HelpOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionAndCommandRolesTest {
  @ParameterizedTest
  @CsvSource({
    "DRY_RUN, --validate-only, Check the request, true",
    "DRY_RUN, --validate, Check the request first, false",
    "QUIET, --silent, Never ask; fail if a name is missing, false",
    "QUIET, --silent, All answers are taken from the profile, false",
    "QUIET, --silent, No prompts and no output, true",
    "QUIET, --silent, Say less, true",
    "QUIET, --silent, '', true"
  })
  void anOptionCountsByNameUnlessItsDescriptionDisagrees(
      OptionRole role, String name, String description, boolean plays) {
    HelpOption option =
        new HelpOption(
            List.of(name),
            HelpOption.Arity.NONE,
            "",
            false,
            description,
            List.of(),
            Optional.empty(),
            List.of(),
            false,
            "");
    assertThat(role.isPlayedBy(option)).isEqualTo(plays);
  }

  @ParameterizedTest
  @CsvSource({
    "Generates the shell hook for your prompt, false",
    "Print shell functions, false",
    "Generate shell setup and append it to your profile, true",
    "Generate a shell script in the current folder, true",
    "Generate a configuration, true",
    "'', true"
  })
  void anInitThatOnlyPrintsShellCodeDoesNotWrite(String summary, boolean writes) {
    assertThat(CommandRole.WRITE.isPlayedBy("init", summary)).isEqualTo(writes);
    assertThat(CommandRole.soundsReadOnly("init")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "LIST, deploy:list, List the deployments, true",
    "LIST, clear:logs, '', false",
    "WRITE, back, Reverts the last step, true",
    "DESTRUCTIVE, demo:undo, Erases the sample rows, true",
    "DESTRUCTIVE, refresh, Delete cached pages, false",
    "DESTRUCTIVE, trim, Delete blank lines and print to stdout, false",
    "SERVE, up, Start the local preview server, true",
    "SERVE, boot, Start a server, false"
  })
  void aSummarySettlesWhatANameLeavesOpen(
      CommandRole role, String name, String summary, boolean plays) {
    assertThat(role.isPlayedBy(name, summary)).isEqualTo(plays);
  }
}
