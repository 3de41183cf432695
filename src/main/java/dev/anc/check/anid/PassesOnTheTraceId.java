package dev.anc.check.anid;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.Optional;

final class PassesOnTheTraceId extends ProtocolCheck {
  PassesOnTheTraceId() {
    super(
        Rule.must("anid-trace-id", "AGENT_TRACE_ID is passed on")
            .why("The id ties a call, and what it caused on a server, to the agent's task.")
            .how(
                "Puts a marker in AGENT_TRACE_ID for the scenarios and failures. It must show in some output or in a request to the backend.")
            .blindSpot("Log files, and requests to other servers.")
            .fix(
                "Read AGENT_TRACE_ID. Put it in errors and records as `trace_id`, and send it with each request in a header such as `X-Trace-Id`."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    MarkedRuns marked = MarkedRuns.of(tool, protocol, "AGENT_TRACE_ID", "anc0trace0marker05d21c7");
    Optional<Run> printing = marked.printingIt();
    if (printing.isPresent()) {
      return Outcome.observed("the id is in the output of " + printing.get().command());
    }
    if (marked.calling().isEmpty()) {
      return Outcome.unverified(
          "the id is in no output, and no request was seen; declare a scenario with a `backend` in .anc.toml");
    }
    return marked.calling().stream()
        .filter(
            run ->
                run.seen().requests().stream()
                    .anyMatch(request -> request.carries(marked.marker())))
        .findFirst()
        .map(run -> Outcome.observed("the id reaches the backend from " + run.command()))
        .orElseGet(
            () ->
                Outcome.fault(
                    marked.calling().get(0),
                    "puts the id neither in its output nor in its request",
                    Repro.Show.OUTPUT));
  }
}
