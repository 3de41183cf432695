package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Intent;
import dev.anc.evidence.NetworkUse;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.help.HelpOption;
import dev.anc.help.HelpVariable;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class NetworkCallsTimeOut extends BehavioralCheck {
  private static final Pattern LIMITS_ANOTHER_WAIT = Words.prose("\\bwait|\\block|idle|poll");

  /** These limit only the start of a request, or count in units too long to try. */
  private static final Set<String> CANNOT_BE_TRIED =
      Words.set("connect connection dial minutes hours");

  NetworkCallsTimeOut() {
    super(
        Rule.must("p6-network-timeout", "Network calls time out")
            .covers("p6-must-timeout-network")
            .why(
                "A server that accepts and never answers holds an agent for ever, unless the tool gives up.")
            .how(
                "A scenario whose backend stalls must end by itself, non-zero, within `--probe-timeout`. So must each command that makes a request and has a timeout option, when that is set to a second. Otherwise a tool whose help or whose calls show network use must offer a timeout.")
            .blindSpot(
                "A built-in timeout that help does not show, or one longer than `--probe-timeout`: pass a short one in the scenario.")
            .fix(
                "Add `--timeout SECONDS` with a default, and apply it to the whole request, reading included. On expiry, exit non-zero with an error that names the option. Give the option a variable, and show that and the default in the help."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Stream<Probe> stalling =
        tool
            .trials()
            .declared(Scenario.Kind.READ, Scenario.Kind.WRITE, Scenario.Kind.ERROR)
            .stream()
            .map(Trial::probe)
            .filter(probe -> probe.backend() instanceof Backend.Stalls);
    List<Run> runs = tool.runAll(stalling);
    Stream<Call> requesting =
        tool.explored()
            .furthest()
            .filter(
                call ->
                    !call.run().seen().requests().isEmpty()
                        && !Intent.goesOn(call.command(), call.run()));
    return Survey.sampling(
            tool,
            Stream.concat(runs.stream().map(tool.calls()::of), requesting),
            call -> call.isMadeUp() ? withOwnTimeout(tool, call) : stalled(call.run()))
        .outcome("gives up on a server that never answers:", () -> byHelp(tool, runs));
  }

  private static Judgement stalled(Run run) {
    if (run.seen().requests().isEmpty()) {
      return Judgement.NOTHING;
    }
    return run.failed()
        ? Judgement.held(run)
        : Fault.breaks(
            "no-timeout",
            run,
            run.ending() + " when the server never answers",
            Repro.Show.EXIT_CODE);
  }

  /** A second request shows that the first was given up, and that the tool is trying again. */
  private static Judgement withOwnTimeout(Behavior tool, Call call) {
    Optional<Offer> offer =
        call.command()
            .offer(OptionRole.TIMEOUT)
            .filter(found -> found.option().takesValue() && limitsARequest(found.option()));
    return offer.stream()
        .flatMap(
            found ->
                Stream.of("1", "1s")
                    .map(
                        time ->
                            found.placedIn(
                                call.probe().withStandIn(new Backend.Stalls()), found.with(time))))
        .map(tool::run)
        .filter(run -> run.seen().requests().size() == 1 && !sendsTheValue(run, call.run()))
        .findFirst()
        .map(
            run ->
                run.stopped()
                    ? Fault.breaks(
                            "no-timeout",
                            run,
                            "does not keep its own timeout when the server never answers",
                            Repro.Show.EXIT_CODE)
                        .fix(
                            "Pass the value of the timeout option to every request, for reading as well as for connecting.")
                    : Judgement.held(run))
        .orElse(Judgement.NOTHING);
  }

  private static boolean limitsARequest(HelpOption option) {
    String said = option.name() + " " + option.description();
    return !LIMITS_ANOTHER_WAIT.matcher(said).find()
        && Collections.disjoint(Words.of(said), CANNOT_BE_TRIED);
  }

  /** A timeout that goes to the server limits something there, such as a job. */
  private static boolean sendsTheValue(Run with, Run without) {
    return mentionsATimeout(with) && !mentionsATimeout(without);
  }

  private static boolean mentionsATimeout(Run run) {
    return run.seen().requests().stream()
        .anyMatch(request -> Words.mayHold(request.target() + request.body(), "timeout"));
  }

  /** Whether a call has shown that the option is the server's, or that no request can have it. */
  private static boolean limitsNoRequest(Behavior tool, Offer offer) {
    List<Call> own =
        tool.explored()
            .furthest()
            .filter(call -> call.command().lineage().anyMatch(offer.command()::equals))
            .toList();
    return !offer.command().isRoot()
        && !own.isEmpty()
        && own.stream()
            .allMatch(
                call ->
                    call.run().ownRequests().isEmpty()
                        ? call.completed() && !call.run().seen().traces().triedNetwork()
                        : sendsTheValue(
                            tool.run(offer.placedIn(call.probe(), offer.on("1"))), call.run()));
  }

  /** An option that is about some other wait counts only if a silent server ends a call with it. */
  private static boolean stallsDespite(Behavior tool, Offer offer) {
    HelpOption option = offer.option();
    List<Call> requesting =
        tool.explored().furthest().filter(call -> !call.run().ownRequests().isEmpty()).toList();
    return !requesting.isEmpty()
        && LIMITS_ANOTHER_WAIT.matcher(option.name() + " " + option.description()).find()
        && requesting.stream()
            .filter(call -> call.command().lineage().anyMatch(offer.command()::equals))
            .limit(1)
            .flatMap(
                call ->
                    Stream.of("1", "1s")
                        .map(
                            time ->
                                offer.placedIn(
                                    call.probe().withStandIn(new Backend.Stalls()),
                                    offer.on(time))))
            .map(tool::run)
            .noneMatch(run -> !run.ownRequests().isEmpty() && !run.stopped());
  }

  private static Outcome byHelp(Behavior tool, List<Run> runs) {
    if (!runs.isEmpty()) {
      return Outcome.unverified(
          "no request reached the stalled backend from "
              + runs.get(0).summary()
              + "; pass it `{backend}` in `args` or `env`");
    }
    Optional<String> sign = NetworkUse.sign(tool);
    if (sign.isEmpty()) {
      return Outcome.noNetworkUse(tool);
    }
    CommandTree commands = tool.commands();
    return commands
        .offers()
        .filter(
            offer ->
                OptionRole.TIMEOUT.isPlayedBy(offer.option())
                    && !limitsNoRequest(tool, offer)
                    && !stallsDespite(tool, offer))
        .findFirst()
        .map(Offer::shown)
        .or(
            () ->
                commands
                    .all()
                    .flatMap(command -> command.page().variables().stream())
                    .map(HelpVariable::name)
                    .filter(OptionRole.TIMEOUT::isNamed)
                    .findFirst())
        .map(
            shown ->
                Outcome.inferred(
                    "help offers "
                        + shown
                        + "; no call could try it on a server that never answers"))
        .orElseGet(
            () ->
                Outcome.lacking(
                        "it uses the network ("
                            + sign.get()
                            + "), and there is no timeout option in "
                            + commands.extent(),
                        commands.root())
                    .inferred());
  }
}
