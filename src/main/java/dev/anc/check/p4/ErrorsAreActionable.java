package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Messages;
import dev.anc.diagnose.Need;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

final class ErrorsAreActionable extends BehavioralCheck {
  ErrorsAreActionable() {
    super(
        Rule.must("p4-actionable-errors", "Errors name the mistake and a next step")
            .covers("p4-must-actionable-errors")
            .why("The message is all that an agent has for its next attempt.")
            .how(
                "Reads the messages for bad usage and the error scenarios. One for bad usage must name the made-up word, and each must give a next step: a suggestion, the usage, or something to do. Any other command that fails must at least say something.")
            .blindSpot(
                "Whether the advice is good, and advice in other languages than English. A command such as `check` or `diff` may answer with its exit code alone.")
            .fix(
                "Say what was wrong, quoting it, and then what to do: `error: unknown option '--x'. Run 'todo --help' for the options.`")
            .fix(
                Framework.COBRA,
                "Leave `SilenceUsage` off for usage errors, or add \"Run 'todo --help' for usage.\" in `SetFlagErrorFunc`.")
            .fix(
                Framework.COMMANDER,
                "Call `program.showHelpAfterError(\"(add --help for the options)\")`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Stream<Call> failed =
        tool.calls().withExplored(tool.failures().stream()).filter(call -> call.run().failed());
    List<Run> provoked = tool.failures().stream().filter(Run::failed).toList();
    Supplier<Outcome> none =
        () -> Outcome.unverified("no failure was seen; declare an `error` scenario in .anc.toml");
    return Survey.of(tool, failed, call -> judge(tool, call))
        .outcome(
            () ->
                provoked.isEmpty()
                    ? none.get()
                    : Outcome.observed(
                        "the mistake and a next step are in the message of "
                            + Run.commands(provoked)),
            none);
  }

  private static Judgement judge(Behavior tool, Call call) {
    Run run = call.run();
    String text = run.text();
    if (!run.failed()) {
      return Judgement.NOTHING;
    }
    if (text.isBlank()) {
      return call.isMadeUp()
              && (Intent.answersByExitCode(call.command()) || Intent.runsAProgram(call.command()))
          ? Judgement.NOTHING
          : Fault.breaks("silent", run, run.ending() + " with no message", Repro.Show.EXIT_CODE)
              .fix(
                  "Say on stderr what went wrong and what to do about it, before every exit with a code other than 0.");
    }
    if (call.isMadeUp()) {
      return Judgement.held(run);
    }
    if (isMadeUp(run) && !namesTheMistake(run)) {
      return Fault.lacks(
          "vague",
          run,
          "does not say what was wrong: " + Quote.of(run.message()),
          Repro.Show.OUTPUT);
    }
    Optional<String> crash = Symptoms.crash(run);
    if (crash.isPresent()
        || (!run.diagnosis().shows(Sign.NEXT_STEP) && !tool.asHelp(run, List.of()).isHelp())) {
      return Fault.lacks(
          crash.isPresent() ? "crash" : "no-next-step",
          run,
          "gives no next step: " + crash.orElseGet(() -> Quote.of(run.message())),
          Repro.Show.OUTPUT);
    }
    return Judgement.held(run);
  }

  private static boolean isMadeUp(Run run) {
    return run.probe().args().stream().anyMatch(arg -> arg.contains(Behavior.MADE_UP));
  }

  /** A parser may stop at another mistake first, or read the long option as a row of short ones. */
  private static boolean namesTheMistake(Run run) {
    return repeatsTheMadeUpWord(run)
        || Messages.namesALack(run.message())
        || run.diagnosis()
            .needs(Need.UnknownOption.class)
            .anyMatch(need -> !need.name().isEmpty() && need.name().length() <= 3);
  }

  /** By the letters of its end alone, since a parser may wrap it, recase it or eat its start. */
  private static boolean repeatsTheMadeUpWord(Run run) {
    String end =
        run.probe().args().contains(Behavior.MADE_UP_OPTION) ? "nosuchoption" : "nosuchcommand";
    return run.text().replaceAll("[^\\p{Alpha}]", "").toLowerCase(Locale.ROOT).contains(end);
  }
}
