package dev.anc.check.p1;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.evidence.Secrets;
import org.junit.jupiter.api.Test;

class SecretsAreNotEchoedTest extends Judging {
  private static final String ID = "p1-secret-not-echoed";

  private Sample keyed() {
    return tool("Usage: tool\n\nEnvironment:\n  TOOL_API_KEY  Your key\n  TOOL_MODE  A mode");
  }

  @Test
  void passesWhenOnlyOtherVariablesArePrinted() {
    keyed().reads("show", "echo \"mode $TOOL_MODE\"").judge(ID).passes("TOOL_API_KEY");
  }

  @Test
  void missesAKeyInAnError() {
    keyed()
        .env("TOOL_API_KEY", "dummy")
        .fails("get", "echo \"bad key $TOOL_API_KEY\" >&2; exit 1")
        .judge(ID)
        .misses("`tool get`")
        .reproShows(Secrets.MARKER);
  }

  @Test
  void namesTheOneVariableThatIsPrinted() {
    tool("Usage: tool\n\nEnvironment:\n  TOOL_API_KEY  A key\n  TOOL_TOKEN  A token")
        .fails("get", "echo \"bad token $TOOL_TOKEN\" >&2; exit 1")
        .judge(ID)
        .misses("prints the value of TOOL_TOKEN");
  }

  @Test
  void needsASecretVariable() {
    tool("Usage: tool\n\nEnvironment:\n  TOOL_MAX_TOKENS  A limit\n  TOOL_TOKEN_FILE  A file")
        .judge(ID)
        .isNotApplicable();
  }
}
