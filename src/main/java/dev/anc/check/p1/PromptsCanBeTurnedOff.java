package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.CommandFacts;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Refusals;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import dev.anc.probe.Probe;
import dev.anc.text.Printable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class PromptsCanBeTurnedOff extends BehavioralCheck {
  /**
   * Such an option promises no question at all, where {@code --yes} answers only those that a yes
   * can.
   */
  private static final Pattern NEVER_ASKS =
      Pattern.compile("no-(?:input|prompts?|interactive|interaction)|non-?interactive|unattended");

  PromptsCanBeTurnedOff() {
    super(
        Rule.must("p1-flag-existence", "An option turns prompts off")
            .covers("p1-must-no-interactive")
            .why("An agent cannot always control its terminal, but it can always pass an option.")
            .how(
                "Runs the tool with no arguments, each command and each scenario, with and without a terminal, and watches for a question. If one asks, its help must offer a way not to be asked. When exploring, the command is then called with that option, and must not ask.")
            .blindSpot("Prompts in commands that could not be made to run.")
            .fix(
                "Add `--no-input` (never ask; fail if an answer is needed) and, for confirmations, `--yes`. List them in the help."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Stream<Call> explored =
        tool.explored().calls().stream()
            .filter(Prompts::isUnattended)
            .filter(
                call ->
                    Prompts.of(call.run()).isPresent()
                        || (call.equals(tool.explored().best().get(call.command()))
                            && call.passedTheParser()));
    Stream<Call> given =
        tool.explored().given().stream()
            .filter(call -> call.aim() == Call.Aim.DECLARED || call.probe().args().isEmpty());
    Survey tried =
        Survey.of(
            tool,
            Stream.concat(given, explored),
            call -> judge(tool, call, (asking, offer) -> withOption(tool, asking, offer)));
    Survey offered =
        Survey.of(
            tool,
            Stream.concat(Stream.of(tool.calls().of(tool.bare())), Prompts.declared(tool)),
            call -> judge(tool, call, (asking, offer) -> Judgement.held(asking.run())));
    Survey both = tried.and(offered);
    return both.outcome(
        () ->
            tried.held().isEmpty()
                ? byHelp(tool, offered.held().get(0))
                : Outcome.observed(
                    "an option stops the question in " + tried.held().get(0).command()),
        () -> noneAsked(tool));
  }

  /** That no run asked proves nothing about a command that was not run. */
  private static Outcome noneAsked(Behavior tool) {
    CommandTree commands = tool.commands();
    boolean someAsked =
        tool.explored().calls().stream().anyMatch(call -> Prompts.of(call.run()).isPresent());
    Optional<Offer> offered = commands.offer(OptionRole.NO_PROMPT).filter(offer -> !someAsked);
    if (offered.isPresent()) {
      return Outcome.declared(
          "help offers " + offered.get().shown() + "; no run was seen to prompt");
    }
    List<Command> untried =
        commands
            .subcommands()
            .filter(
                command ->
                    command.isLeaf()
                        && tool.judges(command)
                        && mayAskAPerson(command)
                        && !new CommandFacts(tool).hasRun(command))
            .toList();
    return untried.isEmpty()
        ? Outcome.notApplicable("no run was seen to prompt")
        : Outcome.unverified(
            "no run showed whether "
                + Command.list(untried)
                + " can be kept from asking; declare a scenario for "
                + (untried.size() == 1 ? "it" : "them")
                + " in .anc.toml");
  }

  private static Outcome byHelp(Behavior tool, Run run) {
    return Outcome.declared(
        run.command()
            + " prompts, and help offers "
            + offer(tool.calls().commandOf(run)).orElseThrow().shown());
  }

  private static Optional<Offer> offer(Command command) {
    return command.offer(OptionRole.NO_PROMPT).or(() -> command.offer(OptionRole.FORCE));
  }

  /** {@code withOffer} judges a call that asks, and whose help offers a way not to be asked. */
  private static Judgement judge(
      Behavior tool, Call call, BiFunction<Call, Offer, Judgement> withOffer) {
    Optional<Run> asking = asking(tool, call);
    if (asking.isEmpty()) {
      return Judgement.NOTHING;
    }
    Run run = asking.get();
    Optional<Offer> offer = offer(call.command());
    if (offer.isEmpty()) {
      boolean wasAnswered =
          call.isMadeUp()
              && !asksYesOrNo(run)
              && !isTheFurthest(tool, call)
              && call.command().ownOffers().anyMatch(own -> own.option().takesValue());
      return wasAnswered
          ? Judgement.NOTHING
          : Fault.lacks(
              Fault.QUESTION,
              run,
              "asks "
                  + Prompts.of(run).orElseThrow()
                  + ", and its help has no option that turns prompts off",
              Repro.Show.OUTPUT);
    }
    return withOffer.apply(call.with(run), offer.get());
  }

  private static boolean asksYesOrNo(Run run) {
    return run.diagnosis().question().filter(Need.Answer::yesOrNo).isPresent();
  }

  /** By its arguments, since the run that confirms a fault is another one. */
  private static boolean isTheFurthest(Behavior tool, Call call) {
    Call best = tool.explored().best().get(call.command());
    return best != null && best.probe().args().equals(call.probe().args());
  }

  private static Optional<Run> asking(Behavior tool, Call call) {
    if (Prompts.of(call.run()).isPresent()) {
      return Optional.of(call.run());
    }
    Probe probe = call.probe();
    if (call.run().stopped()
        || probe.stdin() != Probe.Stdin.NULL
        || probe.args().contains("-")
        || (call.isMadeUp() && !mayAskAPerson(call.command()))) {
      return Optional.empty();
    }
    return Optional.of(tool.run(probe.onTerminal()))
        .filter(run -> run.stopped() && Prompts.of(run).isPresent());
  }

  private static boolean mayAskAPerson(Command command) {
    return CommandRole.WRITE.isPlayedBy(command)
        || CommandRole.SIGN_IN.isPlayedBy(command)
        || offer(command).filter(found -> found.command().equals(command)).isPresent();
  }

  private static Judgement withOption(Behavior tool, Call asking, Offer offer) {
    HelpOption option = offer.option();
    boolean isGiven = asking.probe().args().stream().anyMatch(option.names()::contains);
    Run run =
        isGiven ? asking.run() : tool.run(offer.placedIn(asking.probe(), List.of(option.name())));
    Optional<String> question = Prompts.of(run);
    if (question.isEmpty()) {
      if (!run.diagnosis().refuses(option.name())) {
        return Judgement.held(run);
      }
      return offer.isPromisedFor(asking.command()) ? Refusals.refused(run) : Judgement.NOTHING;
    }
    boolean promisesOtherwise =
        option.isNamed(NEVER_ASKS) || (OptionRole.NO_PROMPT.isPlayedBy(option) && asksYesOrNo(run));
    return promisesOtherwise
        ? Fault.breaks("still-asks", run, "still asks " + question.get(), Repro.Show.OUTPUT)
            .fix(
                "Test `"
                    + Printable.cut(option.name(), 40)
                    + "` before every question of this command, best in the one function that asks.")
        : Judgement.NOTHING;
  }
}
