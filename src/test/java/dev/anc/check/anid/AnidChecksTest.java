package dev.anc.check.anid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Shell;
import dev.anc.check.Conforming;
import dev.anc.check.Convention;
import dev.anc.check.ConventionJudging;
import dev.anc.cli.Anc;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnidChecksTest extends ConventionJudging {
  private static final String VALID = "anid-fixtures-valid";
  private static final String REPLAY = "anid-fixtures-replay";
  private static final String FOLDER = "tests/fixtures/anel/";

  AnidChecksTest() {
    super(Convention.ANID);
  }

  static Stream<Fault> faults() {
    return Stream.of(
        new Fault("anid-emit-spec", "prose-spec", "one JSON object"),
        new Fault("anid-spec-shape", "bad-schema", "/output_schema/type"),
        new Fault("anid-output-format", "any-format", "should fail"),
        new Fault("anid-output-format", "other-option", "only `--format` works"),
        new Fault("anid-ndjson", "array", "line 1"),
        new Fault("anid-ndjson", "same-seq", "from 1 to 1"),
        new Fault("anid-default-ndjson", "text-default", "2 notes"),
        new Fault("anid-output-matches-spec", "wrong-type", "/text"),
        new Fault("anid-dry-run", "dry-writes", "created notes.txt"),
        new Fault("anid-dry-run", "dry-prose", "would add"),
        new Fault("anid-dry-run", "dry-accepts-all", "accepts input"),
        new Fault("anid-stream-separation", "chatter", "working..."),
        new Fault("anid-error-shape", "plain-error", "no JSON"),
        new Fault("anid-error-shape", "no-severity", "/severity"),
        new Fault("anid-error-hints", "no-hints", "no recovery hint"),
        new Fault("anid-trace-id", "drops-trace", "neither"),
        new Fault("anid-identity-token", "not-bearer", "bearer"),
        new Fault("anid-identity-token", "logs-token", "prints the token"),
        new Fault("anid-stateless", "random", "another result"),
        new Fault(REPLAY, "wrong-type", "record 2 at /text: expected \"eggs\", got 7"),
        new Fault(REPLAY, "other-code", "at /error_code: expected \"TIMEOUT\", got \"SLOW\""),
        new Fault(
            REPLAY,
            "remote-schema",
            "at /output_schema/required: expected [\"text\"], got nothing"));
  }

  @Test
  void theOtherDialectIsAsGood() throws IOException {
    tool("other-dialect").judge("anid-error-shape").passes();
    String error =
        "{\"error_code\":\"T\",\"message\":\"m\",\"severity\":\"error\",\"status\":%d,\"recovery_hints\":[{\"code\":\"%s\",\"message\":\"m\"}]}";
    tool("")
        .edit(FOLDER + "error_timeout.json", old -> error.formatted(504, "WAIT"))
        .judge(VALID)
        .passes();
    tool("")
        .edit(FOLDER + "error_timeout.json", old -> error.formatted(500, "RETRY"))
        .judge(VALID)
        .passes();
    tool("")
        .edit(FOLDER + "error_timeout.json", old -> error.formatted(500, "WAIT"))
        .judge(VALID)
        .misses("must be retryable");
  }

  @Test
  void whatCannotBeSeenIsUnverified() throws IOException {
    tool("remote-schema").judge("anid-output-matches-spec").isUnverified("cannot be used");
    Conforming offline =
        tool("")
            .edit(
                ".anc.toml",
                config -> config.substring(0, config.indexOf("[[scenario]]\nname = \"silent")));
    offline.judge("anid-trace-id").isUnverified("backend");
    offline.judge(REPLAY).isUnverified("error_timeout.json");
  }

  @Test
  void aMissingFixtureIsNamed() throws IOException {
    Conforming tool = tool("");
    Files.delete(tool.folder().resolve(FOLDER + "success.ndjson"));
    tool.judge("anid-fixtures-present").misses("success.ndjson");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "error_timeout.json|retryable|later|error_timeout.json:4: at /severity",
        "error_invalid_arg.json|fatal|retryable|error_invalid_arg.json:4: at /severity: a bad argument",
        "error_auth_fail.json|AUTH|TIMEOUT|error_auth_fail.json:2: at /error_code",
        "error_auth_fail.json|\"fatal\",|\"fatal\"|error_auth_fail.json:5: it is not valid JSON",
        "success.ndjson|\"seq\": 2}|\"seq\": 2|success.ndjson:2: it is not valid JSON",
        "introspection.yaml|type: object|type: thing|introspection.yaml:4: at /input_schema/type",
        "introspection.yaml|command: tool|command: a: b|introspection.yaml:2: it is not valid YAML"
      })
  void aBrokenFixtureGetsFileLineAndCause(String file, String good, String bad, String evidence)
      throws IOException {
    tool("").edit(FOLDER + file, text -> text.replace(good, bad)).judge(VALID).misses(evidence);
  }

  @Test
  void fixturesAsWindowsSavesThemReadClean() throws IOException {
    Conforming tool = tool("");
    for (String name : FixtureNames.ALL) {
      tool.edit(FOLDER + name, text -> "\ufeff\r\n" + text.replace("\n", "\r\n\r\n"));
    }
    tool.judge(VALID).passes();
    tool.judge(REPLAY).passes();
  }

  @Test
  void theFixtureChecksRunNothingUnderSource() throws IOException {
    Shell run = Anc.run(tool("").folder(), "--source", "--json");
    assertThat(run.row(VALID).path("status").asText()).isEqualTo("pass");
    assertThat(run.out()).doesNotContain(REPLAY, "agents-subcommand");
  }
}
