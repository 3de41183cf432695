package dev.anc.scorecard;

import dev.anc.check.Group;
import dev.anc.check.Result;
import dev.anc.check.Status;
import dev.anc.spec.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The results of one audit. Every figure is derived from them, so none can disagree with them.
 *
 * @param badgeBaseUrl where the owner hosts badge and scorecard, in place of anc.dev
 */
public record Scorecard(
    String ancVersion,
    ToolInfo tool,
    TargetInfo target,
    RunInfo run,
    @Nullable Profile profile,
    @Nullable String badgeBaseUrl,
    List<Result> results) {
  private static final Comparator<Result> MOST_URGENT_FIRST =
      Comparator.comparing((Result miss) -> miss.status() != Status.FAIL)
          .thenComparing(Result::confidence)
          .thenComparing(Result::tier);

  public Scorecard {
    results = List.copyOf(results);
  }

  /** The rows of each group that has some, in the order of the groups. */
  public Map<Group, List<Result>> byGroup() {
    return results.stream()
        .collect(Collectors.groupingBy(Result::group, TreeMap::new, Collectors.toList()));
  }

  public Summary summary() {
    return Summary.of(results);
  }

  /** The percentage of judged rows that pass; 0 when nothing was judged. */
  public int score() {
    Summary summary = summary();
    return summary.judged() == 0 ? 0 : (int) Math.round(100.0 * summary.pass() / summary.judged());
  }

  public Coverage coverage() {
    return Coverage.of(results);
  }

  public Audience audience() {
    return Audience.of(results);
  }

  public Badge badge() {
    return Badge.of(score(), tool.name(), badgeBaseUrl);
  }

  /** 2 for a failure or an error, else 1 for a warning, else 0. */
  public int exitCode() {
    Summary summary = summary();
    if (summary.fail() > 0 || summary.error() > 0) {
      return 2;
    }
    return summary.warn() > 0 ? 1 : 0;
  }

  /**
   * The misses, with the one most worth fixing first: failures before warnings, then observed
   * before declared before inferred, then SHOULD before MAY. Ties keep the order of the results.
   */
  public List<Result> rankedMisses() {
    return results.stream().filter(row -> row.status().isMiss()).sorted(MOST_URGENT_FIRST).toList();
  }
}
