package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.evidence.TrialRun;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

final class IsRichOnATerminal extends BehavioralCheck {
  private static final Set<String> INTERACTIVE_COMMANDS =
      Words.set("tui interactive repl dashboard wizard");

  IsRichOnATerminal() {
    super(
        Rule.may("p1-rich-tui", "Shows progress or an interactive mode on a terminal")
            .covers("p1-may-rich-tui")
            .why(
                "A tool that serves people well on a terminal has no reason to put that into the output that agents read.")
            .how(
                "Looks in help for a progress or interactive option or command, then watches the scenarios, and the tool with no arguments, on a real terminal.")
            .blindSpot("Progress that only long work shows.")
            .fix(
                "For long work, draw progress on stderr when that is a terminal, and list `--no-progress` in the help. If nothing takes long, waive this check."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    Optional<String> offered =
        commands
            .offer(OptionRole.PROGRESS)
            .map(Offer::shown)
            .or(
                () ->
                    commands
                        .subcommands()
                        .filter(command -> INTERACTIVE_COMMANDS.contains(command.name()))
                        .map(Command::shown)
                        .findFirst());
    if (offered.isPresent()) {
      return Outcome.declared("help offers " + offered.get());
    }
    Stream<Run> piped =
        Stream.concat(Stream.of(tool.bare()), tool.trials().work().stream().map(TrialRun::run));
    return tool.runAll(piped.map(run -> run.probe().onTerminal())).stream()
        .filter(
            run ->
                Symptoms.showsProgress(run)
                    || Symptoms.takesTheScreen(run)
                    || Symptoms.offersAPrompt(run))
        .findFirst()
        .map(
            run ->
                Outcome.observed(
                    run.command() + " shows progress or an interactive mode on a terminal"))
        .orElseGet(() -> notSeen(commands));
  }

  private static Outcome notSeen(CommandTree commands) {
    String what = "progress display or interactive mode";
    return commands.isSignpost()
        ? Outcome.notOffered("a " + what, commands)
        : Outcome.lacking(
            "no " + what + " on a terminal or in " + commands.extent(), commands.root());
  }
}
