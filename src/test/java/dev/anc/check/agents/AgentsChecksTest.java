package dev.anc.check.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Convention;
import dev.anc.check.ConventionJudging;
import dev.anc.cli.Anc;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AgentsChecksTest extends ConventionJudging {
  AgentsChecksTest() {
    super(Convention.AGENTS);
  }

  static Stream<Fault> faults() {
    return Stream.of(
        new Fault("agents-subcommand", "absent", "unknown command"),
        new Fault("agents-orientation", "no-when-not", "when not to use it"),
        new Fault("agents-topics", "unlisted", "does not list pitfalls"),
        new Fault("agents-topics", "same-page", "same page"),
        new Fault("agents-unknown-topic", "exit-one", "exits 1"),
        new Fault("agents-unknown-topic", "other-form", "fixed form"),
        new Fault("agents-unknown-topic", "short-list", "pitfalls"),
        new Fault("agents-help-signal", "plain-row", "no heading or banner"),
        new Fault("agents-markdown", "two-titles", "2 first-level"),
        new Fault("agents-markdown", "no-title", "does not open"),
        new Fault("agents-core-topics", "no-command-page", "count"),
        new Fault("agents-core-topics", "two-recipes", "2 recipes"),
        new Fault("agents-authored", "help-again", "repeats the help"),
        new Fault("agents-offline", "needs-key", "TOOL_KEY"));
  }

  @Test
  void aBannerIsASignalAndManagingAgentsIsNoClaim() throws IOException {
    tool("banner").judge("agents-help-signal").passes("If you are an AI agent");
    assertThat(tool("banner").isClaimed()).isTrue();
    assertThat(tool("manages").isClaimed()).isFalse();
  }

  @Test
  void theRowsAppearOnlyWhenClaimedOrAskedFor() throws IOException {
    Path unclaiming = tool("manages").folder().resolve("tool");
    assertThat(Anc.run(unclaiming, "--json").out()).doesNotContain("agents-subcommand");
    assertThat(Anc.run(unclaiming, "--json", "--convention", "agents").out())
        .contains("agents-subcommand")
        .doesNotContain("anid-");
  }
}
