package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.evidence.Trial;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

final class RejectionListsChoices extends BehavioralCheck {
  private static final String MADE_UP_VALUE = Behavior.MADE_UP + "-value";
  private static final int MAX_TRIED = 3;
  private static final Pattern LISTS =
      Words.prose(
          "\\b(?:one of|choose from|valid \\w+ are|possible values)\\W{1,4}\\w[^\\n]{0,40}(?:,| or )");
  private static final Pattern UNKNOWN_OPTION =
      Words.prose("\\b(?:unknown|invalid|unrecogni[sz]ed) (?:flag|option):");

  RejectionListsChoices() {
    super(
        Rule.should("p4-valid-values-listed", "A rejected value comes with the valid ones")
            .covers("p4-should-enumerate-valid-set")
            .why(
                "With the list in the error, an agent's second try is right, and it need not read the help.")
            .how(
                "Gives a made-up value to up to three options with fixed choices, on read-only calls and on the tool itself. A rejection must name the choices, and a read scenario must not accept the value.")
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
    List<Run> listing = new ArrayList<>();
    List<Offer> tried =
        closed.stream()
            .filter(each -> each.command().isRoot() || readOf(tool, each).isPresent())
            .limit(MAX_TRIED)
            .toList();
    List<Run> runs = tool.runAll(tried.stream().map(offer -> withMadeUpValue(tool, offer)));
    for (int i = 0; i < tried.size(); i++) {
      Offer offer = tried.get(i);
      Run run = runs.get(i);
      if (run.succeeded()
          && readOf(tool, offer).filter(Trial::isDeclared).isPresent()
          && !namesChoices(run, offer)) {
        return Outcome.fault(
            run,
            "accepts a value that is not among " + Quote.list(offer.option().choices()),
            Repro.Show.EXIT_CODE);
      }
      // Any other failure, such as a missing operand, says nothing about the value.
      if (run.failed() && isAboutTheValue(run, offer)) {
        if (!namesChoices(run, offer)) {
          return Outcome.fault(
              run,
              "does not list "
                  + Quote.list(offer.option().choices())
                  + ": "
                  + Quote.of(run.message()),
              Repro.Show.OUTPUT);
        }
        listing.add(run);
      }
    }
    return listing.isEmpty()
        ? Outcome.unverified(
            "no rejection of a value was seen; declare a `read` scenario in .anc.toml for a command that takes "
                + closed.get(0).shown())
        : Outcome.observed("the choices are listed by " + Run.commands(listing));
  }

  private static Probe withMadeUpValue(Behavior tool, Offer offer) {
    List<String> words = offer.with(MADE_UP_VALUE);
    return readOf(tool, offer)
        .map(trial -> offer.placedIn(trial.probe(), words))
        .orElse(Probe.of(words));
  }

  private static boolean isClosed(Offer offer) {
    return offer.option().choices().stream().filter(choice -> !choice.matches("\\d+")).count() >= 2
        && offer.option().takesValue()
        && !CommandRole.soundsDestructive(List.of(offer.option().name().replace("format", "")));
  }

  private static Optional<Trial> readOf(Behavior tool, Offer offer) {
    return tool.trials().goodReads().stream()
        .map(TrialRun::trial)
        .filter(trial -> trial.command().lineage().anyMatch(offer.command()::equals))
        .filter(
            trial ->
                trial.probe().args().stream()
                    .noneMatch(arg -> offer.option().names().contains(arg.replaceFirst("=.*", ""))))
        .findFirst();
  }

  private static boolean isAboutTheValue(Run run, Offer offer) {
    String first = Quote.line(run.message());
    return run.text().contains(MADE_UP_VALUE)
        || (Symptoms.soundsLikeError(first)
            && !UNKNOWN_OPTION.matcher(first).find()
            && Words.kebab(first).contains(Words.kebab(offer.option().name())));
  }

  /** Choices read from prose may be partly wrong, so most of them will do. */
  private static boolean namesChoices(Run run, Offer offer) {
    String said = "-" + Words.kebab(run.text()) + "-";
    List<String> choices = offer.option().choices();
    long named =
        choices.stream().filter(choice -> said.contains("-" + Words.kebab(choice) + "-")).count();
    return (named >= 2 && named * 2 >= choices.size()) || LISTS.matcher(run.message()).find();
  }
}
