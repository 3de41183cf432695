package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.DeclaredCommands;
import dev.anc.evidence.DeclaredOption;
import dev.anc.evidence.Framework;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

final class GlobalOptionsAreInherited extends SourceCheck {
  GlobalOptionsAreInherited() {
    super(
        Rule.must("p6-global-flags", "Output and quiet options reach subcommands")
            .covers("p6-must-global-flags")
            .why(
                "An agent adds the same options to every call, and expects each command to take them.")
            .how(
                "In a tool with subcommands, each output or quiet option of the top command must be inherited, or declared on every subcommand.")
            .blindSpot("Commands that are put together at run time.")
            .fix("Declare these options once, so that every subcommand inherits them.")
            .fix(Framework.PICOCLI, "Add `scope = ScopeType.INHERIT` to each `@Option`.")
            .fix(Framework.CLAP, "Add `global = true` to each argument.")
            .fix(
                Framework.ARGPARSE,
                "Declare them on a parser with `add_help=False`, and pass it as `parents=[...]` everywhere.")
            .fix(Framework.COBRA, "Declare them with `PersistentFlags()`."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    DeclaredCommands commands = sources.commands();
    List<Fact.Command> leaves = commands.leaves();
    if (leaves.isEmpty()) {
      return Outcome.notApplicable("no subcommand is declared");
    }
    List<DeclaredOption> globals =
        Stream.concat(
                commands.topOptions().stream(),
                commands.options().stream().filter(option -> option.fact().inherited()))
            .filter(option -> option.selectsOutput() || option.plays(OptionRole.QUIET))
            .distinct()
            .toList();
    if (globals.isEmpty()) {
      return Outcome.notApplicable("the top command has no output or quiet option");
    }
    List<DeclaredOption> local =
        globals.stream()
            .filter(option -> !option.fact().inherited())
            .filter(
                option ->
                    !leaves.stream()
                        .allMatch(
                            leaf ->
                                commands
                                    .own(leaf.key())
                                    .anyMatch(
                                        own ->
                                            own.fact().names().contains(option.option().name()))))
            .toList();
    return local.isEmpty()
        ? Outcome.declared("subcommands accept " + DeclaredOption.list(globals))
        : missedAt(
            "subcommands do not inherit " + DeclaredOption.list(local),
            local.stream().map(DeclaredOption::fact).toList());
  }

  @Override
  protected Optional<Predicate<CommandTree>> subjectInHelp() {
    return Optional.of(
        help ->
            help.hasSubcommands()
                && help.root()
                    .ownOffers()
                    .map(Offer::option)
                    .anyMatch(
                        option ->
                            JsonSwitch.selectsJson(option) || OptionRole.QUIET.isPlayedBy(option)));
  }
}
