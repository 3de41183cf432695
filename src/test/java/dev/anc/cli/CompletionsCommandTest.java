package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Generated;
import dev.anc.Shell;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsCommandTest {
  @ParameterizedTest
  @CsvSource({"bash,anc.bash", "zsh,_anc", "fish,anc.fish", "powershell,anc.ps1", "elvish,anc.elv"})
  void theCommittedScriptIsCurrent(String shell, String file) throws IOException {
    Shell run = Anc.run("completions", shell);
    assertThat(run.exitCode()).isZero();
    Generated.isCurrent("completions/" + file, run.out());
  }

  @Test
  void theOutputFormatDoesNotChangeTheScript() {
    assertThat(Anc.run("completions", "bash", "--json").out())
        .contains("complete -F _anc anc")
        .isEqualTo(Anc.run("completions", "bash").out());
  }

  @Test
  void anUnknownShellIsToldTheKnownOnes() {
    Shell run = Anc.run("completions", "tcsh");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("bash, zsh, fish, powershell, elvish");
  }

  @Test
  void theShellMustBeNamed() {
    Shell run = Anc.run("completions");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("SHELL");
  }
}
