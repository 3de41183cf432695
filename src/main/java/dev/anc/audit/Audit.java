package dev.anc.audit;

import dev.anc.check.Check;
import dev.anc.check.Engine;
import dev.anc.check.Finding;
import dev.anc.check.Layer;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Quote;
import dev.anc.scorecard.Explored;
import dev.anc.scorecard.Platform;
import dev.anc.scorecard.RunInfo;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.TargetInfo;
import dev.anc.scorecard.ToolInfo;
import dev.anc.scorecard.ToolInterface;
import dev.anc.target.Executable;
import dev.anc.target.Project;
import dev.anc.target.Target;
import dev.anc.text.InputException;
import dev.anc.text.Printable;
import dev.anc.text.ShellWords;
import dev.anc.text.Spelling;
import dev.anc.text.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One target through the stages: evidence, results, scorecard. The behavioral checks judge twice,
 * without exploring and with it, so that a row can be compared with a baseline of either kind.
 */
public record Audit(Target target, Settings settings) {

  public Scorecard run() {
    Instant started = Instant.now();
    long clock = System.nanoTime();
    Probing probes = settings.probes();
    Evidence still = Evidence.withoutRunning(target, settings.includeTests());
    try (Evidence quick = probes == null ? still : probes.open(still)) {
      quick.prepareAudit();
      Optional<Evidence> exploring = probes == null ? Optional.empty() : probes.exploring(quick);
      List<String> chosen = probes == null ? List.of() : probes.scope().subcommands();
      requireKnown(chosen, exploring.orElse(quick));
      exploring.filter(evidence -> !settings.narrowed()).ifPresent(Evidence::beginExploring);
      // The principles go first: their runs, made in parallel, also show what the tool claims.
      List<Result> results = new ArrayList<>(judge(quick, settings.checks()));
      results.addAll(judge(quick, settings.conventionChecks().apply(quick)));
      ToolInfo tool = tool(quick);
      List<Result> withoutExploring = SourceVerdicts.settled(results);
      exploring.ifPresent(evidence -> judgeAgain(evidence, results));
      List<Result> settled = SourceVerdicts.settled(results);
      List<Result> rows =
          IntStream.range(0, settled.size())
              .mapToObj(
                  i ->
                      settled.get(i).layer() == Layer.BEHAVIORAL
                          ? settled.get(i)
                          : settled.get(i).beside(withoutExploring.get(i)))
              .map(
                  row ->
                      (row.layer() == Layer.PROJECT && row.repro() == null)
                              || !row.locations().isEmpty()
                          ? row
                          : row.located(command -> declaration(still, command)))
              .toList();
      Optional<Evidence> seen =
          Optional.of(exploring.orElse(quick))
              .filter(evidence -> probes != null && !settings.narrowed());
      ToolInterface recorded =
          seen.flatMap(evidence -> ofTheTool(evidence, this::record)).orElse(null);
      boolean didWork =
          seen.flatMap(
                  evidence -> ofTheTool(evidence, behavior -> new RealWork(behavior).wasSeen()))
              .orElse(false);
      RunInfo run =
          new RunInfo(
              settings.invocation(),
              started,
              Duration.ofNanos(System.nanoTime() - clock).toMillis(),
              Platform.current(),
              quick.isolation().map(Spelling::kebab).orElse(null),
              target.project().flatMap(Project::commit).orElse(null),
              settings.narrowed() || !chosen.isEmpty(),
              unread(still, quick),
              quick.hadHostNetwork(),
              exploring.map(Audit::explored).orElse(null),
              quick.ranOutOfTime(),
              didWork);
      return new Scorecard(
          settings.ancVersion(),
          tool,
          describe(),
          run,
          settings.profile(),
          target.config().badgeBaseUrl(),
          rows,
          null,
          recorded);
    }
  }

  private List<Result> judge(Evidence evidence, List<Check> checks) {
    return new Engine(
            evidence,
            settings.profile(),
            target.config().waivers(),
            settings.targetWords(),
            knownFindings())
        .run(checks);
  }

  /**
   * A row that exploring had no time for keeps the verdict of the quick audit, unless that is a
   * guess.
   */
  private void judgeAgain(Evidence exploring, List<Result> results) {
    List<Check> checks =
        settings.checks().stream()
            .filter(
                check ->
                    check.layer() == Layer.BEHAVIORAL
                        && check.rule().group().principle().isPresent())
            .toList();
    for (Result row : judge(exploring, checks)) {
      boolean starved = row.skipReason() == SkipReason.UNVERIFIED && exploring.ranOutOfTime();
      results.replaceAll(
          quick ->
              quick.id().equals(row.id())
                      && !(starved && quick.status().isJudged() && !quick.isAGuess())
                  ? row.beside(quick)
                  : quick);
    }
  }

  /** Empty where the tool does not start, or shows no help. */
  private static <T> Optional<T> ofTheTool(Evidence evidence, Function<Behavior, T> question) {
    try {
      return Optional.of(question.apply(evidence.startedBehavior()));
    } catch (MissingEvidence none) {
      return Optional.empty();
    }
  }

  private List<Finding> knownFindings() {
    return Stream.ofNullable(settings.baseline())
        .flatMap(baseline -> baseline.results().stream())
        .flatMap(row -> row.findings().stream())
        .toList();
  }

  private ToolInterface record(Behavior tool) {
    ToolInterface older = Scorecard.interfaceOf(settings.baseline());
    return new HiddenNames(tool).markedIn(new Recorder(tool, older).record(), older);
  }

  private static Optional<Location> declaration(Evidence evidence, String command) {
    return evidence
        .declaration(command.isEmpty() ? List.of() : List.of(command.split(" ")))
        .map(site -> new Location(site.path(), site.line(), site.column(), site.text()));
  }

  private static Explored explored(Evidence evidence) {
    Exploration all = evidence.explored();
    Stream<Command> notEnded =
        Stream.concat(
            all.calls().stream().filter(call -> call.run().stopped()).map(Call::command),
            all.stopped().keySet().stream());
    return new Explored(
        all.commands().size(),
        all.commands().size() - all.notReached().size(),
        all.countWorking(),
        names(notEnded),
        names(all.notReached().stream()),
        all.commands().isEmpty() ? List.of() : new Outcomes(evidence.behavior(), all).all());
  }

  private static List<String> names(Stream<Command> commands) {
    return commands.map(command -> Printable.line(command.words())).distinct().toList();
  }

  static void requireKnown(List<String> chosen, Evidence evidence) {
    if (chosen.isEmpty()) {
      return;
    }
    try {
      List<String> known =
          evidence.behavior().commands().subcommands().map(Command::words).toList();
      for (String command : chosen) {
        if (!known.contains(Words.spaced(command.strip()))) {
          throw new InputException(
              InputException.Kind.USAGE,
              "the tool's help lists no command " + ShellWords.quote(command),
              Spelling.close(command, known)
                  .map(near -> "Did you mean " + ShellWords.quote(near) + "?")
                  .orElse(
                      "Name a command as it is typed behind the tool's name, such as --subcommand 'pin rm'."));
        }
      }
    } catch (MissingEvidence ignored) {
      // The rows will say why there is no help.
    }
  }

  private ToolInfo tool(Evidence evidence) {
    Executable executable = target.executable();
    return new ToolInfo(
        target.name(),
        executable == null ? null : executable.name(),
        target.project().flatMap(Project::version).or(evidence::printedVersion).orElse(null));
  }

  private List<String> unread(Evidence still, Evidence running) {
    return Stream.of(
            target.project().map(Project::problems).orElse(List.of()),
            still.unreadSources(),
            running.unreadDocuments())
        .flatMap(List::stream)
        .map(Quote::withoutPaths)
        .toList();
  }

  private TargetInfo describe() {
    String name = String.valueOf(target.location().getFileName());
    return switch (target.kind()) {
      case PROJECT -> new TargetInfo(TargetInfo.Kind.PROJECT, name, null);
      case BINARY -> new TargetInfo(TargetInfo.Kind.BINARY, name, null);
      case COMMAND -> new TargetInfo(TargetInfo.Kind.COMMAND, null, name);
    };
  }
}
