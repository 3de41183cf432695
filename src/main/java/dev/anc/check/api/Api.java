package dev.anc.check.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.probe.Isolation;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Json;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs that the checks of an API command line share. */
record Api(Behavior tool) {
  static final String NO_SANDBOX =
      "`api` was not run, since a dry run that is ignored would be a real request; declare a scenario for it, or "
          + Isolation.HOW_TO_GET_A_SANDBOX;

  private static final int SAMPLE = 4;

  /** Ids and examples become arguments, and Linux starts no program with one over 128 KiB. */
  static final int MAX_ID_LENGTH = 256;

  private static final int MAX_EXAMPLE_KIB = 32;

  static final String TOO_LARGE =
      "the examples are over "
          + MAX_EXAMPLE_KIB
          + " KiB, too large for an argument; print smaller ones";

  Run listing() {
    return tool.run(Probe.of("operations"));
  }

  /** The one JSON value that a successful run printed. */
  static Optional<JsonNode> json(Run run) {
    return run.succeeded() ? Json.parse(run.out()) : Optional.empty();
  }

  /** A fault for a run that gave no JSON. */
  static Outcome noJson(Run run) {
    return Outcome.noResult(run, "does not print JSON: " + Quote.of(run.out()));
  }

  static List<JsonNode> operationsIn(Run run) {
    return json(run).map(document -> document.path("operations")).filter(JsonNode::isArray).stream()
        .flatMap(JsonNode::valueStream)
        .toList();
  }

  List<JsonNode> operations() {
    return operationsIn(listing()).stream()
        .filter(operation -> operation.path("id").asText().matches("\\w[^\\x00]*"))
        .toList();
  }

  /** The operations whose id is short enough to pass as an argument. */
  List<JsonNode> callable() {
    return operations().stream()
        .filter(operation -> operation.path("id").asText().length() <= MAX_ID_LENGTH)
        .toList();
  }

  /** A few ids, spread over the list. */
  List<String> sample() {
    List<JsonNode> all = callable();
    int count = Math.min(SAMPLE, all.size());
    return IntStream.range(0, count)
        .mapToObj(
            i -> all.get(count == 1 ? 0 : i * (all.size() - 1) / (count - 1)).path("id").asText())
        .toList();
  }

  Run example(String id, String kind) {
    return tool.run(Probe.of("example", id, "--kind", kind));
  }

  /**
   * The example itself, which may stand under {@code result}; empty if it is null or there is none.
   */
  Optional<JsonNode> payload(String id, String kind) {
    return json(example(id, kind))
        .map(document -> document.has("result") ? document.get("result") : document)
        .filter(value -> !value.isNull());
  }

  /**
   * A dry run of each operation whose own examples fit in arguments. Only the sandbox makes that
   * safe.
   */
  List<Run> rehearse(List<String> ids) {
    return tool.runAll(
        ids.stream()
            .map(this::rehearsal)
            .filter(probe -> probe.args().stream().allMatch(Api::fits)));
  }

  private static boolean fits(String argument) {
    return argument.getBytes(StandardCharsets.UTF_8).length <= MAX_EXAMPLE_KIB * 1024;
  }

  private Probe rehearsal(String id) {
    List<String> args =
        new ArrayList<>(
            List.of("api", id, "--params", payload(id, "params").map(Json::compact).orElse("{}")));
    payload(id, "body").ifPresent(body -> args.addAll(List.of("--body", Json.compact(body))));
    return Probe.of(args).plus("--dry-run");
  }

  /** The read and write scenarios that call an operation. */
  List<Trial> declaredCalls() {
    return tool.trials().declared(Scenario.Kind.READ, Scenario.Kind.WRITE).stream()
        .filter(
            trial -> trial.probe().args().indexOf("api") == 0 && trial.probe().args().size() > 1)
        .toList();
  }

  /** Every text in a document, keys too. */
  static Stream<String> texts(JsonNode value) {
    Stream<String> keys = value.properties().stream().map(Map.Entry::getKey);
    return value.isTextual()
        ? Stream.of(value.asText())
        : Stream.concat(keys, value.valueStream().flatMap(Api::texts));
  }
}
