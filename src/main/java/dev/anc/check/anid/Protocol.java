package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The runs that the ANID checks share. */
record Protocol(Behavior tool) {
  static final String EMIT_SPEC = "--emit-spec";
  static final String FORMAT = "--output-format";

  private static final int MAX_COMMANDS = 8;

  /** A run of {@code --emit-spec}, and the one JSON object that it printed, if it did. */
  record Spec(Run run, Optional<JsonNode> document) {}

  /** The root's specification; or, if it has none, those of the commands that are safe to ask. */
  List<Spec> specs() {
    Spec root = spec(Probe.of());
    if (root.document().isPresent()) {
      return List.of(root);
    }
    List<Spec> commands =
        calls().stream()
            .filter(trial -> !trial.command().isRoot())
            .map(trial -> spec(trial.probe()))
            .toList();
    return commands.stream().anyMatch(spec -> spec.document().isPresent())
            || (!commands.isEmpty() && tool.commands().root().page().option(EMIT_SPEC).isEmpty())
        ? commands
        : List.of(root);
  }

  /** The specification that speaks for a trial's command. */
  Optional<JsonNode> specOf(Trial trial) {
    Optional<JsonNode> own =
        trial.command().isRoot() ? Optional.empty() : spec(trial.probe()).document();
    return own.filter(Protocol::looksLikeASpec).or(() -> spec(Probe.of()).document());
  }

  /** An ignored option leaves the output as it is with a made-up one. */
  Spec spec(Probe call) {
    Run run = tool.run(call.plus(EMIT_SPEC));
    Optional<JsonNode> document =
        run.succeeded() ? Json.parse(run.out()).filter(JsonNode::isObject) : Optional.empty();
    return new Spec(
        run,
        document.filter(
            found ->
                looksLikeASpec(found)
                    || !tool.run(call.plus(Behavior.MADE_UP_OPTION)).out().equals(run.out())));
  }

  /** One safe call for each command: a scenario, or in the sandbox a read with made-up operands. */
  List<Trial> calls() {
    Map<Command, Trial> calls = new LinkedHashMap<>();
    tool.trials()
        .declared(Scenario.Kind.READ, Scenario.Kind.WRITE)
        .forEach(trial -> calls.putIfAbsent(trial.command(), trial));
    tool.trials().guessed().stream()
        .limit(MAX_COMMANDS)
        .forEach(trial -> calls.putIfAbsent(trial.command(), trial));
    return List.copyOf(calls.values());
  }

  /** The probe with the option that asks for NDJSON, where the command has one and lacks it. */
  Run inNdjson(Trial trial) {
    Optional<Offer> format =
        trial
            .command()
            .offer(FORMAT)
            .or(
                () ->
                    trial
                        .command()
                        .offer("--format")
                        .filter(
                            offer ->
                                offer.option().description().contains("ndjson")
                                    || offer.option().choices().contains("ndjson")));
    return format
        .filter(offer -> !choosesFormat(trial))
        .map(offer -> tool.trials().runWith(trial, offer, offer.with("ndjson")))
        .orElseGet(() -> tool.run(trial.probe()));
  }

  /** Whether some page of help lists the option. */
  static boolean isListed(CommandTree commands, String option) {
    return commands.all().anyMatch(command -> command.page().option(option).isPresent());
  }

  static boolean choosesFormat(Trial trial) {
    return trial.probe().args().stream()
        .anyMatch(arg -> arg.matches("--(?:output-)?format(?:=.*)?|--(?:nd)?jsonl?"));
  }

  /** The read-only calls that ought to print records. Help and pages for agents are exempt. */
  List<Trial> reads() {
    return tool.trials().goodReads().stream()
        .map(TrialRun::trial)
        .filter(trial -> !trial.isDocumentation() && !trial.probe().args().contains(EMIT_SPEC))
        .toList();
  }

  /** Those runs in NDJSON. A scenario that asks for another format is left out. */
  List<TrialRun> ndjsonReads() {
    return reads().stream()
        .filter(
            trial ->
                !choosesFormat(trial)
                    || String.join(" ", trial.probe().args()).matches(".*(?:ndjson|jsonl).*"))
        .map(trial -> new TrialRun(trial, inNdjson(trial)))
        .toList();
  }

  /** A made-up option if it is rejected, then the error scenarios, all in NDJSON. */
  List<Run> failures() {
    Probe call =
        ndjsonReads().stream()
            .findFirst()
            .map(read -> read.run().probe())
            .orElseGet(this::topInNdjson);
    Stream<Run> usage = Stream.of(tool.run(call.plus(Behavior.MADE_UP_OPTION))).filter(Run::failed);
    List<Run> runs =
        Stream.concat(
                usage, tool.trials().declared(Scenario.Kind.ERROR).stream().map(this::inNdjson))
            .toList();
    // A tool that ignores unknown options may still refuse an unknown command or a missing operand.
    return runs.isEmpty() ? tool.failures().stream().filter(Run::failed).toList() : runs;
  }

  /** The error object on a run's stderr: the last one, since a log may come before it. */
  static Optional<JsonNode> errorOf(Run run) {
    List<JsonNode> values = JsonRuns.valuesIn(run.err());
    return values.stream()
        .filter(value -> value.has("error_code"))
        .reduce((first, last) -> last)
        .or(() -> values.stream().reduce((first, last) -> last));
  }

  private Probe topInNdjson() {
    return tool.commands()
        .root()
        .offer(FORMAT)
        .map(offer -> Probe.of(offer.with("ndjson")))
        .orElseGet(Probe::of);
  }

  private static boolean looksLikeASpec(JsonNode document) {
    return Stream.of("input_schema", "output_schema", "args").anyMatch(document::has);
  }
}
