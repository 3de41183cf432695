package dev.anc.explore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Ids;
import dev.anc.evidence.PreparedStep;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.probe.service.Lessons;
import dev.anc.probe.service.LessonsJson;
import dev.anc.text.Content;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import dev.anc.text.Tokens;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A call that worked, with its steps, as plain data that a scorecard can hold. */
final class Recipe {
  private static final int MAX_SIZE = 30_000;

  private Recipe() {}

  /**
   * Empty if it rests on something that a scorecard must not show: the project's files, or a
   * secret.
   */
  static Optional<JsonNode> of(Behavior tool, Draft draft) {
    List<Run> steps = tool.calls().before(draft.probe());
    boolean isOurs =
        Stream.concat(steps.stream().map(Run::probe), Stream.of(draft.probe()))
            .allMatch(
                probe ->
                    probe.files() == null
                        && probe.surroundings().home() == null
                        && !probe.sharesNetwork()
                        && probe.surroundings().files().values().stream()
                            .allMatch(content -> content.origin().isEmpty()));
    ObjectNode json = Json.object();
    steps.forEach(step -> json.withArrayProperty("steps").add(step(tool, step)));
    conditions(tool, draft.context().probe(), json);
    draft
        .context()
        .options()
        .forEach(
            (name, words) -> words.forEach(json.withObjectProperty("shared").putArray(name)::add));
    draft.operands().forEach(value -> json.withArrayProperty("operands").add(value(value)));
    draft
        .options()
        .forEach((name, value) -> json.withObjectProperty("options").set(name, value(value)));
    if (!draft.input().isEmpty()) {
      json.put("stdin", draft.input());
    }
    String text = Json.compact(json);
    return Optional.<JsonNode>of(json)
        .filter(recipe -> isOurs && text.length() <= MAX_SIZE && Tokens.masked(text).equals(text));
  }

  private static ObjectNode step(Behavior tool, Run step) {
    Probe probe = step.probe();
    ObjectNode json = Json.object();
    PreparedStep.of(probe)
        .ifPresentOrElse(
            prepared -> json.put("prepared", Spelling.kebab(prepared)),
            () -> probe.args().forEach(json.putArray("args")::add));
    conditions(tool, probe, json);
    if (!probe.input().isEmpty()) {
      json.put("stdin", probe.input());
    }
    if (probe.has(Surroundings.Trait.ANSWERED)) {
      json.put("answered", true);
    }
    Ids.printedBy(step).forEach(id -> json.withArrayProperty("ids").add(id));
    return json;
  }

  /** The config's variables are left out, since they come from the config again. */
  private static void conditions(Behavior tool, Probe probe, ObjectNode json) {
    probe
        .env()
        .forEach(
            (name, value) -> {
              if (!tool.configuredEnv().containsKey(name)) {
                json.withObjectProperty("env").put(name, value);
              }
            });
    files(probe.surroundings().files(), json);
    if (probe.backend() != null) {
      json.put("server", probe.backend().name());
    }
    if (probe.backend() instanceof Backend.Service service
        && !service.lessons().equals(Lessons.NONE)) {
      json.set("lessons", LessonsJson.write(service.lessons()));
    }
  }

  private static ObjectNode value(Value value) {
    ObjectNode json = Json.object().put("word", value.word());
    files(value.files(), json);
    return value.names() ? json.put("names", true) : json;
  }

  private static void files(Map<String, Content> files, ObjectNode json) {
    new TreeMap<>(files)
        .forEach(
            (path, content) ->
                json.withObjectProperty(content.isBinary() ? "binary_files" : "files")
                    .put(path, content.data()));
  }
}
