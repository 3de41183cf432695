package dev.anc.check.p7;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.OptionTrial;
import dev.anc.check.Outcome;
import dev.anc.check.Refusals;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.check.UnusualOptions;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class CanBeQuiet extends BehavioralCheck {
  CanBeQuiet() {
    super(
        Rule.must("p7-quiet", "Offers a quiet mode")
            .covers("p7-must-quiet")
            .why("Every line of chatter takes room in an agent's context.")
            .how(
                "Looks on every help page for a quiet or silent option, by name and description. A read-only call with it must print no more than without.")
            .blindSpot(
                "Whether all chatter goes. Without a read-only call, the option is taken at its word.")
            .fix(
                "Add `-q, --quiet`, accepted by every command, that leaves only data and errors. Give it a variable, named in its description.")
            .fix(
                Framework.PICOCLI,
                "`@Option(names = {\"-q\", \"--quiet\"}, scope = ScopeType.INHERIT, defaultValue = \"${env:TODO_QUIET:-false}\", fallbackValue = \"true\", description = \"Print only data and errors [env: TODO_QUIET]\") boolean quiet;`")
            .fix(Framework.CLAP, "`#[arg(short, long, global = true)] quiet: bool`")
            .fix(
                Framework.ARGPARSE,
                "`parser.add_argument(\"-q\", \"--quiet\", action=\"store_true\")`")
            .fix(Framework.CLICK, "`@click.option(\"-q\", \"--quiet\", is_flag=True)`")
            .fix(
                Framework.COBRA,
                "`rootCmd.PersistentFlags().BoolP(\"quiet\", \"q\", false, \"print only data and errors\")`")
            .fix(
                Framework.COMMANDER,
                "`program.option(\"-q, --quiet\", \"print only data and errors\")`"));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Optional<Offer> offered =
        tool.commands()
            .offer(OptionRole.QUIET)
            .or(() -> new UnusualOptions(tool).anywhere(OptionRole.QUIET));
    if (offered.isEmpty()) {
      return Outcome.notOffered("a quiet or silent option", tool.commands());
    }
    Stream<Call> reads = tool.calls().goodReads();
    return Refusals.among(tool, offered.stream())
        .orElseGet(
            () ->
                Survey.sampling(tool, reads, read -> judge(tool, read))
                    .outcome(
                        "no more output than without the option from",
                        () -> unseen(tool, offered.get())));
  }

  /** A name that does not say so is a guess, unless some other call prints less with it. */
  private static Outcome unseen(Behavior tool, Offer offer) {
    String offers = "help offers " + offer.shown() + "; no read-only call could be made with it";
    return new OptionTrial(tool, offer)
        .showing(
            offer.choosing("silent"),
            (without, with) -> OptionTrial.size(with) < OptionTrial.size(without))
        .map(run -> Outcome.observed("less output than without the option from " + run.command()))
        .orElse(
            OptionRole.QUIET.isNamed(offer.option().name())
                ? Outcome.declared(offers)
                : Outcome.inferred(offers));
  }

  private static Judgement judge(Behavior tool, Call read) {
    return read.command()
        .offer(OptionRole.QUIET)
        .filter(offer -> offer.option().arity() != HelpOption.Arity.REQUIRED)
        .map(offer -> tool.trials().runWith(read.trial(), offer, List.of(offer.option().name())))
        .filter(Run::succeeded)
        .map(
            run ->
                OptionTrial.size(run) > OptionTrial.size(read.run())
                    ? Fault.lacks(
                        "louder",
                        run,
                        "prints "
                            + OptionTrial.size(run)
                            + " characters, and "
                            + OptionTrial.size(read.run())
                            + " without the option",
                        Repro.Show.OUTPUT)
                    : Judgement.held(run))
        .orElse(Judgement.NOTHING);
  }
}
