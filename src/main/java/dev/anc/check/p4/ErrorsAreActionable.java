package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Manner;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class ErrorsAreActionable extends BehavioralCheck {
  private static final Pattern NEXT_STEP =
      Words.prose(
          "\\busage\\b|\\bhelp\\b|\\b(?:did|do) you mean\\b|\\bperhaps\\b|\\bsimilar\\b|\\b(?:hints?|tip|suggestions?|recovery|remedy|fix)\\b|_hints\\b"
              + "|\\b(?:valid|possible|available|allowed|supported|expected|choose from|one of|must|should)\\b"
              + "|(?:^|[.;:,!(\"—-] ?|\\b(?:please|or|to|and) )(?:try|run|use|see|set|check|pass|provide|give|add|remove|retry|specify|install|create|wait|raise|increase|log ?in|sign in|make sure|ensure|type|contact|choose|consult)\\b");

  /** A parser may stop at another mistake first, or read the long option as a row of short ones. */
  private static final Pattern NAMES_ANOTHER_MISTAKE =
      Words.prose(
          "\\b(?:required|missing|no \\w+ (?:given|specified|provided)|(?:must|please|need to) (?:specify|provide)|need at least|not enough)\\b|\\b(?:unknown|illegal|invalid|unrecogni[sz]ed|bad) (?:option|argument|switch|flag)\\W+\\S{1,3}\\s");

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
        tool.withExplored(tool.failures().stream()).filter(call -> call.run().failed());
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
      return call.isExplored()
              && (Manner.answersByExitCode(call.command()) || Manner.runsAProgram(call.command()))
          ? Judgement.NOTHING
          : Fault.breaks("silent", run, run.ending() + " with no message", Repro.Show.EXIT_CODE)
              .fix(
                  "Say on stderr what went wrong and what to do about it, before every exit with a code other than 0.");
    }
    if (call.isExplored()) {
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
    if (crash.isPresent() || (!givesANextStep(text) && !tool.asHelp(run, List.of()).isHelp())) {
      return Fault.lacks(
          crash.isPresent() ? "crash" : "no-next-step",
          run,
          "gives no next step: " + crash.orElseGet(() -> Quote.of(run.message())),
          Repro.Show.OUTPUT);
    }
    return Judgement.held(run);
  }

  private static boolean givesANextStep(String text) {
    return text.lines().anyMatch(line -> NEXT_STEP.matcher(line.strip()).find());
  }

  private static boolean isMadeUp(Run run) {
    return run.probe().args().stream().anyMatch(arg -> arg.contains(Behavior.MADE_UP));
  }

  private static boolean namesTheMistake(Run run) {
    return repeatsTheMadeUpWord(run) || NAMES_ANOTHER_MISTAKE.matcher(opening(run)).find();
  }

  /** By the letters of its end alone, since a parser may wrap it, recase it or eat its start. */
  private static boolean repeatsTheMadeUpWord(Run run) {
    String end =
        run.probe().args().contains(Behavior.MADE_UP_OPTION) ? "nosuchoption" : "nosuchcommand";
    return run.text().replaceAll("[^\\p{Alpha}]", "").toLowerCase(Locale.ROOT).contains(end);
  }

  /** The first lines of the message, without the indented rows of any help that comes with it. */
  private static String opening(Run run) {
    return run.message()
        .replaceAll("(?i)error:\\s+", "error: ")
        .lines()
        .filter(line -> Symptoms.soundsLikeError(line) || !line.startsWith(" "))
        .limit(40)
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
