package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.NetworkUse;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.help.HelpVariable;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class NetworkCallsTimeOut extends BehavioralCheck {
  NetworkCallsTimeOut() {
    super(
        Rule.must("p6-network-timeout", "Network calls time out")
            .covers("p6-must-timeout-network")
            .why(
                "A server that accepts and never answers holds an agent for ever, unless the tool gives up.")
            .how(
                "A scenario whose backend stalls must end by itself, non-zero, within the probe timeout. Without one, a tool whose help shows network use must offer a timeout.")
            .blindSpot(
                "A built-in timeout that help does not show, or one longer than the probe timeout: pass a short one in the scenario.")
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
    List<Run> stalled = runs.stream().filter(run -> !run.seen().requests().isEmpty()).toList();
    for (Run run : stalled) {
      if (!run.failed()) {
        return Outcome.fault(
            run, run.ending() + " when the server never answers", Repro.Show.EXIT_CODE);
      }
    }
    if (!stalled.isEmpty()) {
      return Outcome.observed("gives up on a server that never answers: " + Run.commands(stalled));
    }
    if (!runs.isEmpty()) {
      return Outcome.unverified(
          "no request reached the stalled backend from "
              + runs.get(0).summary()
              + "; pass it `{backend}` in `args` or `env`");
    }
    Optional<String> sign = NetworkUse.sign(tool);
    if (sign.isEmpty()) {
      return Outcome.notApplicable("nothing shows that it uses the network");
    }
    CommandTree commands = tool.commands();
    return commands
        .offer(OptionRole.TIMEOUT)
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
                Outcome.declared("help offers " + shown + "; no scenario has a stalled backend"))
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
