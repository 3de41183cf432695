package dev.anc.target.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a pom.xml, with what it inherits from the parents that are on disk. */
final class Maven {
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]++)}");
  private static final Pattern DEFINITION = Pattern.compile("-D\\s*+([^=\\s]++)=(\\S++)");
  private static final Set<String> MAKE_RUNNABLE_JARS =
      Set.of("spring-boot-maven-plugin", "quarkus-maven-plugin", "micronaut-maven-plugin");
  private static final int MAX_STEPS = 16;

  private final ProjectTree tree;
  private final Path folder;
  private final JsonNode pom;
  private final List<JsonNode> lineage = new ArrayList<>();
  private final Map<String, String> properties = new HashMap<>();
  private Path reactor;

  private Maven(Path file, ProjectTree tree) {
    this.tree = tree;
    this.folder = file.resolveSibling("");
    this.pom = tree.xml(file);
    this.reactor = folder;
    inherit(file);
    defineProperties();
  }

  static Member read(Path file, ProjectTree tree) {
    return new Maven(file, tree).member(tree.relative(file));
  }

  private Member member(String manifest) {
    Optional<String> name = value(pom.path("artifactId"));
    return new Member(
        manifest,
        name.orElse(null),
        expand("${project.version}").orElse(null),
        Parsed.lowerCase(
            lineage.stream()
                .flatMap(each -> Parsed.each(each.at("/dependencies/dependency")))
                .filter(dependency -> !dependency.path("scope").asText().equals("test"))
                .flatMap(dependency -> value(dependency.path("artifactId")).stream())),
        pom.path("packaging").asText().strip().equals("pom")
            ? List.of()
            : programs(name.orElse(Outputs.name(folder))),
        pom.findValues("modules").stream()
            .flatMap(modules -> Parsed.texts(modules.path("module")).stream())
            .toList(),
        List.of());
  }

  private void inherit(Path file) {
    JsonNode child = tree.xml(file);
    lineage.add(child);
    reactor = file.resolveSibling("");
    if (!child.has("parent") || lineage.size() > MAX_STEPS) {
      return;
    }
    Path named =
        ProjectTree.resolve(reactor, Parsed.text(child.at("/parent/relativePath")).orElse(".."));
    Path parent = Files.isDirectory(named) ? named.resolve("pom.xml") : named;
    Optional<String> wanted = Parsed.text(child.at("/parent/artifactId"));
    if (wanted.isPresent() && wanted.equals(Parsed.text(tree.xml(parent).path("artifactId")))) {
      inherit(parent);
    }
  }

  private void defineProperties() {
    DEFINITION
        .matcher(tree.text(reactor.resolve(".mvn/maven.config")))
        .results()
        .forEach(definition -> properties.put(definition.group(1), definition.group(2)));
    for (JsonNode each : lineage) {
      each.path("properties")
          .forEachEntry((key, value) -> properties.putIfAbsent(key, value.asText().strip()));
    }
    properties.put("basedir", folder.toString());
    properties.put("project.basedir", folder.toString());
    for (String key : List.of("groupId", "artifactId", "version", "name")) {
      Optional<String> inherited = Parsed.text(pom.path("parent").path(key));
      inherited.ifPresent(value -> properties.put("project.parent." + key, value));
      Parsed.text(pom.path(key))
          .or(() -> inherited)
          .ifPresent(value -> properties.put("project." + key, value));
    }
  }

  private List<DeclaredProgram> programs(String artifactId) {
    List<String> mainClasses = mainClasses();
    List<String> entries = MainClasses.files(mainClasses, folder, tree);
    Path target =
        ProjectTree.resolve(
            folder,
            lineage.stream()
                .flatMap(each -> value(each.at("/build/directory")).stream())
                .findFirst()
                .orElse("target"));
    List<DeclaredProgram> scripts =
        Outputs.scripts(target.resolve("appassembler/bin"))
            .map(
                script ->
                    new DeclaredProgram(Outputs.name(script), entries, new Artifact.Built(script)))
            .toList();
    if (!scripts.isEmpty()) {
      return scripts;
    }
    String name =
        value(pom.at("/build/finalName"))
            .filter(finalName -> !finalName.matches(".*-\\d.*"))
            .orElse(artifactId);
    Optional<Path> built =
        Outputs.nativeImage(target)
            .or(() -> Outputs.runnableJar(target))
            .or(() -> Outputs.runnableJar(target.resolve("quarkus-app")));
    if (built.isPresent()) {
      String imageName =
          pom.findValues("imageName").stream()
              .flatMap(node -> value(node).stream())
              .findFirst()
              .orElse(name);
      return List.of(new DeclaredProgram(imageName, entries, new Artifact.Built(built.get())));
    }
    return mainClasses.isEmpty() && !hasPackagingPlugin()
        ? List.of()
        : List.of(new DeclaredProgram(name, entries, advice(name, target)));
  }

  private List<String> mainClasses() {
    Stream<JsonNode> configured =
        Stream.of("mainClass", "Main-Class", "start-class", "exec.mainClass")
            .flatMap(key -> pom.findValues(key).stream());
    return configured.flatMap(Parsed::each).flatMap(node -> value(node).stream()).toList();
  }

  private boolean hasPackagingPlugin() {
    return Parsed.each(pom.at("/build/plugins/plugin"))
        .anyMatch(plugin -> MAKE_RUNNABLE_JARS.contains(plugin.path("artifactId").asText()));
  }

  private Artifact advice(String name, Path target) {
    Path from = folder.startsWith(reactor) ? reactor : folder;
    String command = (Files.exists(from.resolve("mvnw")) ? "./mvnw" : "mvn") + " package";
    return Outputs.newest(Outputs.jars(target))
        .<Artifact>map(
            jar ->
                new Artifact.Missing(
                    tree.relative(jar)
                        + " has no Main-Class; give it one and "
                        + tree.run(command, from)
                        + ", or set `command` in .anc.toml"))
        .orElseGet(() -> tree.unbuilt(name, command, from));
  }

  private Optional<String> value(JsonNode node) {
    return Parsed.text(node).flatMap(this::expand);
  }

  /** Empty if a property is unknown or refers to itself. */
  private Optional<String> expand(String written) {
    String text = written;
    for (int step = 0; step < MAX_STEPS; step++) {
      Matcher use = PROPERTY.matcher(text);
      if (!use.find()) {
        return Optional.of(text).filter(value -> !value.isEmpty());
      }
      String value = properties.get(use.group(1));
      if (value == null) {
        break;
      }
      text = text.substring(0, use.start()) + value + text.substring(use.end());
    }
    return Optional.empty();
  }
}
