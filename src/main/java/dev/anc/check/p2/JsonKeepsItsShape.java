package dev.anc.check.p2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.sequence.Links;
import dev.anc.sequence.Read;
import dev.anc.text.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class JsonKeepsItsShape extends ExploringCheck {
  JsonKeepsItsShape() {
    super(
        Rule.should("p2-stable-shape", "JSON keeps its types")
            .why(
                "An agent writes its `jq` line against the output that it saw first. `null` in the place of `[]` breaks that line on the day that the list is empty.")
            .how(
                "Runs each read in JSON with its records and with none, and compares the types at each path. A planted record is also read through two commands, whose common fields must have the same types.")
            .blindSpot(
                "Reads that have no data here. A field may be absent, and anything but a list may be `null`.")
            .fix(
                "Print `[]` for an empty list, and build the JSON of one kind of record in one place.")
            .fix(Framework.COBRA, "A nil slice is encoded as `null`; start with `make([]T, 0)`."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Links links = new Links(tool);
    return Survey.learning(
            tool,
            explored.working().filter(Call::isRead),
            read -> List.of(Read.of(tool, read)),
            (read, call) -> withNoData(tool, read, call))
        .and(
            Survey.learning(
                tool,
                explored.working().filter(Call::isRead),
                read -> SameRecord.of(links, read),
                (views, call) -> views.judge(call)))
        .outcome(
            "the types stay the same in",
            () ->
                tool.json().exists()
                    ? Outcome.unverified(
                        "no read printed JSON both with data and without; declare a `write` and a `read` scenario in .anc.toml")
                    : noSubject(explored, "JSON output"));
  }

  private static Judgement withNoData(Behavior tool, Read read, Call call) {
    Run full = tool.run(call.probe().withArgs(read.best().args()));
    Optional<JsonNode> data =
        Json.parse(full.out()).filter(value -> full.succeeded() && value.isContainerNode());
    return data.stream()
        .flatMap(
            value ->
                emptier(tool, full)
                    .map(tool::run)
                    .filter(
                        run ->
                            run.succeeded()
                                && !run.diagnosis().hidesAFailure()
                                && !run.out().equals(full.out()))
                    .flatMap(
                        run ->
                            Json.parse(run.out()).map(other -> judge(value, other, run)).stream()))
        .findFirst()
        .orElse(Judgement.NOTHING);
  }

  /**
   * The call with a server whose lists are empty, or before its steps: all of them, then all but
   * the first.
   */
  private static Stream<Probe> emptier(Behavior tool, Run full) {
    if (!full.ownRequests().isEmpty()) {
      return Stream.of(full.probe().withStandIn(new Backend.EmptyList()))
          .filter(
              probe ->
                  full.ownExchanges().stream()
                      .allMatch(each -> each.body().stripLeading().startsWith("[")));
    }
    return tool.calls().before(full.probe()).stream()
        .limit(2)
        .map(
            step ->
                full.probe()
                    .in(full.probe().surroundings().from(step.probe().surroundings().start())));
  }

  private static Judgement judge(JsonNode full, JsonNode empty, Run run) {
    return Types.firstChange(full, empty)
        .<Judgement>map(
            change ->
                Fault.breaks(
                    "type-changes",
                    run,
                    "prints "
                        + change.path()
                        + " as "
                        + change.second()
                        + " when there is no data, and as "
                        + change.first()
                        + " when there is",
                    Repro.Show.OUTPUT))
        .orElse(Judgement.held(run));
  }
}
