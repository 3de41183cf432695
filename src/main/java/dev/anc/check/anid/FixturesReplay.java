package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.anc.check.Check;
import dev.anc.check.Confidence;
import dev.anc.check.Layer;
import dev.anc.check.Location;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Fixture;
import dev.anc.evidence.Fixtures;
import dev.anc.evidence.JsonDifference;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import dev.anc.target.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

final class FixturesReplay extends Check {
  FixturesReplay() {
    super(
        Layer.BEHAVIORAL,
        Rule.must("anid-fixtures-replay", "The tool produces its fixtures")
            .why("A fixture that the tool no longer produces is a contract that it has broken.")
            .how(
                """
                Runs the scenario that names each fixture. Records must be equal and in order, `ignore_fields`
                aside; errors must match on code and severity; `--emit-spec` must say all that introspection.yaml does.""")
            .blindSpot("The messages and hints of errors.")
            .fix(
                "If the tool is right, save its output as the fixture again. If a field rightly varies, list it in the scenario's `ignore_fields`."));
  }

  @Override
  public Outcome judge(Evidence evidence) {
    Behavior tool = evidence.startedBehavior();
    Protocol protocol = new Protocol(tool);
    Map<String, List<Trial>> naming = new TreeMap<>();
    for (Trial trial :
        tool.trials().declared(Scenario.Kind.READ, Scenario.Kind.WRITE, Scenario.Kind.ERROR)) {
      trial
          .fixture()
          .ifPresent(
              name ->
                  naming
                      .computeIfAbsent(
                          name.substring(name.lastIndexOf('/') + 1), key -> new ArrayList<>())
                      .add(trial));
    }
    FixtureNames.present(evidence.fixtures())
        .forEach(fixture -> naming.putIfAbsent(fixture.name(), List.of()));
    if (naming.isEmpty()) {
      return Outcome.notApplicable("there is no fixture in " + Fixtures.FOLDER);
    }
    List<String> obstacles = new ArrayList<>();
    for (Map.Entry<String, List<Trial>> named : naming.entrySet()) {
      Optional<Fixture> fixture = evidence.fixtures().named(named.getKey());
      boolean isSpec = named.getKey().equals(FixtureNames.INTROSPECTION);
      if (fixture.isEmpty() || fixture.get().flaw().isPresent()) {
        obstacles.add(
            named.getKey()
                + (fixture.isEmpty()
                    ? " is not in " + Fixtures.FOLDER
                    : " cannot be read; see anid-fixtures-valid"));
      } else if (!isSpec && named.getValue().isEmpty()) {
        obstacles.add("no scenario has `fixture = \"" + named.getKey() + "\"`");
      } else {
        Optional<Outcome> miss =
            isSpec
                ? replaySpec(fixture.get(), named.getValue(), protocol)
                : named.getValue().stream()
                    .flatMap(
                        trial -> replay(fixture.get(), trial, protocol.inNdjson(trial)).stream())
                    .findFirst();
        if (miss.isPresent()) {
          return miss.get();
        }
      }
    }
    return obstacles.isEmpty()
        ? Outcome.observed("the tool produces " + Quote.list(naming.keySet()))
        : Outcome.unverified(Quote.list(obstacles));
  }

  /** Of several commands' specifications, the fixture speaks for the one with its name. */
  private static Optional<Outcome> replaySpec(
      Fixture fixture, List<Trial> trials, Protocol protocol) {
    Fixture.Entry entry = fixture.entries().get(0);
    List<Protocol.Spec> specs =
        trials.isEmpty()
            ? Stream.concat(
                    protocol.specs().stream(),
                    protocol.calls().stream().map(call -> protocol.spec(call.probe())))
                .toList()
            : List.of(protocol.spec(trials.get(0).without(Protocol.EMIT_SPEC).probe()));
    Protocol.Spec spec =
        specs.stream()
            .filter(
                each ->
                    each.document()
                        .filter(found -> nameOf(found).equals(nameOf(entry.value())))
                        .isPresent())
            .findFirst()
            .orElse(specs.get(0));
    if (spec.document().isEmpty()) {
      return Optional.of(miss(spec.run(), fixture, 1, "it prints no specification"));
    }
    List<String> ignored = trials.isEmpty() ? List.of() : trials.get(0).ignoredFields();
    return JsonDifference.between(entry.value(), spec.document().get(), ignored, true)
        .map(
            found ->
                miss(
                    spec.run(), fixture, fixture.lineOf(entry, found.pointer()), found.describe()));
  }

  private static String nameOf(JsonNode spec) {
    return spec.path("command").asText(spec.path("name").asText());
  }

  private static Optional<Outcome> replay(Fixture fixture, Trial trial, Run run) {
    if (fixture.path().endsWith(".ndjson")) {
      return replayRecords(fixture, trial, run);
    }
    Fixture.Entry entry = fixture.entries().get(0);
    Optional<JsonNode> error = Protocol.errorOf(run).filter(found -> run.failed());
    if (error.isEmpty()) {
      return Optional.of(
          miss(run, fixture, 1, "it " + run.ending() + " with no JSON error on stderr"));
    }
    return Stream.of("error_code", "severity")
        .filter(field -> !entry.value().path(field).equals(error.get().path(field)))
        .findFirst()
        .map(
            field ->
                miss(
                    run,
                    fixture,
                    fixture.lineOf(entry, "/" + field),
                    new JsonDifference(
                            "/" + field, entry.value().path(field), error.get().path(field))
                        .describe()));
  }

  private static Optional<Outcome> replayRecords(Fixture fixture, Trial trial, Run run) {
    Optional<String> unusable =
        run.succeeded() ? Ndjson.flaw(run.out()) : Optional.of("it " + run.outcome());
    if (unusable.isPresent()) {
      return Optional.of(miss(run, fixture, 1, unusable.get()));
    }
    List<JsonNode> records = Ndjson.records(run);
    List<Fixture.Entry> entries = fixture.entries();
    for (int i = 0; i < Math.max(entries.size(), records.size()); i++) {
      JsonNode none = JsonNodeFactory.instance.missingNode();
      Optional<JsonDifference> difference =
          JsonDifference.between(
              i < entries.size() ? entries.get(i).value() : none,
              i < records.size() ? records.get(i) : none,
              trial.ignoredFields(),
              false);
      if (difference.isPresent()) {
        return Optional.of(
            miss(
                run,
                fixture,
                entries.get(Math.min(i, entries.size() - 1)).line(),
                "record " + (i + 1) + " " + difference.get().describe()));
      }
    }
    return Optional.empty();
  }

  private static Outcome miss(Run run, Fixture fixture, int line, String difference) {
    return new Outcome.Missed(
        run.command() + " does not produce " + fixture.name() + ": " + difference,
        Confidence.HIGH,
        run.repro(Repro.Show.OUTPUT),
        List.of(new Location(fixture.path(), line, 1, fixture.line(line))));
  }
}
