package dev.anc.cli.commands;

import dev.anc.check.Check;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Anchor;
import dev.anc.cli.options.DefaultCommand;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.ProbeOptions;
import dev.anc.cli.options.Progress;
import dev.anc.cli.options.Reporting;
import dev.anc.cli.options.Selection;
import dev.anc.cli.options.TargetOptions;
import dev.anc.cli.options.Trace;
import dev.anc.evidence.Evidence;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    aliases = DefaultCommand.ALIAS,
    description = "Audit a tool or a project, and print its scorecard.",
    customSynopsis = "anc check [OPTIONS] [PATH | --command NAME]",
    footer = {
      "  anc check --command git",
      "  anc check --command git --json",
      "  anc check . --principle 3",
      "  anc check . --baseline baseline.json --report sarif=anc.sarif"
    })
public final class CheckCommand implements Action {
  @Mixin TargetOptions target = new TargetOptions();
  @Mixin Selection selection = new Selection();
  @Mixin ProbeOptions probes = new ProbeOptions();
  @Mixin Reporting reporting = new Reporting();

  @Option(
      names = "--dry-run",
      description = "Say what would be run and written; run and write nothing.")
  boolean dryRun;

  @Option(
      names = "--list-files",
      description = "List the source files that are judged, and why each other one is not.")
  boolean listFiles;

  @Override
  public int run(Invocation invocation) {
    selection.standard.fit(reporting.schemaVersion, invocation);
    Target resolved = target.resolve(invocation);
    if (listFiles) {
      if (resolved.project().isEmpty()) {
        throw invocation.badUsage(
            "--list-files needs a project directory, and " + resolved.name() + " is an executable");
      }
      FileList files =
          new FileList(Evidence.withoutRunning(resolved, selection.includeTests).sources());
      invocation.answer(files.text(), files.json());
      return 0;
    }
    Optional<Scorecard> baseline = reporting.prepare(resolved.config(), invocation.console());
    if (dryRun) {
      List<Path> files =
          Stream.concat(
                  Stream.ofNullable(probes.trace),
                  reporting.reports.stream().map(Reporting.ToFile::file))
              .toList();
      List<Check> possible = new ArrayList<>(selection.checksFor(resolved, invocation));
      possible.addAll(selection.conventionChecks(resolved, convention -> true));
      Plan plan =
          new Plan(resolved, possible, probes.level, selection.scope(resolved.config()), files);
      invocation.answer(plan.text(), plan.json());
      return 0;
    }
    Scorecard card;
    try (Trace trace = new Trace(probes.trace);
        Progress progress = new Progress(invocation, !probes.noProgress, resolved.name())) {
      card =
          selection.audit(
              resolved,
              target.words(),
              invocation,
              baseline,
              () ->
                  probes.probing(
                      probes.settings(invocation, trace.and(progress)),
                      selection.scope(resolved.config()),
                      progress));
    }
    return reporting.deliver(invocation, card, baseline, resolved.config(), Anchor.of(resolved));
  }
}
