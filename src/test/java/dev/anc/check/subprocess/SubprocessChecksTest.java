package dev.anc.check.subprocess;

import dev.anc.check.Conforming;
import dev.anc.check.Convention;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SubprocessChecksTest {
  @TempDir Path folder;

  private Conforming tool(String fault) throws IOException {
    return Conforming.copy(Convention.SUBPROCESS, folder, fault);
  }

  @Test
  void theConformingToolPassesAll() throws IOException {
    tool("").passesEveryCheck();
  }

  static Stream<List<String>> faults() {
    return Stream.of(
        List.of("subprocess-success-json", "two-values", "exactly one"),
        List.of("subprocess-error-json", "prose-below", "`tool jobs --anc-no-such-option` exits 1"),
        List.of("subprocess-error-class", "odd-class", "known `error.type`"),
        List.of("subprocess-error-class", "wrong-class", "not `timeout`"),
        List.of("subprocess-exit-classes", "always-two", "timeout, not 1"),
        List.of("subprocess-env-auth", "asks-anyway", "sends a request without TOOL_API_KEY"),
        List.of("subprocess-one-input", "two-inputs", "--stdin"),
        List.of("subprocess-stdin-tty", "reads-terminal", "no usage error"),
        List.of("subprocess-bounded-wait", "no-budget", "no option for how long"),
        List.of("subprocess-bounded-wait", "any-budget", "no usage error"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void eachFaultIsCaught(List<String> checkFaultAndEvidence) throws IOException {
    tool(checkFaultAndEvidence.get(1))
        .judge(checkFaultAndEvidence.get(0))
        .misses(checkFaultAndEvidence.get(2));
  }

  @Test
  void aBudgetThatDoesNotBoundTheRequestIsCaught() throws IOException {
    tool("waits-for-ever").judge("subprocess-bounded-wait", 4).misses("never answers");
  }

  @Test
  void withNoDummyKeyTheInputRulesAreUnverified() throws IOException {
    tool("")
        .edit(".anc.toml", config -> config.replace("TOOL_API_KEY", "OTHER"))
        .judge("subprocess-one-input")
        .isUnverified("dummy key");
  }
}
