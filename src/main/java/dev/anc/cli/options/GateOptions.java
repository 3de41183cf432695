package dev.anc.cli.options;

import dev.anc.scorecard.Gate;
import dev.anc.target.Config;
import dev.anc.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What decides the exit code. */
public final class GateOptions {
  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      converter = Choices.FailLevels.class,
      completionCandidates = Choices.FailLevels.class,
      description =
          "The mildest result that fails the run, one of: ${COMPLETION-CANDIDATES}. Default: warn; serious is the one to start with.")
  Gate.@Nullable FailOn failOn;

  @Option(
      names = "--min-score",
      paramLabel = "N",
      converter = Converters.Percent.class,
      description = "Fail below this score. Given alone, the score alone decides.")
  @Nullable Integer minScore;

  /** The options, and the config's values for those that were not given. */
  public Gate gate(Config config) {
    Config.Gate saved = config.gate();
    return new Gate(
        failOn != null
            ? failOn
            : Spelling.constant(Gate.FailOn.class, String.valueOf(saved.failOn())).orElse(null),
        minScore != null ? minScore : saved.minScore());
  }
}
