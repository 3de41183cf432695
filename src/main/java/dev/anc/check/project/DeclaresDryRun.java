package dev.anc.check.project;

import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.source.SourceCheck;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.DeclaredOption;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

final class DeclaresDryRun extends SourceCheck {
  DeclaresDryRun() {
    super(
        Layer.PROJECT,
        EnumSet.allOf(Language.class),
        Rule.must("p5-dry-run", "A project with write commands declares a dry run")
            .covers("p5-must-dry-run")
            .why(
                "A dry run lets an agent check its call, and show a person the plan, before anything changes.")
            .how(
                "If a declared command writes, by its name or summary, some option must be a dry run under any usual spelling.")
            .blindSpot(
                "Whether every write command has it, and a tool that writes without subcommands.")
            .fix(
                "Declare `--dry-run` on each command that changes something, or once for all of them."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<DeclaredOption> dryRuns = sources.commands().options(OptionRole.DRY_RUN);
    if (!dryRuns.isEmpty()) {
      return Outcome.declared(
          "`" + dryRuns.get(0).option().name() + "` is declared at " + at(dryRuns.get(0).fact()));
    }
    List<Fact.Command> writes = sources.commands().leaves(CommandRole.WRITE);
    return writes.isEmpty()
        ? Outcome.notApplicable("no write command is declared")
        : unlessComputed(
            sources,
            missedAt(
                "no dry-run option, and these write: "
                    + Quote.list(
                        writes.stream().map(command -> "`" + command.name() + "`").toList()),
                writes));
  }

  @Override
  protected Optional<Predicate<CommandTree>> subjectInHelp() {
    return Optional.of(help -> !help.leaves(CommandRole.WRITE).isEmpty());
  }
}
