package dev.anc.check.p4;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.check.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailsWithoutTraceTest extends Judging {
  private static final String ID = "p4-no-stack-trace";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.io.IOException: no\n\tat app.Main.run(Main.java:12)",
        "Traceback (most recent call last):\n  File \"/home/ann/x.py\", line 1\nKeyError: 'x'",
        "Error: no\n    at run (/srv/app/index.js:3:9)",
        "thread 'main' (12) panicked at src/main.rs:2:5:\nno",
        "panic: no\n\ngoroutine 1 [running]:",
        "app.rb:3:in 'Object#run': no (RuntimeError)",
        "Unhandled exception. System.Exception: no"
      })
  void missesTheTraceOfEachRuntime(String trace) {
    Verdict verdict =
        tool().fails("get", Sample.print(trace) + " >&2; exit 1").judge(ID).misses("crashes");
    assertThat(verdict.row().evidence()).doesNotContain("/home/", "/srv/");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "error: IOException while reading",
        "syntax error\n  at line 3",
        "do not panic: try again"
      })
  void passesProseWithTheSameWords(String message) {
    tool().fails("get", Sample.print(message) + " >&2; exit 1").judge(ID).passes();
  }
}
