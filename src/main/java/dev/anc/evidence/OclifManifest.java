package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.help.HelpCommand;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.target.Executable;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The list of commands that a package built on oclif carries. Plug-ins have lists of their own, so
 * a command that only help names stays.
 *
 * @param byPath the entries, by the words that call them
 */
record OclifManifest(Map<List<String>, JsonNode> byPath) implements Informant {
  private static final int MAX_FOLDERS_UP = 3;

  static Optional<Informant> of(Executable tool) {
    return tool.command().stream()
        .flatMap(OclifManifest::foldersAbove)
        .flatMap(folder -> in(folder).stream())
        .findFirst();
  }

  private static Stream<Path> foldersAbove(String word) {
    try {
      Path script = Path.of(word);
      return script.isAbsolute()
          ? Stream.iterate(script.toRealPath().getParent(), Objects::nonNull, Path::getParent)
              .limit(MAX_FOLDERS_UP)
          : Stream.empty();
    } catch (IOException | InvalidPathException noFile) {
      return Stream.empty();
    }
  }

  private static Optional<Informant> in(Path folder) {
    return read(folder.resolve("oclif.manifest.json"))
        .map(
            manifest -> {
              boolean hasSpaces =
                  read(folder.resolve("package.json"))
                      .filter(json -> json.at("/oclif/topicSeparator").asText().equals(" "))
                      .isPresent();
              Map<List<String>, JsonNode> byPath = new LinkedHashMap<>();
              manifest.path("commands").properties().stream()
                  .filter(
                      each -> isAName(each.getKey()) && isListed(each.getKey(), each.getValue()))
                  .forEach(
                      each ->
                          byPath.put(
                              hasSpaces
                                  ? List.of(each.getKey().split(":", -1))
                                  : List.of(each.getKey()),
                              each.getValue()));
              return new OclifManifest(byPath);
            });
  }

  private static Optional<JsonNode> read(Path file) {
    try {
      return Files.isRegularFile(file) ? Json.parse(TextFile.read(file)) : Optional.empty();
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static boolean isAName(String id) {
    return Stream.of(id.split(":", -1)).allMatch(OclifManifest::isAWord);
  }

  private static boolean isAWord(String word) {
    return !word.isEmpty()
        && Character.isLetterOrDigit(word.charAt(0))
        && word.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '-' || c == '_');
  }

  /** An alias has an entry of its own. */
  private static boolean isListed(String id, JsonNode entry) {
    return !entry.path("hidden").asBoolean()
        && !texts(entry.path("aliases")).contains(id)
        && !texts(entry.path("hiddenAliases")).contains(id);
  }

  @Override
  public Declaration about(Command command) {
    List<String> path = command.path();
    Map<String, HelpCommand> below = new LinkedHashMap<>();
    command.children().stream()
        .map(Command::listing)
        .filter(row -> !isOnlyATopic(row.name()))
        .forEach(row -> below.put(row.name(), row));
    byPath.forEach(
        (words, entry) -> {
          if (words.size() > path.size() && words.subList(0, path.size()).equals(path)) {
            String name = words.get(path.size());
            below.putIfAbsent(
                name,
                new HelpCommand(
                    name,
                    List.of(),
                    words.size() == path.size() + 1 ? summary(entry) : "",
                    List.of(),
                    ""));
          }
        });
    JsonNode own = byPath.getOrDefault(path, Json.object());
    return new Declaration(
        List.copyOf(below.values()),
        own.path("flags").properties().stream()
            .filter(flag -> isAName(flag.getKey()) && !flag.getValue().path("hidden").asBoolean())
            .map(flag -> option(flag.getKey(), flag.getValue()))
            .toList(),
        own.path("args")
            .valueStream()
            .map(
                arg ->
                    new HelpOperand(
                        arg.path("name").asText("arg"),
                        arg.path("required").asBoolean(),
                        summary(arg),
                        texts(arg.path("options"))))
            .toList());
  }

  /** Help lists {@code apps} for {@code apps:create}, whether or not it is a command too. */
  private boolean isOnlyATopic(String name) {
    return !byPath.containsKey(List.of(name))
        && byPath.keySet().stream().anyMatch(words -> words.get(0).startsWith(name + ":"));
  }

  private static HelpOption option(String name, JsonNode flag) {
    boolean takesValue = flag.path("type").asText().equals("option");
    String letter = flag.path("char").asText();
    return new HelpOption(
        letter.length() == 1 && isAWord(letter)
            ? List.of("-" + letter, "--" + name)
            : List.of("--" + name),
        takesValue ? HelpOption.Arity.REQUIRED : HelpOption.Arity.NONE,
        takesValue ? "value" : "",
        false,
        summary(flag),
        texts(flag.path("options")),
        Optional.ofNullable(flag.path("default").textValue()),
        Stream.ofNullable(flag.path("env").textValue()).toList(),
        flag.path("required").asBoolean() && !flag.has("default"),
        "");
  }

  private static String summary(JsonNode entry) {
    return entry
        .path("summary")
        .asText(entry.path("description").asText(""))
        .lines()
        .findFirst()
        .orElse("");
  }

  /** No argument can hold a NUL. */
  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).filter(text -> text.indexOf(0) < 0).toList();
  }
}
