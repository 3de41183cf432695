package dev.anc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.ProjectTexts;
import dev.anc.help.HelpCommand;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.target.Executable;
import dev.anc.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OclifManifestRecordedTest {
  private static final String MANIFEST =
      """
      {"commands": {
        "apps:create": {"summary": "Make an app\\nand more", "aliases": ["apps:new"],
          "hiddenAliases": ["mk"],
          "args": {"name": {"name": "name", "required": true},
                   "size": {"name": "size", "options": ["s", "m"]}},
          "flags": {
            "region": {"type": "option", "char": "r", "required": true, "options": ["eu", "us"]},
            "stack": {"type": "option", "required": true, "default": "new", "env": "TOOL_STACK"},
            "json": {"type": "boolean"},
            "debug": {"type": "boolean", "hidden": true}}},
        "apps:new": {"aliases": ["apps:new"]},
        "mk": {"hiddenAliases": ["mk"]},
        "apps:dump": {"hidden": true},
        "status": {"description": "Show it"}}}""";

  @TempDir Path folder;

  private static Optional<Informant> beside(Path root, String script) {
    ProjectTexts.write(root, script, "");
    return OclifManifest.of(
        new Executable(
            "tool", List.of("node", root.resolve(script).toString()), List.of("tool"), root));
  }

  private static Optional<Informant> of(Path root, String manifest, String separator) {
    ProjectTexts.write(
        root,
        "oclif.manifest.json",
        manifest,
        "package.json",
        "{\"oclif\": {\"topicSeparator\": \"" + separator + "\"}}");
    return beside(root, "bin/run.js");
  }

  /** All commands, as the manifest corrects a help page that lists these. */
  private static List<Command> commands(Informant manifest, String... listed) {
    Command root = Command.root("tool");
    root.correct(
        new Declaration(
            Stream.of(listed)
                .map(name -> new HelpCommand(name, List.of(), "", List.of(), ""))
                .toList(),
            List.of(),
            List.of()));
    return below(root, manifest).toList();
  }

  private static Stream<Command> below(Command command, Informant manifest) {
    command.correct(manifest.about(command));
    return command.children().stream()
        .flatMap(child -> Stream.concat(Stream.of(child), below(child, manifest)));
  }

  @Test
  void withColonsATopicGivesWayToItsCommands() {
    assertThat(commands(of(folder, MANIFEST, ":").orElseThrow(), "apps", "plugins"))
        .extracting(Command::words)
        .containsExactly("plugins", "apps:create", "status");
  }

  @Test
  void withSpacesATopicIsAGroup() {
    assertThat(commands(of(folder, MANIFEST, " ").orElseThrow()))
        .extracting(command -> command.words() + ": " + command.summary())
        .containsExactly("apps: ", "apps create: Make an app", "status: Show it");
  }

  @Test
  void aTopicThatIsACommandTooStays() {
    String manifest = "{\"commands\": {\"apps\": {}, \"apps:create\": {}}}";
    assertThat(commands(of(folder, manifest, ":").orElseThrow(), "apps"))
        .extracting(Command::words)
        .containsExactly("apps", "apps:create");
  }

  @Test
  void optionsAndOperandsAreExact() {
    Command create = commands(of(folder, MANIFEST, ":").orElseThrow()).get(0);

    assertThat(create.ownOffers().map(Offer::option))
        .extracting(
            each ->
                "%s %s %s %s %s"
                    .formatted(
                        each.names(),
                        each.takesValue(),
                        each.required(),
                        each.choices(),
                        each.variables()))
        .containsExactly(
            "[-r, --region] true true [eu, us] []",
            "[--stack] true false [] [TOOL_STACK]",
            "[--json] false false [] []");
    assertThat(create.operands())
        .containsExactly(
            new HelpOperand("name", true, "", List.of()),
            new HelpOperand("size", false, "", List.of("s", "m")));
  }

  @Test
  void aManifestThatIsBrokenOrFarAboveIsNone() {
    assertThat(of(folder, MANIFEST, ":")).isPresent();
    assertThat(beside(folder, "node_modules/other/bin/run.js")).isEmpty();
    assertThat(of(folder, MANIFEST.substring(0, 100), ":")).isEmpty();
  }

  private static Arbitrary<String> texts(String... texts) {
    return Arbitraries.of(texts).map(text -> Json.compact(Json.object().textNode(text)));
  }

  private static Arbitrary<String> objects(Arbitrary<String> keys, Arbitrary<String> values) {
    return Combinators.combine(keys, values)
        .as((key, value) -> key + ":" + value)
        .list()
        .ofMaxSize(4)
        .map(entries -> entries.stream().collect(Collectors.joining(",", "{", "}")));
  }

  @Provide
  Arbitrary<String> manifests() {
    Arbitrary<String> names = texts("a", "a:b", "a:", "a::b", "a:-b", ":", "", "-", " ", "\0", "é");
    Arbitrary<String> scalars = Arbitraries.oneOf(names, Arbitraries.of("null", "true", "1e999"));
    Arbitrary<String> any =
        Arbitraries.oneOf(scalars, scalars.list().ofMaxSize(3).map(List::toString));
    Arbitrary<String> fields =
        texts("name", "char", "type", "options", "default", "env", "required", "summary");
    Arbitrary<String> members = Arbitraries.oneOf(any, objects(names, objects(fields, any)));
    Arbitrary<String> entries =
        Arbitraries.oneOf(any, objects(texts("flags", "args", "aliases", "summary"), members));
    Arbitrary<String> whole =
        Arbitraries.oneOf(any, objects(names, entries)).map(all -> "{\"commands\":" + all + "}");
    return Arbitraries.oneOf(whole, whole, whole, any, Arbitraries.strings().ofMaxLength(40));
  }

  @Property(seed = "1", tries = 1000)
  void anyManifestGivesOnlyWordsThatCanBeTyped(
      @ForAll("manifests") String manifest, @ForAll boolean hasSpaces) throws IOException {
    Path root = Files.createTempDirectory("manifest");
    try {
      for (Command command :
          of(root, manifest, hasSpaces ? " " : ":").map(each -> commands(each)).orElse(List.of())) {
        List<HelpOption> options = command.ownOffers().map(Offer::option).toList();
        assertThat(command.path()).allMatch(word -> !word.isBlank() && !word.startsWith("-"));
        assertThat(options.stream().flatMap(option -> option.names().stream()))
            .allMatch(name -> name.chars().anyMatch(Character::isLetterOrDigit));
        assertThat(
                Stream.concat(
                    options.stream().flatMap(option -> option.choices().stream()),
                    command.operands().stream().flatMap(operand -> operand.choices().stream())))
            .noneMatch(choice -> choice.contains("\0"));
      }
    } finally {
      for (String path : List.of("bin/run.js", "bin", "package.json", "oclif.manifest.json", "")) {
        Files.deleteIfExists(root.resolve(path));
      }
    }
  }
}
