package dev.anc.check.p2;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.target.Scenario.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsAreJsonObjectsTest extends Judging {
  private static final String ID = "p2-json-errors";

  private Sample failingWith(String error, String stream) {
    return withOptions("--json  Print JSON")
        .on("--json --anc*", Sample.print(error) + stream + "; exit 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"error\":\"usage\",\"message\":\"no such option\"}",
        "{\"ok\":false,\"error\":{\"code\":2,\"detail\":\"bad\"}}",
        "{\"what\":\"BadFlag\",\"why\":\"it is unknown\"}"
      })
  void passesAnyKeyNames(String error) {
    failingWith(error, " >&2").judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "error: no such option",
        "{\"error\":\"no such option\"}",
        "{\"status\":\"error\",\"message\":\"no such option\"}",
        "{\"code\":2}"
      })
  void missesAnythingLess(String error) {
    failingWith(error, " >&2").judge(ID).misses();
  }

  @Test
  void missesJsonOnStdout() {
    failingWith("{\"error\":\"usage\",\"message\":\"no such option\"}", "")
        .judge(ID)
        .misses("stdout");
  }

  @Test
  void addsTheSwitchToErrorScenarios() {
    failingWith("{\"error\":\"usage\",\"message\":\"no such option\"}", " >&2")
        .scenario(Kind.ERROR, "get x")
        .judge(ID)
        .misses("`tool get x --json`");
  }

  @Test
  void needsJsonAndAFailure() {
    tool().judge(ID).isNotApplicable();
    withOptions("--json  Print JSON").on("--json*", "true").judge(ID).isUnverified();
  }
}
