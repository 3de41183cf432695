package dev.anc.explore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.evidence.Call;
import dev.anc.evidence.Progress;
import dev.anc.material.MadeUpFiles;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import dev.anc.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds a key that an error names to a settings file that anc made up. An error seldom says where
 * the key belongs, so it is tried in the latest section, at the top, and as a section of its own.
 */
final class SettingRepair implements Repair {
  /** JSON is YAML too. */
  private static final Set<String> TREES = Set.of("json", "yaml", "yml");

  @Override
  public Stream<Draft> of(Draft draft, Call call) {
    if (call.progress() != Progress.FAILED || !call.run().ownRequests().isEmpty()) {
      return Stream.empty();
    }
    return call.diagnosis().absentKeys().stream().limit(1).flatMap(key -> inEachFile(draft, key));
  }

  private static Stream<Draft> inEachFile(Draft draft, String key) {
    Context context = draft.context();
    Map<String, Content> files = context.probe().surroundings().files();
    return files.entrySet().stream()
        .filter(file -> isSettings(file.getKey()))
        .sorted(Map.Entry.comparingByKey())
        .flatMap(
            file ->
                with(file.getKey(), madeUpText(file.getKey(), file.getValue()), key, draft)
                    .map(text -> draft.in(context.rewriting(file.getKey(), Content.of(text)))));
  }

  static boolean isSettings(String path) {
    return FileFormats.SETTINGS.contains(MadeUpFiles.ending(path))
        || path.endsWith("rc")
        || (path.startsWith("~/")
            && !path.endsWith("/")
            && FileNames.name(path).lastIndexOf('.') <= 0);
  }

  /**
   * A document may show only a part of the file. Its text must not get into a report, so that is
   * given up.
   */
  private static String madeUpText(String path, Content content) {
    return (content.origin().isEmpty() ? content : MadeUpFiles.at(path)).data();
  }

  private static Stream<String> with(String path, String text, String key, Draft draft) {
    List<String> parts = List.of(key.split("\\.", -1));
    String value = Guess.of(Slot.named(parts.get(parts.size() - 1)), draft.command()).word();
    String ending = MadeUpFiles.ending(path);
    return TREES.contains(ending)
        ? inATree(text, parts, value)
        : inLines(text, parts, ending.equals("toml") ? Json.quoted(value) : value);
  }

  private static Stream<String> inATree(String text, List<String> parts, String value) {
    String last = parts.get(parts.size() - 1);
    List<String> above = parts.subList(0, parts.size() - 1);
    ObjectNode inLatest = tree(text);
    latestSection(inLatest).ifPresent(latest -> section(latest, above).put(last, value));
    ObjectNode atTheTop = tree(text);
    section(atTheTop, above).put(last, value);
    ObjectNode asASection = tree(text);
    section(asASection, parts);
    return Stream.of(inLatest, atTheTop, asASection)
        .filter(changed -> !changed.equals(tree(text)))
        .map(changed -> Json.compact(changed) + "\n");
  }

  /** What anc first makes up for YAML is no JSON, and no tool needs its one key. */
  private static ObjectNode tree(String text) {
    return Json.parse(text).orElse(null) instanceof ObjectNode object ? object : Json.object();
  }

  private static Optional<ObjectNode> latestSection(ObjectNode tree) {
    return tree.properties().stream()
        .map(Map.Entry::getValue)
        .reduce((earlier, later) -> later)
        .filter(JsonNode::isObject)
        .map(ObjectNode.class::cast);
  }

  private static ObjectNode section(ObjectNode tree, List<String> names) {
    ObjectNode place = tree;
    for (String name : names) {
      place = place.get(name) instanceof ObjectNode old ? old : place.putObject(name);
    }
    return place;
  }

  /** For INI and TOML, where a line belongs to the heading above it. */
  private static Stream<String> inLines(String text, List<String> parts, String value) {
    String line = parts.get(parts.size() - 1) + " = " + value + "\n";
    if (parts.size() == 1) {
      return Stream.of(text + line, text + "[" + parts.get(0) + "]\n", line + text);
    }
    String heading = "[" + String.join(".", parts.subList(0, parts.size() - 1)) + "]\n";
    return Stream.of(
        text.contains(heading) ? text.replace(heading, heading + line) : text + heading + line);
  }
}
