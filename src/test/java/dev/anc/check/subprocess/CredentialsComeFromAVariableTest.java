package dev.anc.check.subprocess;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.target.Scenario.Kind;
import org.junit.jupiter.api.Test;

class CredentialsComeFromAVariableTest extends Judging {
  @Test
  void aKeyThatIsRefusedForItsFormWasNotSeenToArrive() {
    String refuses = Sample.print("{\"error\":{\"type\":\"config\"}}") + " >&2; exit 2";
    tool()
        .env("TOOL_API_KEY", "key-1")
        .on(
            "all",
            "[ \"$TOOL_API_KEY\" = key-1 ] || { " + refuses + "; }; " + Sample.request("GET"))
        .served(Kind.READ, "all", "ok")
        .judge("subprocess-env-auth")
        .isUnverified("TOOL_API_KEY was not sent");
  }
}
