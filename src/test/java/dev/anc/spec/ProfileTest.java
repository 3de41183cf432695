package dev.anc.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProfileTest {
  @Test
  void aTuiIsExcusedAllThatAFilterIsAndItsSignals() {
    assertThat(Profile.HUMAN_TUI.suppresses())
        .containsAll(Profile.POSIX_UTILITY.suppresses())
        .contains("p1-tty-detection-source", "p6-sigpipe", "p6-sigterm", "p6-sigterm-behavioral");
  }

  @Test
  void aFilterMayWaitForStdinButMustSurviveAClosedPipe() {
    assertThat(Profile.POSIX_UTILITY.suppresses())
        .contains("p1-non-interactive", "p1-flag-existence", "p1-non-interactive-source")
        .doesNotContain("p6-sigpipe");
  }

  @Test
  void aDiagnosticToolIsExcusedDryRunsOnly() {
    assertThat(Profile.DIAGNOSTIC_ONLY.suppresses())
        .containsExactly("p5-dry-run", "p5-dry-run-flag", "p5-dry-run-effect");
  }

  @Test
  void aFileWalkerIsExcusedNothing() {
    assertThat(Profile.FILE_TRAVERSAL.suppresses()).isEmpty();
  }
}
