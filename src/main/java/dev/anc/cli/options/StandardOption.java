package dev.anc.cli.options;

import dev.anc.scorecard.SchemaVersion;
import dev.anc.spec.Standard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which version of the standard applies. */
public final class StandardOption {
  @Option(
      names = "--standard",
      paramLabel = "VERSION",
      converter = Choices.Standards.class,
      completionCandidates = Choices.Standards.class,
      description = "The standard to score by, one of: ${COMPLETION-CANDIDATES}. Default: 0.4.")
  @Nullable Standard chosen;

  /** Takes the standard that a scorecard format belongs to. */
  public void fit(SchemaVersion format, Invocation invocation) {
    if (format == SchemaVersion.V0_9) {
      if (chosen == Standard.V0_4) {
        throw invocation.badUsage(
            "--schema-version 0.9 needs the standard 0.6, not --standard 0.4");
      }
      chosen = Standard.V0_6;
    }
  }

  public Standard or(Standard usual) {
    return chosen == null ? usual : chosen;
  }
}
