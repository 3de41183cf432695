package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class RejectionListsChoices extends BehavioralCheck {
  private static final String MADE_UP_VALUE = Behavior.MADE_UP + "-value";
  private static final int MAX_TRIED = 3;

  RejectionListsChoices() {
    super(
        Rule.should("p4-valid-values-listed", "A rejected value comes with the valid ones")
            .covers("p4-should-enumerate-valid-set")
            .why(
                "With the list in the error, an agent's second try is right, and it need not read the help.")
            .how(
                "Gives a made-up value to options with fixed choices, up to three for each read-only call and for the tool itself. A rejection must name the choices, and a read scenario must not accept the value.")
            .blindSpot("Choices that help does not list, and options of write commands.")
            .fix(
                "Reject the value, and list the choices: `invalid value 'x' for --format: choose from text, json`.")
            .fix(
                Framework.PICOCLI,
                "Make the option's type an enum; picocli then lists its values. For upper-case constants, call `setCaseInsensitiveEnumValuesAllowed(true)`.")
            .fix(Framework.CLAP, "Derive `ValueEnum` for the option's type.")
            .fix(Framework.ARGPARSE, "Pass `choices=[...]`.")
            .fix(Framework.CLICK, "Pass `type=click.Choice([...])`.")
            .fix(Framework.COBRA, "Implement `pflag.Value`, and return the list from `Set`.")
            .fix(Framework.COMMANDER, "Use `new Option(...).choices([...])`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    List<Offer> closed = commands.offers().filter(RejectionListsChoices::isClosed).toList();
    if (closed.isEmpty()) {
      return Outcome.notApplicable("help shows no option with fixed choices");
    }
    List<Call> calls = new ArrayList<>();
    Map<List<String>, List<Offer>> byArgs = new HashMap<>();
    for (Offer offer : closed) {
      callFor(tool, offer)
          .ifPresent(
              call -> {
                calls.add(call);
                byArgs.computeIfAbsent(call.probe().args(), args -> new ArrayList<>()).add(offer);
              });
    }
    return Survey.sampling(
            tool,
            calls.stream(),
            call ->
                Judgement.worst(
                    byArgs.getOrDefault(call.probe().args(), List.of()).stream()
                        .limit(MAX_TRIED)
                        .map(offer -> withMadeUpValue(tool, call, offer))))
        .outcome(
            "the choices are listed by",
            () ->
                Outcome.unverified(
                    "no rejection of a value was seen; declare a `read` scenario in .anc.toml for a command that takes "
                        + closed.get(0).shown()));
  }

  private static Judgement withMadeUpValue(Behavior tool, Call call, Offer offer) {
    Run run = tool.run(offer.placedIn(call.probe(), offer.with(MADE_UP_VALUE)));
    String choices = Quote.list(offer.option().choices());
    if (run.succeeded() && call.aim() == Call.Aim.DECLARED && !namesChoices(run, offer)) {
      return Fault.lacks(
          Fault.MISSED, run, "accepts a value that is not among " + choices, Repro.Show.EXIT_CODE);
    }
    // Any other failure, such as a missing operand, says nothing about the value.
    if (!run.failed() || !isAboutTheValue(run, offer)) {
      return Judgement.NOTHING;
    }
    return namesChoices(run, offer)
        ? Judgement.held(run)
        : Fault.lacks(
            Fault.MISSED,
            run,
            "does not list " + choices + ": " + Quote.of(run.message()),
            Repro.Show.OUTPUT);
  }

  private static boolean isClosed(Offer offer) {
    return offer.option().choices().stream().filter(choice -> !Parts.isDigits(choice)).count() >= 2
        && offer.option().takesValue()
        && !CommandRole.soundsDestructive(List.of(offer.option().name().replace("format", "")));
  }

  /** A read-only call that takes the option and does not set it yet, or else the tool by itself. */
  private static Optional<Call> callFor(Behavior tool, Offer offer) {
    return tool.calls()
        .goodReads()
        .filter(call -> call.command().lineage().anyMatch(offer.command()::equals))
        .filter(call -> !offer.isSetIn(call.probe().args()))
        .findFirst()
        .or(
            () ->
                offer.command().isRoot()
                    ? Optional.of(tool.calls().of(tool.bare()))
                    : Optional.empty());
  }

  private static boolean isAboutTheValue(Run run, Offer offer) {
    String first = Quote.line(run.message());
    return run.text().contains(MADE_UP_VALUE)
        || (Symptoms.soundsLikeError(first)
            && !run.diagnosis().refuses(offer.option().name())
            && Words.kebab(first).contains(Words.kebab(offer.option().name())));
  }

  /** Choices read from prose may be partly wrong, so most of them will do. */
  private static boolean namesChoices(Run run, Offer offer) {
    String said = "-" + Words.kebab(run.text()) + "-";
    List<String> choices = offer.option().choices();
    long named =
        choices.stream().filter(choice -> said.contains("-" + Words.kebab(choice) + "-")).count();
    return (named >= 2 && named * 2 >= choices.size())
        || run.diagnosis().needs(Need.Choice.class).anyMatch(need -> need.values().size() > 1);
  }
}
