package dev.anc.explore;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Ids;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.PreparedStep;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import dev.anc.probe.service.LessonsJson;
import dev.anc.text.Content;
import dev.anc.text.Spelling;
import dev.anc.text.Words;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries the {@link Recipe}s of a baseline. That is data from a pull request, so all that it can
 * cause is calls of the tool and anc's own prepared steps, with files in the probe's folders and a
 * server in a private network.
 */
record SavedCalls(Behavior tool, Caller caller, Controls controls, Map<String, JsonNode> recipes) {
  private static final int MAX_STEPS = 30;

  /** Its settings can name programs, and the prepared steps run it. */
  private static final Set<String> OF_GIT = Words.set(".git .gitconfig git");

  /** These would make a runtime load other code. */
  private static final List<String> RUNTIMES =
      List.of("node", "python", "perl", "ruby", "jdk", "classpath", "gconv", "dotnet", "npm");

  /** Empty if it has none, it is not allowed, or one of its steps fails. */
  Optional<Solution> of(Command command) {
    try {
      return Optional.ofNullable(recipes.get(command.words()))
          .flatMap(recipe -> draft(command, recipe))
          .filter(
              draft ->
                  tool.commands().commandOf(draft.probe().args()).equals(command)
                      && isAllowed(draft.probe())
                      && !caller.lacksAServer(draft))
          .flatMap(
              draft ->
                  caller
                      .call(draft, Call.Aim.WORK)
                      .map(call -> new Solution(draft, controls.assessed(draft, call))));
    } catch (IllegalArgumentException | MissingEvidence unusable) {
      return Optional.empty();
    }
  }

  private Optional<Draft> draft(Command command, JsonNode recipe) {
    Map<String, String> renamed = new HashMap<>();
    UnaryOperator<String> word = old -> renamed.getOrDefault(old, old);
    Snapshot state = null;
    for (JsonNode step : recipe.path("steps").valueStream().limit(MAX_STEPS).toList()) {
      Optional<Run> run =
          step(step, state, word)
              .filter(this::isAllowed)
              .flatMap(probe -> caller.extra(probe.with(Surroundings.Trait.KEPT)));
      state = run.map(made -> made.seen().traces().kept()).orElse(null);
      if (state == null) {
        return Optional.empty();
      }
      List<String> old = texts(step.path("ids"));
      List<String> fresh = Ids.printedBy(run.orElseThrow());
      IntStream.range(0, Math.min(old.size(), fresh.size()))
          .forEach(i -> renamed.putIfAbsent(old.get(i), fresh.get(i)));
    }
    Map<String, List<String>> shared = new TreeMap<>();
    recipe
        .path("shared")
        .properties()
        .forEach(each -> shared.put(each.getKey(), texts(each.getValue())));
    Map<String, Value> options = new TreeMap<>();
    recipe
        .path("options")
        .properties()
        .forEach(each -> options.put(each.getKey(), value(each.getValue(), word)));
    return Optional.of(
        new Draft(
            command,
            new Context(under(Probe.of(), recipe, state), shared),
            recipe.path("operands").valueStream().map(each -> value(each, word)).toList(),
            options,
            recipe.path("stdin").asText("")));
  }

  private static Optional<Probe> step(
      JsonNode json, @Nullable Snapshot state, UnaryOperator<String> word) {
    Optional<Probe> plain =
        json.has("prepared")
            ? Spelling.constant(PreparedStep.class, json.path("prepared").asText())
                .map(PreparedStep::probe)
            : Optional.of(Probe.of(texts(json.path("args")).stream().map(word).toList()));
    return plain
        .map(probe -> under(probe, json, state))
        .map(probe -> json.has("stdin") ? probe.withInput(json.path("stdin").asText()) : probe)
        .map(
            probe ->
                json.has("answered")
                    ? probe.onTerminal().with(Surroundings.Trait.ANSWERED)
                    : probe);
  }

  private static Probe under(Probe probe, JsonNode json, @Nullable Snapshot state) {
    Map<String, String> env = new HashMap<>();
    json.path("env").properties().forEach(each -> env.put(each.getKey(), each.getValue().asText()));
    Backend server = json.has("server") ? Backend.named(json.path("server").asText()) : null;
    return probe
        .withEnv(env)
        .in(probe.surroundings().from(state).withFiles(files(json)))
        .withStandIn(
            server instanceof Backend.Service service
                ? service.with(LessonsJson.read(json.path("lessons")))
                : server);
  }

  private boolean isAllowed(Probe probe) {
    Command command = tool.commands().commandOf(probe.args());
    return (probe.has(Surroundings.Trait.SHELL_LINE) || tool.scope().allows(command.path()))
        && probe.env().keySet().stream().allMatch(SavedCalls::maySet)
        && Stream.of(probe.args(), probe.env().values(), probe.surroundings().files().keySet())
            .flatMap(Collection::stream)
            .noneMatch(text -> text.contains("\0"))
        && probe.surroundings().files().keySet().stream()
            .flatMap(path -> Stream.of(path.split("/", -1)))
            .noneMatch(OF_GIT::contains)
        && !(probe.backend() instanceof Backend.Answers answers && answers.status() != 200);
  }

  private static boolean maySet(String variable) {
    List<String> words = Words.of(variable);
    return !words.isEmpty()
        && !variable.contains("=")
        && !variable.contains("\0")
        && Guess.maySet(variable)
        && !words.get(0).equals("git")
        && RUNTIMES.stream().noneMatch(words.get(0)::startsWith);
  }

  private static Value value(JsonNode json, UnaryOperator<String> word) {
    return new Value(word.apply(json.path("word").asText()), files(json), json.has("names"));
  }

  private static Map<String, Content> files(JsonNode json) {
    Map<String, Content> files = new HashMap<>();
    json.path("files")
        .properties()
        .forEach(each -> files.put(each.getKey(), Content.of(each.getValue().asText())));
    json.path("binary_files")
        .properties()
        .forEach(
            each ->
                files.put(
                    each.getKey(),
                    Content.of(Base64.getDecoder().decode(each.getValue().asText()))));
    return files;
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
