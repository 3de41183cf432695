package dev.anc.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far exploring got, as JSON and back. */
final class ExploredJson {
  private ExploredJson() {}

  static ObjectNode write(Explored explored, SchemaVersion version) {
    ObjectNode json =
        Json.object()
            .put("commands", explored.commands())
            .put("called", explored.called())
            .put("succeeded", explored.succeeded());
    explored.notEnded().forEach(json.putArray("not_ended")::add);
    explored.notReached().forEach(json.putArray("not_reached")::add);
    if (version == SchemaVersion.V1_2) {
      explored.outcomes().stream().map(ExploredJson::write).forEach(json.putArray("outcomes")::add);
    }
    return json;
  }

  private static ObjectNode write(CommandOutcome outcome) {
    CommandNeed need = outcome.need();
    ObjectNode json =
        Json.object()
            .put("command", outcome.command())
            .put("worked", outcome.worked())
            .put("progress", outcome.progress())
            .put("proof", outcome.proof())
            .put("need", need == null ? null : Spelling.kebab(need))
            .put("name", outcome.name().isEmpty() ? null : outcome.name())
            .put("config", outcome.config().orElse(null))
            .put("seen", outcome.seen())
            .put("exit_code", outcome.exitCode());
    outcome.steps().forEach(json.putArray("steps")::add);
    return json;
  }

  static @Nullable Explored read(JsonNode json) {
    return json.isObject()
        ? new Explored(
            json.path("commands").asInt(),
            json.path("called").asInt(),
            json.path("succeeded").asInt(),
            texts(json.path("not_ended")),
            texts(json.path("not_reached")),
            json.path("outcomes").valueStream().map(ExploredJson::outcome).toList())
        : null;
  }

  private static CommandOutcome outcome(JsonNode json) {
    return new CommandOutcome(
        json.path("command").asText(),
        json.path("progress").asText(),
        json.path("proof").textValue(),
        json.path("worked").asBoolean()
            ? null
            : Spelling.constant(CommandNeed.class, json.path("need").asText())
                .orElse(CommandNeed.UNKNOWN),
        json.path("name").asText(""),
        json.path("seen").asText(""),
        json.path("exit_code").isInt() ? json.get("exit_code").asInt() : null,
        texts(json.path("steps")));
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
