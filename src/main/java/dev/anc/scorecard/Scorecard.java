package dev.anc.scorecard;

import dev.anc.check.Group;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.spec.Profile;
import dev.anc.spec.Registry;
import dev.anc.spec.Standard;
import dev.anc.text.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results of one audit. Score, summary and audience are derived from them, so none can disagree
 * with them.
 *
 * @param badgeBaseUrl where the owner hosts badge and scorecard, in place of anc.dev
 * @param recorded set for one that was read from a file
 * @param toolInterface null where the tool was not run, or only for some checks
 */
public record Scorecard(
    String ancVersion,
    ToolInfo tool,
    TargetInfo target,
    RunInfo run,
    @Nullable Profile profile,
    @Nullable String badgeBaseUrl,
    List<Result> results,
    @Nullable Recorded recorded,
    @Nullable ToolInterface toolInterface) {
  private static final Comparator<Result> MOST_URGENT_FIRST =
      Comparator.comparing((Result miss) -> miss.status() != Status.FAIL)
          .thenComparing(Result::confidence)
          .thenComparing(Result::tier);

  /**
   * What a saved scorecard says that its rows cannot tell, since it may come from another version.
   */
  public record Recorded(String specVersion, Coverage coverage) {}

  /** The scorecard of an audit that has just run. */
  public Scorecard(
      String ancVersion,
      ToolInfo tool,
      TargetInfo target,
      RunInfo run,
      @Nullable Profile profile,
      @Nullable String badgeBaseUrl,
      List<Result> results) {
    this(ancVersion, tool, target, run, profile, badgeBaseUrl, results, null);
  }

  /** With what format 1.0 records. */
  public Scorecard(
      String ancVersion,
      ToolInfo tool,
      TargetInfo target,
      RunInfo run,
      @Nullable Profile profile,
      @Nullable String badgeBaseUrl,
      List<Result> results,
      @Nullable Recorded recorded) {
    this(ancVersion, tool, target, run, profile, badgeBaseUrl, results, recorded, null);
  }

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

  /** The version of the standard whose score, badge and exit codes apply. */
  @Internal
  public Standard standard() {
    return Standard.of(specVersion());
  }

  /** The same rows, scored by this version of the standard. */
  @Internal
  public Scorecard under(Standard standard) {
    if (standard == standard()) {
      return this;
    }
    List<Result> rows =
        results.stream()
            .map(row -> row.covering(standard.coveredBy(row.id(), row.requirements())))
            .toList();
    return new Scorecard(
        ancVersion,
        tool,
        target,
        run,
        profile,
        badgeBaseUrl,
        rows,
        new Recorded(standard.version(), Coverage.of(rows, standard)),
        toolInterface);
  }

  /**
   * By the standard 0.4, the percentage of judged rows that pass. It is 0 when nothing was judged.
   */
  public int score() {
    if (standard() == Standard.V0_6) {
      return new RequirementRows(results).score();
    }
    Summary summary = summary();
    return summary.judged() == 0 ? 0 : (int) Math.round(100.0 * summary.pass() / summary.judged());
  }

  /** As if these checks had not run. */
  Scorecard without(Set<String> checks) {
    List<Result> rows = results.stream().filter(row -> !checks.contains(row.id())).toList();
    return new Scorecard(
        ancVersion, tool, target, run, profile, badgeBaseUrl, rows, recorded, toolInterface);
  }

  public Coverage coverage() {
    return recorded == null ? Coverage.of(results, Standard.V0_4) : recorded.coverage();
  }

  public String specVersion() {
    return recorded == null ? Registry.SPEC_VERSION : recorded.specVersion();
  }

  public List<Result> skipped(SkipReason reason) {
    return results.stream().filter(row -> row.skipReason() == reason).toList();
  }

  public List<Result> needlessWaivers() {
    return results.stream().filter(Result::needlessWaiver).toList();
  }

  /** The checks that broke, then the ranked misses. */
  public List<Result> problems() {
    return Stream.concat(
            results.stream().filter(row -> row.status() == Status.ERROR), rankedMisses().stream())
        .toList();
  }

  public Audience audience() {
    return Audience.of(results);
  }

  public Badge badge() {
    return Badge.of(score(), tool.name(), badgeBaseUrl)
        .earnedUnless(whyNoBadge(), skipped(SkipReason.WAIVED).size(), standard());
  }

  private @Nullable String whyNoBadge() {
    if (run.cutShort()) {
      return "the run was cut short by its time limit";
    }
    if (run.narrowed()) {
      return "only some checks or commands were judged";
    }
    if (Boolean.FALSE.equals(run.didWork())) {
      return "no command was seen to do real work";
    }
    long waived = results.stream().filter(Result::waivedMiss).count();
    long strict = Math.round(100.0 * summary().pass() / Math.max(1, summary().judged() + waived));
    // The score of the standard 0.6 counts them already.
    return standard() == Standard.V0_4 && waived > 0 && strict < Badge.MIN_SCORE
        ? "with its waived misses counted, the score is " + strict + "%"
        : null;
  }

  /** The shell lines of a call of this command that worked; none if it has none. */
  List<String> callOf(String command) {
    return Optional.ofNullable(toolInterface)
        .flatMap(recorded -> recorded.entry(command))
        .map(ToolInterface.Entry::call)
        .orElse(List.of());
  }

  /** The scorecard that the quick audit gave. */
  @Internal
  public Scorecard withoutExploring() {
    return with(results.stream().map(Result::withoutExploring).toList());
  }

  Scorecard with(List<Result> rows) {
    return new Scorecard(
        ancVersion, tool, target, run, profile, badgeBaseUrl, rows, recorded, toolInterface);
  }

  /** 2 for a failure or an error, else 1 for a warning, else 0. */
  public int exitCode() {
    Summary rows = summary();
    return whyIncomplete().isPresent()
        ? 3
        : rows.fail() + rows.error() > 0 ? 2 : rows.warn() > 0 ? 1 : 0;
  }

  /** The standard 0.6 keeps an audit that could not be made apart from a tool that fails it. */
  Optional<String> whyIncomplete() {
    if (standard() == Standard.V0_4) {
      return Optional.empty();
    }
    if (summary().error() > 0) {
      return Optional.of("a check broke");
    }
    if (run.cutShort()) {
      return Optional.of("the time limit cut the run short");
    }
    return summary().judged() == 0 ? Optional.of("no check applied") : Optional.empty();
  }

  /** What a baseline has recorded; empty where there is none. */
  @Internal
  public static ToolInterface interfaceOf(@Nullable Scorecard baseline) {
    return Optional.ofNullable(baseline)
        .map(Scorecard::toolInterface)
        .orElse(new ToolInterface(List.of()));
  }

  /**
   * The misses, with the one most worth fixing first: failures before warnings, then observed
   * before declared before inferred, then SHOULD before MAY. Ties keep the order of the results.
   */
  public List<Result> rankedMisses() {
    return results.stream().filter(row -> row.status().isMiss()).sorted(MOST_URGENT_FIRST).toList();
  }
}
