package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Completions;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Backend;
import dev.anc.probe.Isolation;
import dev.anc.probe.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class BasicsNeedNoSetUp extends BehavioralCheck {

  BasicsNeedNoSetUp() {
    super(
        Rule.should("p6-tier-gating", "Help, version and completions need no set-up")
            .covers("p6-should-tier-gating")
            .why(
                "An agent learns how to set a tool up from its help, so help must work before that.")
            .how(
                "Runs help, version and completions with an empty home, none of the config's variables and, in the sandbox, no network. None may fail for want of these. When exploring, help and version must also end while a server never answers.")
            .blindSpot("Config in system folders, which stay readable.")
            .fix(
                "Handle help, version and completions first. Load config and credentials, and use the network, only in the commands that need them."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Probe> basics = new ArrayList<>(List.of(Probe.of("--help"), Probe.of("--version")));
    if (tool.asHelp(tool.topPageRun(), List.of()).isHelp()) {
      List<Run> attempts =
          Completions.offeredBy(tool.commands())
              .map(offered -> offered.attempts(tool))
              .orElse(List.of());
      attempts.stream()
          .filter(Completions::isScript)
          .findFirst()
          .or(() -> attempts.stream().findFirst())
          .ifPresent(run -> basics.add(Probe.of(run.probe().args())));
    }
    List<Run> working = new ArrayList<>();
    for (Probe probe : basics) {
      Run run = tool.runUnconfigured(probe);
      if (run.succeeded()) {
        working.add(run);
      } else if (tool.run(probe).succeeded()
          || (Symptoms.wantsSetUp(run) && !tool.asHelp(run, List.of()).isHelp())) {
        return Outcome.fault(run, "needs set-up: it " + run.outcome(), Repro.Show.EXIT_CODE);
      }
    }
    Optional<Outcome> waiting =
        Survey.of(tool, helpAndVersion(tool), call -> withSilentServer(tool, call)).miss();
    if (waiting.isPresent()) {
      return waiting.get();
    }
    if (working.isEmpty()) {
      return Outcome.unverified("neither `--help` nor `--version` succeeds; see p3-help");
    }
    return tool.sandboxed()
        ? Outcome.observed("an empty home and no network are enough for " + Run.commands(working))
        : Outcome.unverified(
            "an empty home is enough, but the network was not cut; "
                + Isolation.HOW_TO_GET_A_SANDBOX);
  }

  private static Stream<Call> helpAndVersion(Behavior tool) {
    Stream<Call> options =
        tool.explored().given().stream()
            .filter(call -> call.aim() == Call.Aim.BASIC && !call.probe().args().isEmpty());
    return Stream.concat(
        options,
        tool.explored().furthest().filter(call -> call.probe().args().equals(List.of("version"))));
  }

  private static Judgement withSilentServer(Behavior tool, Call call) {
    if (!call.run().seen().traces().triedNetwork() || !tool.hasStandIn()) {
      return Judgement.NOTHING;
    }
    Run run =
        call.run().stopped()
            ? call.run()
            : tool.run(call.probe().withStandIn(new Backend.Stalls()));
    return run.stopped()
        ? Fault.breaks("stalls", run, "waits for a server that never answers", Repro.Show.EXIT_CODE)
            .fix(
                "Print help and version without the network. Give a check for updates a time limit of about a second, or a command of its own.")
        : Judgement.held(run);
  }
}
