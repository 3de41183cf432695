package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.FileChange;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;

final class SubcommandsHaveHelp extends BehavioralCheck {
  SubcommandsHaveHelp() {
    super(
        Rule.must("p3-subcommand-help", "Each subcommand has help, and asking is harmless")
            .why(
                "An agent asks a command for help before it dares to run it. If that runs the command, the damage is done.")
            .how(
                "Asks each subcommand with `SUB --help`, then `help SUB` and `SUB -h`. One must print help, and `SUB --help` must change no file and must end.")
            .blindSpot(
                "Work whose effect lies outside the scratch folders, and pages beyond the limits of the crawl.")
            .fix(
                "Handle `--help` in every subcommand before doing anything else: print its usage and exit 0.")
            .fix(
                Framework.PICOCLI,
                "Add `scope = ScopeType.INHERIT` beside `mixinStandardHelpOptions = true` on the top `@Command`. Subcommands then inherit its description and footer too, so give each its own."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    if (!commands.hasSubcommands()) {
      return Outcome.notApplicable("it has no subcommands");
    }
    List<Command> asked =
        commands.subcommands().filter(command -> !command.attempts().isEmpty()).toList();
    Optional<Outcome> harm =
        Survey.of(
                tool,
                asked.stream()
                    .map(command -> new Call(command, command.attempts().get(0), Call.Aim.BASIC)),
                call -> harm(tool, call))
            .miss();
    if (harm.isPresent()) {
      return harm.get();
    }
    List<Command> silent = asked.stream().filter(command -> !printsHelp(tool, command)).toList();
    if (silent.size() == asked.size() && !silent.isEmpty() && commands.root().takesFreeOperand()) {
      return Outcome.unverified(
          "an operand stands before the commands, so their help cannot be reached; let `help SUB` print it");
    }
    if (!silent.isEmpty()) {
      Run run = silent.get(0).attempts().get(0);
      String said = run.text().isBlank() ? "" : ": " + Quote.of(run.message());
      return Outcome.fault(
          run,
          "prints no help"
              + said
              + (silent.size() > 1
                  ? "; nor do " + Command.list(silent.subList(1, silent.size()))
                  : ""),
          Repro.Show.EXIT_CODE);
    }
    if (asked.isEmpty()) {
      return Outcome.unverified("every subcommand sounds destructive; " + Behavior.NEEDS_SANDBOX);
    }
    return Outcome.observed(
        "help and no effect from "
            + Quote.count(asked.size(), "subcommand")
            + ", in "
            + commands.extent());
  }

  private static Judgement harm(Behavior tool, Call call) {
    Run run = call.run();
    // A settings file that the bare command makes as well is no command's work.
    List<FileChange> changes =
        Effects.beyond(run, tool.help()).stream()
            .filter(
                change ->
                    change.area() == FileChange.Area.WORK
                        || !tool.bare().seen().changes().contains(change))
            .toList();
    if (!changes.isEmpty()
        && (!tool.asHelp(run, call.command().path()).isHelp()
            || changes.stream().anyMatch(change -> change.area() == FileChange.Area.WORK))) {
      return Fault.breaks(
          "works", run, "does the command's work: " + Effects.describe(changes), Repro.Show.FILES);
    }
    return run.stopped()
        ? Fault.breaks("help-hangs", run, run.ending(), Repro.Show.EXIT_CODE)
        : Judgement.held(run);
  }

  /**
   * The page above will do, where that is what {@code SUB --help} prints. One that needs a server
   * will not.
   */
  private static boolean printsHelp(Behavior tool, Command command) {
    Run run = command.attempts().get(0);
    return (command.hasPage() && command.helpRun().probe().backend() == null)
        || tool.asHelp(run, command.path()).isHelp()
        || describesItInProse(tool, command, run);
  }

  /** A command with no options may have a page that only names it and says what it does. */
  private static boolean describesItInProse(Behavior tool, Command command, Run run) {
    String said = Words.kebab(Printable.cut(run.text(), 2000));
    String summary = Words.kebab(command.listing().summary());
    return run.succeeded()
        && (said.startsWith(Words.kebab(tool.name() + " " + String.join(" ", command.path())) + "-")
            || (summary.contains("-") && said.contains(summary)))
        && run.text().strip().lines().count() > 1;
  }
}
