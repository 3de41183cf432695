package dev.anc.explore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.evidence.Call;
import dev.anc.material.MadeUpFiles;
import dev.anc.text.Content;
import dev.anc.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fills a settings file that anc made up with the keys that most clients have, in all the usual
 * sections at once. It is for a tool that neither shows its settings nor says which key it lacks.
 */
final class ClientSettings implements Repair {
  private static final List<String> SECTIONS =
      List.of(
          "default",
          "auth",
          "main",
          "options",
          "settings",
          "general",
          "global",
          "api",
          "credentials",
          Guess.WORD);

  private static final Map<String, String> KEYS = keys();

  @Override
  public Stream<Draft> of(Draft draft, Call call) {
    if (!call.passedTheParser() || call.completed() || !call.run().ownRequests().isEmpty()) {
      return Stream.empty();
    }
    Context context = draft.context();
    List<String> sections =
        Stream.concat(SECTIONS.stream(), Stream.of(call.run().executable().name()))
            .distinct()
            .toList();
    return context.probe().surroundings().files().entrySet().stream()
        .filter(
            file ->
                SettingRepair.isSettings(file.getKey())
                    && file.getValue().equals(MadeUpFiles.at(file.getKey())))
        .map(Map.Entry::getKey)
        .sorted()
        .flatMap(
            path ->
                texts(path, sections)
                    .map(text -> draft.in(context.rewriting(path, Content.of(text)))));
  }

  private static Stream<String> texts(String path, List<String> sections) {
    return switch (MadeUpFiles.ending(path)) {
      case "json", "yaml", "yml" -> Stream.of(tree(sections));
      case "toml" ->
          Stream.of(
              lines(Json::quoted)
                  + inSections(
                      sections.stream().filter(name -> !KEYS.containsKey(name)).toList(),
                      Json::quoted));
      default -> Stream.of(inSections(sections, word -> word), tree(sections));
    };
  }

  private static Map<String, String> keys() {
    Map<String, String> keys = new LinkedHashMap<>();
    Stream.of("url", "server", "endpoint", "api_url", "base_url")
        .forEach(key -> keys.put(key, "https://" + Guess.HOST));
    Stream.of(
            "token", "key", "api_key", "apikey", "api_token", "access_token", "secret", "password")
        .forEach(key -> keys.put(key, Guess.SECRET));
    Stream.of("user", "username", "login", "default").forEach(key -> keys.put(key, Guess.WORD));
    keys.put("host", Guess.HOST);
    keys.put("email", "user@" + Guess.HOST);
    return keys;
  }

  private static String tree(List<String> sections) {
    ObjectNode flat = Json.object();
    KEYS.forEach(flat::put);
    ObjectNode tree = flat.deepCopy();
    sections.forEach(section -> tree.set(section, flat));
    return Json.compact(tree) + "\n";
  }

  private static String inSections(List<String> sections, UnaryOperator<String> quoted) {
    return sections.stream()
        .map(name -> "[" + name + "]\n" + lines(quoted))
        .collect(Collectors.joining());
  }

  private static String lines(UnaryOperator<String> quoted) {
    return KEYS.entrySet().stream()
        .map(key -> key.getKey() + " = " + quoted.apply(key.getValue()) + "\n")
        .collect(Collectors.joining());
  }
}
