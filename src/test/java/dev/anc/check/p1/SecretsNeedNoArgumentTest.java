package dev.anc.check.p1;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsNeedNoArgumentTest extends Judging {
  private static final String ID = "p1-secret-non-leaky-path";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--api-token-file FILE  Read it from FILE",
        "--token-stdin  Read it from stdin",
        "--api-token-command CMD  Ask CMD"
      })
  void passesAnotherForm(String row) {
    withOptions("--api-token TOKEN  The token", row).judge(ID).passes();
  }

  @Test
  void missesAnArgumentWithOnlyAVariableBesideIt() {
    withOptions(
            "--password <PASSWORD>  The password [env: TOOL_PASSWORD=]",
            "--token-file FILE  A token")
        .judge(ID)
        .misses("`--password`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--token-env NAME  A variable",
        "--no-token  Go without",
        "--max-tokens N  Stop at N",
        "--passphrase  Ask for one",
        "--page-token T  Go on from T",
        "--suffix-token T  End the name with T"
      })
  void theseAreNoSecrets(String row) {
    withOptions(row).judge(ID).isNotApplicable();
  }

  @Test
  void aHelperProgramIsAnotherForm() {
    withOptions("--password PASS  The password", "--use-askpass CMD  Ask CMD").judge(ID).passes();
  }

  @Test
  void aSessionKeyIsASecret() {
    withOptions("--session-key KEY  Unlock with KEY").judge(ID).misses("--session-key");
  }
}
