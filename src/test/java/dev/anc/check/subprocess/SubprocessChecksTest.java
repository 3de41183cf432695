package dev.anc.check.subprocess;

import dev.anc.check.Convention;
import dev.anc.check.ConventionJudging;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubprocessChecksTest extends ConventionJudging {
  SubprocessChecksTest() {
    super(Convention.SUBPROCESS);
  }

  static Stream<Fault> faults() {
    return Stream.of(
        new Fault("subprocess-success-json", "two-values", "exactly one"),
        new Fault(
            "subprocess-error-json", "prose-below", "`tool jobs --anc-no-such-option` exits 1"),
        new Fault("subprocess-error-class", "odd-class", "known `error.type`"),
        new Fault("subprocess-error-class", "wrong-class", "not `timeout`"),
        new Fault("subprocess-exit-classes", "always-two", "timeout, not 1"),
        new Fault("subprocess-env-auth", "asks-anyway", "sends a request without TOOL_API_KEY"),
        new Fault("subprocess-one-input", "two-inputs", "--stdin"),
        new Fault("subprocess-stdin-tty", "reads-terminal", "no usage error"),
        new Fault("subprocess-bounded-wait", "no-budget", "no option for how long"),
        new Fault("subprocess-bounded-wait", "any-budget", "no usage error"));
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
