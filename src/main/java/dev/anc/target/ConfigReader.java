package dev.anc.target;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.spec.Profile;
import dev.anc.spec.Standard;
import dev.anc.text.Formats;
import dev.anc.text.InputException;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import dev.anc.text.TextFile;
import dev.anc.validation.JsonSchema;
import dev.anc.validation.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and validates an {@code .anc.toml}. */
public final class ConfigReader {
  private static final String BACKEND = "{backend}";

  private static final int MAX_VALUES = 50_000;
  private static final Pattern VALUE_START =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|'''.*?'''|\"(?:[^\"\\\\\n]++|\\\\.)*+\"?|'[^'\n]*+'?|#[^\n]*+|([=,\\[])");

  private final Path file;
  private final ConfigErrors errors;
  private final List<String> checkIds;

  private ConfigReader(Path file, String text, List<String> checkIds) {
    this.file = file;
    this.errors = new ConfigErrors(file, text);
    this.checkIds = checkIds;
  }

  /** {@code checkIds} are those that may be waived. */
  public static Config read(Path file, List<String> checkIds) {
    return read(file, checkIds, warning -> {});
  }

  /** The same, with a warning of text that may be garbled. */
  @Internal
  public static Config read(Path file, List<String> checkIds, Consumer<String> warn) {
    String text = TextFile.read(file, warn);
    ConfigReader reader = new ConfigReader(file, text, checkIds);
    reader.refuseIfCrowded(text);
    try {
      return reader.config(Formats.toml(text));
    } catch (IOException e) {
      throw reader.errors.syntax(e);
    }
  }

  /**
   * Parsing and validating take kilobytes for each value. Quoted text may be as long as it likes.
   */
  private void refuseIfCrowded(String text) {
    if (VALUE_START
        .matcher(text)
        .results()
        .filter(found -> found.group(1) != null)
        .skip(MAX_VALUES)
        .findAny()
        .isPresent()) {
      throw new InputException(
          InputException.Kind.CONFIG,
          file + " has more than the limit of 50,000 values",
          "Check that it is the right file, or declare fewer scenarios.");
    }
  }

  private Config config(JsonNode root) {
    // A misspelt key also shows as a missing one, and is the better thing to be told.
    Optional<Violation> violation =
        JsonSchema.bundled("config.schema.json").violations(root).stream()
            .min(Comparator.comparing(each -> !each.keyword().equals("additionalProperties")));
    if (violation.isPresent()) {
      throw errors.of(violation.get(), root);
    }
    JsonNode gate = root.path("gate");
    return new Config(
        file,
        root.path("name").textValue(),
        strings(root.path("command")),
        Spelling.constant(Profile.class, root.path("audit_profile").asText()).orElse(null),
        strings(root.path("conventions")),
        variables(root.path("env")),
        Stream.of(
                scenarios(root.path("scenario")),
                read(root, "json_probe"),
                read(root, "schema_command"))
            .flatMap(List::stream)
            .toList(),
        waivers(root.path("waive")),
        new Config.Gate(
            gate.path("fail_on").textValue(),
            gate.has("min_score") ? gate.get("min_score").asInt() : null,
            gate.path("baseline").textValue()),
        root.path("badge").path("base_url").textValue(),
        strings(root.path("visible")),
        new Config.Explore(
            root.at("/explore/enabled").asBoolean(true),
            strings(root.at("/explore/subcommands")),
            strings(root.at("/explore/exclude"))),
        Standard.of(root.path("standard").asText()),
        new Config.Vocabulary(
            words(root.at("/p2/schema_command")),
            strings(root.at("/p5/confirm_flags")),
            strings(root.at("/p5/not_destructive")),
            strings(root.at("/p6/domain_verbs"))),
        ServerReader.read(root, errors));
  }

  /** The read scenario that a key of {@code [p2]} stands for. */
  private static List<Scenario> read(JsonNode root, String key) {
    List<String> args = words(root.path("p2").path(key));
    return args.isEmpty()
        ? List.of()
        : List.of(
            new Scenario(
                key, Scenario.Kind.READ, args, null, null, Map.of(), null, null, List.of()));
  }

  private static List<String> words(JsonNode value) {
    return value.isTextual() ? List.of(value.asText().strip().split("\\s+", -1)) : strings(value);
  }

  private List<Scenario> scenarios(JsonNode tables) {
    List<Scenario> scenarios = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (JsonNode table : tables) {
      String pointer = "/scenario/" + scenarios.size();
      String name = table.path("name").asText();
      if (!names.add(name)) {
        throw errors.at(
            pointer + "/name",
            "two scenarios are named \"" + name + "\"",
            "Give each one a name of its own.");
      }
      if (!table.has("backend")
          && (Json.compact(table.path("args")) + Json.compact(table.path("env")))
              .contains(BACKEND)) {
        throw errors.at(
            pointer,
            "this scenario uses " + BACKEND + " and has no `backend`",
            "Add `backend = \"ok\"` to it.");
      }
      if (table.has("network") && !table.has("backend")) {
        throw errors.at(
            pointer + "/network",
            "this scenario has a `network` and no `backend`",
            "Add `backend = \"ok\"` to it, or remove `network`.");
      }
      scenarios.add(
          new Scenario(
              name,
              Spelling.constant(Scenario.Kind.class, table.path("kind").asText()).orElseThrow(),
              strings(table.path("args")),
              files(table, "files", pointer),
              table.path("stdin").textValue(),
              variables(table.path("env")),
              table.has("backend") ? table.get("backend").asText() : null,
              table.path("fixture").textValue(),
              strings(table.path("ignore_fields")),
              files(table, "home", pointer),
              table.path("network").asText().equals("private"),
              setUp(table)));
    }
    return List.copyOf(scenarios);
  }

  private static Scenario.SetUp setUp(JsonNode table) {
    return new Scenario.SetUp(
        variables(table.path("write")),
        strings(table.path("make_up")),
        table.path("git").asBoolean(),
        table.path("setup").valueStream().map(ConfigReader::step).toList());
  }

  private static Scenario.Step step(JsonNode entry) {
    return entry.isTextual()
        ? new Scenario.Step.Prepared(entry.asText())
        : new Scenario.Step.OfTheTool(
            strings(entry.isArray() ? entry : entry.path("answer")), entry.isObject());
  }

  private @Nullable Path files(JsonNode table, String key, String pointer) {
    if (!table.has(key)) {
      return null;
    }
    String relative = table.get(key).asText();
    Path path = file.toAbsolutePath().resolveSibling(relative).normalize();
    if (!Files.exists(path)) {
      throw errors.at(
          pointer + "/" + key,
          "`" + key + "` names " + relative + ", which does not exist",
          "Give a file or folder, relative to the config file.");
    }
    return path;
  }

  private Map<String, String> waivers(JsonNode tables) {
    Map<String, String> reasons = new HashMap<>();
    for (int i = 0; i < tables.size(); i++) {
      String id = tables.get(i).path("check").asText();
      if (!checkIds.contains(id)) {
        throw errors.at(
            "/waive/" + i + "/check",
            "there is no check `" + id + "`",
            ConfigErrors.suggestion(id, checkIds));
      }
      reasons.put(id, tables.get(i).path("reason").asText().strip());
    }
    return Map.copyOf(reasons);
  }

  private static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  private static Map<String, String> variables(JsonNode table) {
    return table.properties().stream()
        .collect(
            Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> entry.getValue().asText()));
  }
}
