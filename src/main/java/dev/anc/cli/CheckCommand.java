package dev.anc.cli;

import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Target;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    aliases = "audit",
    description = "Audit a tool or a project, and print its scorecard.",
    customSynopsis = "anc check [OPTIONS] [PATH | --command NAME]",
    parameterListHeading = "%nArguments:%n",
    optionListHeading = "%nOptions:%n",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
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

  @Override
  public int run(Invocation invocation) {
    Target resolved = target.resolve(invocation);
    Scorecard card;
    try (Trace trace = new Trace(probes.trace)) {
      card = new Audit(invocation, selection, probes).of(resolved, trace);
    }
    OutputOptions output = invocation.output();
    invocation
        .console()
        .print(output.format().render(card, output.forReport(invocation.console(), schemaVersion)));
    return card.exitCode();
  }
}
