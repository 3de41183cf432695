package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.cli.options.DefaultCommand;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ModelsTest {
  @Test
  void theListedCommandsAreThoseOfTheWholeModel() {
    assertThat(
            Models.whole().getSubcommands().values().stream()
                .map(CommandLine::getCommandName)
                .distinct())
        .containsExactlyElementsOf(DefaultCommand.COMMANDS);
  }

  @Test
  void theDefaultCommandIsTheSameInBothModels() {
    assertThat(Models.auditOnly().getSubcommands().get("check").getUsageMessage())
        .isEqualTo(Models.whole().getSubcommands().get("check").getUsageMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "-q .,true",
    "audit --command git,true",
    "-q list,false",
    "--command diff,false",
    "-h,false"
  })
  void anyWordThatMayNameAnotherCommandNeedsTheWholeModel(String args, boolean isAudit) {
    assertThat(Models.isAudit(List.of(args.split(" ")))).isEqualTo(isAudit);
  }
}
