package dev.anc.cli;

import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Target;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    aliases = "audit",
    description = "Audit a tool or a project, and print its scorecard.",
    customSynopsis = "anc check [OPTIONS] [PATH | --command NAME]",
    footer = {
      "  anc check --command git",
      "  anc check --command git --json",
      "  anc check . --principle 3"
    })
final class CheckCommand implements Action {
  @Mixin TargetOptions target = new TargetOptions();
  @Mixin Selection selection = new Selection();
  @Mixin ProbeOptions probes = new ProbeOptions();

  @Option(
      names = "--schema-version",
      paramLabel = "VERSION",
      converter = Choices.SchemaVersions.class,
      completionCandidates = Choices.SchemaVersions.class,
      description = "The scorecard's JSON format, one of: ${COMPLETION-CANDIDATES}. Default: 1.0.")
  SchemaVersion schemaVersion = SchemaVersion.V1_0;

  @Option(
      names = "--dry-run",
      description = "Say what would be run and written; run and write nothing.")
  boolean dryRun;

  @Override
  public int run(Invocation invocation) {
    Target resolved = target.resolve(invocation);
    if (dryRun) {
      Plan plan =
          new Plan(
              resolved,
              selection.checksFor(resolved, invocation),
              probes.level,
              Stream.ofNullable(probes.trace).toList());
      invocation.answer(plan.text(), plan.json());
      return 0;
    }
    Scorecard card;
    try (Trace trace = new Trace(probes.trace);
        Progress progress = new Progress(invocation, !probes.noProgress, resolved.name())) {
      card = new Audit(invocation, selection, probes).of(resolved, trace.and(progress));
    }
    OutputOptions output = invocation.output();
    invocation
        .console()
        .print(output.format().render(card, output.forReport(invocation.console(), schemaVersion)));
    return card.exitCode();
  }
}
