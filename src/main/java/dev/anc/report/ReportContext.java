package dev.anc.report;

import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Gate;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a report may say beside the scorecard.
 *
 * @param gate set where the user asked for one
 * @param anchor the file at which a format that needs a place puts a finding with none
 * @param pathPrefix from the working directory to the project, empty or ending in a slash
 * @param whyById why each check matters; empty for an id that is not known
 */
public record ReportContext(
    Optional<Comparison> comparison,
    Optional<Gate.Decision> gate,
    String anchor,
    String pathPrefix,
    Function<String, Optional<String>> whyById) {
  public static final ReportContext NONE =
      new ReportContext(
          Optional.empty(), Optional.empty(), ".anc.toml", "", id -> Optional.empty());
}
