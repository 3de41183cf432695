package dev.anc.cli;

import dev.anc.check.Engine;
import dev.anc.check.Result;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Quote;
import dev.anc.probe.ProbeSettings;
import dev.anc.scorecard.Platform;
import dev.anc.scorecard.RunInfo;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.TargetInfo;
import dev.anc.scorecard.ToolInfo;
import dev.anc.spec.Profile;
import dev.anc.target.Config;
import dev.anc.target.Executable;
import dev.anc.target.Project;
import dev.anc.target.Target;
import dev.anc.text.Spelling;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One target through the stages: evidence, results, scorecard. */
record Audit(Invocation invocation, Selection selection, ProbeOptions probes) {
  Scorecard of(Target target, Supplier<ProbeSettings> settings) {
    Instant started = Instant.now();
    long clock = System.nanoTime();

    Config config = target.config();
    Profile profile = selection.profile == null ? config.profile() : selection.profile;
    boolean runs = selection.runsTheTool(target, invocation);
    Evidence still = Evidence.withoutRunning(target, selection.includeTests);
    try (Evidence evidence =
        runs ? still.withRuns(settings.get(), probes.probeTimeout, probes.timeout) : still) {
      evidence.prepareAudit();
      // The principles go first: their runs, made in parallel, also show what the tool claims.
      Engine engine = new Engine(evidence, profile, config.waivers());
      List<Result> results = new ArrayList<>(engine.run(selection.checksFor(target, invocation)));
      results.addAll(
          engine.run(
              selection.conventionChecks(
                  target, convention -> selection.isActive(convention, config, evidence))));
      List<String> unread =
          Stream.concat(
                  target.project().stream().flatMap(project -> project.problems().stream()),
                  still.unreadSources().stream())
              .map(Quote::withoutPaths)
              .toList();
      unread.forEach(file -> invocation.warn("not read: " + file));
      Executable executable = target.executable();
      ToolInfo tool =
          new ToolInfo(
              target.name(),
              executable == null ? null : executable.name(),
              target.project().flatMap(Project::version).or(evidence::printedVersion).orElse(null));
      RunInfo run =
          new RunInfo(
              invocation.typed(),
              started,
              Duration.ofNanos(System.nanoTime() - clock).toMillis(),
              Platform.current(),
              evidence.isolation().map(Spelling::kebab).orElse(null),
              target.project().flatMap(Project::commit).orElse(null),
              selection.isNarrowed(),
              unread,
              evidence.hadHostNetwork());
      return new Scorecard(
          Version.number(), tool, describe(target), run, profile, config.badgeBaseUrl(), results);
    }
  }

  private static TargetInfo describe(Target target) {
    String name = String.valueOf(target.location().getFileName());
    return switch (target.kind()) {
      case PROJECT -> new TargetInfo(TargetInfo.Kind.PROJECT, name, null);
      case BINARY -> new TargetInfo(TargetInfo.Kind.BINARY, name, null);
      case COMMAND -> new TargetInfo(TargetInfo.Kind.COMMAND, null, name);
    };
  }
}
