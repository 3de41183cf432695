package dev.anc.check.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Conforming;
import dev.anc.check.Convention;
import dev.anc.cli.Anc;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AgentsChecksTest {
  @TempDir Path folder;

  private Conforming tool(String fault) throws IOException {
    return Conforming.copy(Convention.AGENTS, folder, fault);
  }

  @Test
  void theConformingToolPassesAll() throws IOException {
    tool("").passesEveryCheck();
  }

  static Stream<List<String>> faults() {
    return Stream.of(
        List.of("agents-subcommand", "absent", "unknown command"),
        List.of("agents-orientation", "no-when-not", "when not to use it"),
        List.of("agents-topics", "unlisted", "does not list pitfalls"),
        List.of("agents-topics", "same-page", "same page"),
        List.of("agents-unknown-topic", "exit-one", "exits 1"),
        List.of("agents-unknown-topic", "other-form", "fixed form"),
        List.of("agents-unknown-topic", "short-list", "pitfalls"),
        List.of("agents-help-signal", "plain-row", "no heading or banner"),
        List.of("agents-markdown", "two-titles", "2 first-level"),
        List.of("agents-markdown", "no-title", "does not open"),
        List.of("agents-core-topics", "no-command-page", "count"),
        List.of("agents-core-topics", "two-recipes", "2 recipes"),
        List.of("agents-authored", "help-again", "repeats the help"),
        List.of("agents-offline", "needs-key", "TOOL_KEY"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void eachFaultIsCaught(List<String> checkFaultAndEvidence) throws IOException {
    tool(checkFaultAndEvidence.get(1))
        .judge(checkFaultAndEvidence.get(0))
        .misses(checkFaultAndEvidence.get(2));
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
