package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Shell;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Assertions on one row. */
public record Verdict(Result row, Path folder, Supplier<String> shellLine) {
  public Verdict(Result row, Path folder) {
    this(row, folder, row::repro);
  }

  public Verdict passes(String... inEvidence) {
    return is(row.status() == Status.PASS, "a pass", inEvidence);
  }

  public Verdict misses(String... inEvidence) {
    is(row.status().isMiss(), "a miss", inEvidence);
    assertThat(row.fix()).isNotBlank();
    assertThat(row.repro() != null || row.layer() != Layer.BEHAVIORAL || !row.locations().isEmpty())
        .as("has a repro")
        .isTrue();
    return this;
  }

  public Verdict isNotApplicable(String... inEvidence) {
    return is(row.skipReason() == SkipReason.NOT_APPLICABLE, "not applicable", inEvidence);
  }

  public Verdict isUnverified(String... inEvidence) {
    return is(row.skipReason() == SkipReason.UNVERIFIED, "unverified", inEvidence);
  }

  /** Its findings, each as its command and kind. */
  public Verdict finds(String... commandsAndKinds) {
    assertThat(row.findings())
        .as(row.evidence())
        .extracting(finding -> finding.command() + ":" + finding.kind())
        .containsExactly(commandsAndKinds);
    return this;
  }

  public Verdict with(Confidence confidence) {
    assertThat(row.confidence()).isEqualTo(confidence);
    return this;
  }

  /** Pastes the shell line of the first fault, whose output must have these texts. */
  public Verdict reproShows(String... texts) {
    String line = shellLine.get();
    Stream.of("script", "timeout")
        .filter(program -> line.contains(program + " "))
        .forEach(Machine::needProgram);
    assertThat(Shell.run(folder, Map.of("TERM", "xterm-256color"), line).both())
        .as(line)
        .contains(texts);
    return this;
  }

  private Verdict is(boolean holds, String expected, String... inEvidence) {
    assertThat(holds)
        .as("expected %s, got %s %s: %s", expected, row.status(), row.skipReason(), row.evidence())
        .isTrue();
    Stream.of(inEvidence).forEach(text -> assertThat(row.evidence()).contains(text));
    assertThat(row.evidence() + row.repro()).doesNotContain(folder.toString());
    return this;
  }
}
