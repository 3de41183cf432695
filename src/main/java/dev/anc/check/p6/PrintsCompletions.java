package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Completions;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import java.util.List;
import java.util.Optional;

final class PrintsCompletions extends BehavioralCheck {
  PrintsCompletions() {
    super(
        Rule.must("p6-completions-behavioral", "Prints shell completions")
            .covers("p6-must-completions")
            .why("A completion script is a compact, exact list of every command and option.")
            .how(
                "Looks in help for a command or option about shell completions. In the sandbox it is run for bash, and must not crash, print nothing, or fail where help lists bash. Where help has none, `completion bash`, `completions bash` and click's variable are tried.")
            .blindSpot("Completions that only a package ships, and whether the script is right.")
            .fix(
                "Add a `completions SHELL` command, listed in the help, that prints the script with no config or network. Give it its own `--help` with an example, and reject an unknown shell with the list of known ones.")
            .fix(
                Framework.PICOCLI,
                "For bash and zsh, add `AutoComplete.GenerateCompletion.class` to `subcommands`; it needs nothing more. Or print `AutoComplete.bash(\"todo\", spec.root().commandLine())` from a command of your own.")
            .fix(
                Framework.CLAP,
                "Call `clap_complete::generate(shell, &mut Cli::command(), name, &mut stdout())`.")
            .fix(Framework.ARGPARSE, "`shtab.add_argument_to(parser)` adds `--print-completion`.")
            .fix(
                Framework.CLICK,
                "Print `click.shell_completion.get_completion_class(shell)(cli, {}, name, variable).source()`.")
            .fix(Framework.COBRA, "Leave the built-in `completion` command on, and not hidden."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Optional<Completions> offered = Completions.offeredBy(tool.commands());
    if (offered.isEmpty()) {
      return Completions.unlisted(tool)
          .map(
              run ->
                  Outcome.observed(
                      "help does not say so, but "
                          + run.repro(Repro.Show.OUTPUT).replace(" </dev/null", "")
                          + " prints a completion script"))
          .orElseGet(
              () ->
                  Outcome.notOffered("a command or option for shell completions", tool.commands()));
    }
    List<Run> runs = offered.get().attempts(tool);
    Optional<Run> script = runs.stream().filter(Completions::isScript).findFirst();
    if (script.isPresent()) {
      return Outcome.observed(script.get().command() + " prints a completion script");
    }
    // Instructions, a file written or an unknown call may each be a way that anc does not follow.
    Optional<Run> broken =
        runs.stream()
            .filter(
                run ->
                    Symptoms.crash(run).isPresent()
                        || (run.succeeded() && isEmptyHanded(run))
                        || (offered.get().spelledOut() && refusesBash(run)))
            .findFirst();
    if (broken.isPresent()
        && runs.stream().noneMatch(run -> run.succeeded() && !isEmptyHanded(run))) {
      return Outcome.fault(
          broken.get(),
          "prints no completion script"
              + (broken.get().text().isBlank() ? "" : ": " + Quote.of(broken.get().message())),
          Repro.Show.EXIT_CODE);
    }
    return Outcome.declared("help offers " + offered.get().shown() + "; no script was seen");
  }

  /** A call for set-up is p6-tier-gating's to judge. */
  private static boolean refusesBash(Run run) {
    return run.failed()
        && !Symptoms.wantsSetUp(run)
        && run.probe().args().stream().anyMatch(arg -> arg.endsWith("bash"));
  }

  private static boolean isEmptyHanded(Run run) {
    return run.text().lines().count() <= 1 && Effects.lasting(run).isEmpty();
  }
}
