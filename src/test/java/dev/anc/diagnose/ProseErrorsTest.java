package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.call;
import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProseErrorsTest {
  @Test
  void findsAFailureThatExitsZero() {
    assertThat(call().out("open : no such file or directory\n").verdict())
        .isEqualTo("failed record");
    assertThat(call().out("Loading\nFailed to reach the shelf\n").verdict()).isEqualTo("failed");
    assertThat(call().out("✖  Sync failed because it is locked\n").verdict()).isEqualTo("failed");
    assertThat(call().out("Upload failed.\n").verdict()).isEqualTo("failed");
    assertThat(call().err("error - 2026-01-02 03:04:05,678 -- the upload broke\n").verdict())
        .isEqualTo("failed");
    assertThat(call("remove", "x").err("Plugin is not installed: x\n").verdict())
        .isEqualTo("failed record");
    assertThat(call().out("error TS1: it is already present\n").verdict())
        .isEqualTo("failed new-name");
  }

  @Test
  void aDemandForAnOptionIsAFailureWhateverTheExitCode() {
    String demand = "You must give one of --clay or --glaze\n";
    assertThat(call("fire").err(demand).verdict()).startsWith("failed").contains("--clay");
    assertThat(call("fire", "--clay").err(demand).verdict()).doesNotStartWith("failed");
    assertThat(call("fire").out("raku\n").err(demand).verdict()).isEqualTo("clean");
    assertThat(call("fire").err("warning: --clay will be required soon\n").verdict())
        .doesNotStartWith("failed");
    assertThat(call("fire").err("Give --verbose to see more\n").verdict())
        .doesNotStartWith("failed");
  }

  @Test
  void aWarningOfTheRuntimeAsksForNothing() {
    String warning = "(node:3) Warning: old\n(Use `node --trace-warnings ...` to show where)\n";
    assertThat(call().exit(1).err("E17\n" + warning).verdict()).isEqualTo("failed");
    assertThat(call().exit(1).err("E17\n(Use `tool --zone` to choose)\n").verdict())
        .contains("--zone");
  }

  @Test
  void wordsOfFailureInDataAreNoFailure() {
    assertThat(call().out("error.log\nfailed.txt\n").verdict()).isEqualTo("clean");
    assertThat(call().out("Created: Fix failed login\n").verdict()).isEqualTo("clean");
    assertThat(call().out("7:error: connection refused\n").verdict()).isEqualTo("clean");
    assertThat(call().out("id  status\n1   failed\n").verdict()).isEqualTo("clean");
    assertThat(call().out("[{\"state\": \"failed\"}]\n").verdict()).isEqualTo("clean");
    assertThat(call().out("✔ warns when not found\n").verdict()).isEqualTo("clean");
    assertThat(call().out("a\n").err("warning: a.toml not found\n").verdict()).isEqualTo("clean");
  }

  @Test
  void tellsNothingFromData() {
    assertThat(call().out("Nothing to show\n").verdict()).startsWith("empty");
    assertThat(call().out("ID   NAME\n").verdict()).isEqualTo("empty");
    assertThat(call().out("ID   NAME\n1    a\n").verdict()).isEqualTo("clean");
    assertThat(call().out("0 shelves\n").verdict()).isEqualTo("empty");
    assertThat(call().out("0.4.1\n").verdict()).isEqualTo("clean");
    assertThat(call("search", "x").err("No match found for x\n").verdict())
        .isEqualTo("empty record");
    assertThat(call().err("2026/01/02 03:04:05 NOTICE: using defaults\n").verdict())
        .isEqualTo("empty");
    assertThat(call().err("info: copied a to b\n").verdict()).isEqualTo("clean");
  }

  @Test
  void tellsAMissingValueFromAMissingOption() {
    assertThat(complaint("tool: missing argument for --zone", "--zone"))
        .isEqualTo("rejected option-value:--zone");
    assertThat(complaint("tool: missing argument --zone")).isEqualTo("rejected option:--zone");
    assertThat(complaint("tool: option requires an argument -- 'z'", "-z"))
        .isEqualTo("rejected option-value:-z");
    assertThat(complaint("the required flag \"zone\" was empty"))
        .isEqualTo("rejected option:--zone");
  }

  @Test
  void aBadValueOfAnOptionIsARejection() {
    assertThat(complaint("--size must be small, medium or large", "--size", "x"))
        .isEqualTo("rejected choice:small");
    assertThat(complaint("--limit: not a number", "--limit", "x"))
        .isEqualTo("rejected value:integer");
    assertThat(complaint("--from: cannot open a.json", "--from", "a.json"))
        .isEqualTo("failed file:a.json");
  }

  @Test
  void aBareUsageAsksForMore() {
    assertThat(complaint("usage: tool move FROM TO", "move")).isEqualTo("rejected operand");
    assertThat(complaint("Usage: tool [COMMAND]")).isEqualTo("rejected known-command");
    assertThat(complaint("tool: 'x' is odd\nTry 'tool --help' for more.", "x"))
        .isEqualTo("rejected");
    assertThat(complaint("tool: shelf x not found\nTry 'tool --help' for more.", "show", "x"))
        .isEqualTo("failed record");
  }

  @Test
  void aWarningBeforeTheErrorIsNotItsCause() {
    assertThat(
            complaint("Hint: run `tool extras add` for more power\nError: run `tool login` first"))
        .isEqualTo("failed set-up:login");
    assertThat(complaint("warning: a.toml not found\nerror: set TOOL_TOKEN"))
        .isEqualTo("failed variable:TOOL_TOKEN");
  }

  @Test
  void aCallThatOnlyShowsThingsIsNoSetUp() {
    assertThat(complaint("Shelf x not found; run 'tool list' to see all", "show", "x"))
        .isEqualTo("failed record");
    assertThat(complaint("tool error code 7\ntool error it broke")).isEqualTo("failed");
  }

  @Test
  void findsTheAbsentFile() {
    assertThat(complaint("stat shelf/index: no such file or directory"))
        .isEqualTo("failed file:shelf/index");
    assertThat(complaint("Cannot find 'a.whl'", "check", "a.whl")).isEqualTo("failed file:a.whl");
    assertThat(complaint("Key x not found in a.toml", "get", "x")).isEqualTo("failed record");
    assertThat(complaint("Site example.com not found", "show", "example.com"))
        .isEqualTo("failed record");
  }

  @Test
  void tellsARefusalFromAnAnswerThatIsOfNoUse() {
    assertThat(call().exit(1).served().err("HTTP 401").verdict()).isEqualTo("failed credential");
    assertThat(call().exit(1).served().err("Invalid token: set TOOL_TOKEN").verdict())
        .isEqualTo("failed variable:TOOL_TOKEN");
    assertThat(call().exit(1).served().err("HTTP 500").verdict()).isEqualTo("failed server-answer");
    assertThat(call().exit(1).served().err("Error parsing the answer: invalid token").verdict())
        .isEqualTo("failed server-answer");
  }

  @Test
  void blamesTheMachineOnlyForAProgramThatTheCallDidNotName() {
    assertThat(complaint("dot not found. Please install dot")).isEqualTo("blocked program:dot");
    assertThat(complaint("sh: dot: command not found", "run", "dot")).isEqualTo("failed record");
  }

  @Test
  void aListOfWhatWasExpectedIsAChoiceButATypeIsNone() {
    assertThat(complaint("Error: unknown glaze `x`: expected matt, gloss, or none", "fire", "x"))
        .isEqualTo("failed choice:matt");
    assertThat(complaint("Error: expected pot, got lid", "fire")).isEqualTo("failed");
    assertThat(complaint("Error: indices must be integers, not 'str'", "fire"))
        .doesNotContain("choice");
  }

  @Test
  void aLevelOfThreeLettersBehindTheTimeIsALabel() {
    assertThat(call("scan").err("5:29PM ERR not a git repository\n5:29PM INF 2 files\n").verdict())
        .isEqualTo("failed repository");
    assertThat(call("scan").err("5:29PM WRN not a git repository\n5:29PM INF 2 files\n").verdict())
        .isEqualTo("clean");
  }
}
