package dev.anc.target.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Parts;
import dev.anc.text.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a Cargo.toml, with what it inherits from its workspace. */
final class Cargo {
  private final ProjectTree tree;
  private final Map<String, String> env;
  private final Path folder;
  private final JsonNode manifest;
  private final Path workspace;

  private Cargo(Path file, ProjectTree tree, Map<String, String> env) {
    this.tree = tree;
    this.env = env;
    this.folder = file.resolveSibling("");
    this.manifest = tree.toml(file);
    this.workspace =
        tree.workspaceFolders(folder)
            .filter(each -> workspaceTable(each).isObject())
            .findFirst()
            .filter(each -> !excludesThis(each))
            .orElse(folder);
  }

  static Member read(Path file, ProjectTree tree, Map<String, String> env) {
    return new Cargo(file, tree, env).member(tree.relative(file));
  }

  private Member member(String path) {
    Optional<String> name = Parsed.text(manifest.at("/package/name"));
    JsonNode version = manifest.at("/package/version");
    boolean inherits = version.path("workspace").asBoolean() || !manifest.has("package");
    return new Member(
        path,
        name.orElse(null),
        Parsed.text(inherits ? workspaceTable(workspace).at("/package/version") : version)
            .orElse(null),
        dependencies(),
        name.map(this::programs).orElse(List.of()),
        Stream.concat(
                Parsed.texts(manifest.at("/workspace/members")).stream(),
                Parsed.texts(manifest.at("/workspace/exclude")).stream().map(glob -> "!" + glob))
            .toList(),
        List.of());
  }

  private JsonNode workspaceTable(Path in) {
    return tree.toml(in.resolve("Cargo.toml")).path("workspace");
  }

  private boolean excludesThis(Path top) {
    return Parsed.texts(workspaceTable(top).path("exclude")).stream()
        .anyMatch(excluded -> folder.startsWith(ProjectTree.resolve(top, excluded)));
  }

  private Set<String> dependencies() {
    JsonNode shared = workspaceTable(workspace).path("dependencies");
    return Parsed.lowerCase(
        Stream.concat(Stream.of(manifest), manifest.path("target").valueStream())
            .flatMap(table -> table.path("dependencies").properties().stream())
            .map(
                each ->
                    Parsed.text(each.getValue().path("package"))
                        .or(() -> Parsed.text(shared.path(each.getKey()).path("package")))
                        .orElse(each.getKey())));
  }

  private List<DeclaredProgram> programs(String crate) {
    Map<String, Path> found = discovered(crate);
    Map<String, Path> sources = new LinkedHashMap<>();
    for (JsonNode bin : manifest.path("bin")) {
      String name = Parsed.text(bin.path("name")).orElse(crate);
      sources.put(
          name,
          Parsed.text(bin.path("path"))
              .map(path -> ProjectTree.resolve(folder, path))
              .orElse(found.getOrDefault(name, folder.resolve("src/main.rs"))));
    }
    if (manifest.at("/package/autobins").asBoolean(true)) {
      found.values().removeAll(sources.values());
      found.forEach(sources::putIfAbsent);
    }
    return sources.entrySet().stream()
        .map(each -> program(crate, each.getKey(), each.getValue()))
        .toList();
  }

  /** The binaries that Cargo finds by their place. */
  private Map<String, Path> discovered(String crate) {
    Map<String, Path> sources = new LinkedHashMap<>();
    sources.put(crate, folder.resolve("src/main.rs"));
    Outputs.in(folder.resolve("src/bin"))
        .forEach(
            entry -> {
              String name = Outputs.name(entry);
              Path source = name.endsWith(".rs") ? entry : entry.resolve("main.rs");
              if (Files.isRegularFile(source)) {
                sources.put(Parts.withoutSuffix(name, ".rs"), source);
              }
            });
    sources.values().removeIf(source -> !Files.isRegularFile(source));
    return sources;
  }

  private DeclaredProgram program(String crate, String name, Path source) {
    Stream<Path> candidates =
        targetFolders()
            // A build for a named platform is one folder further down.
            .flatMap(
                target ->
                    Stream.concat(
                        Stream.of(target), Outputs.in(target).filter(Cargo::isForThisMachine)))
            .flatMap(target -> profiles().map(profile -> ProjectTree.resolve(target, profile)))
            .map(profile -> ProjectTree.resolve(profile, name));
    String features =
        Parsed.each(manifest.path("bin"))
            .filter(bin -> bin.path("name").asText().equals(name))
            .flatMap(bin -> Parsed.texts(bin.path("required-features")).stream())
            .map(feature -> " --features " + ShellWords.quote(feature))
            .collect(Collectors.joining());
    boolean isMember = !folder.equals(tree.root()) && workspace.equals(tree.root());
    String command = "cargo build" + (isMember ? " -p " + ShellWords.quote(crate) : "") + features;
    return new DeclaredProgram(
        name,
        tree.firstOwn(Stream.of(source)),
        Outputs.newestExecutable(candidates)
            .orElseGet(() -> tree.unbuilt(name, command, isMember ? workspace : folder)),
        manifest.at("/package/default-run").asText().equals(name));
  }

  private Stream<String> profiles() {
    Stream<String> custom =
        Stream.concat(Stream.of(workspace.resolve("Cargo.toml")), configs())
            .flatMap(file -> Parsed.keys(tree.toml(file).path("profile")));
    return Stream.concat(Stream.of("debug", "release"), custom).distinct();
  }

  /** Cargo reads those of every folder above the workspace, and that of its own home. */
  private Stream<Path> configs() {
    Stream<Path> home =
        Stream.ofNullable(env.get("CARGO_HOME")).map(path -> ProjectTree.resolve(workspace, path));
    Stream<Path> usual =
        Stream.ofNullable(env.get("HOME"))
            .map(path -> ProjectTree.resolve(workspace, path + "/.cargo"));
    return Stream.concat(
            ProjectTree.upFrom(workspace).map(each -> each.resolve(".cargo")),
            Stream.concat(home, usual).limit(1))
        .flatMap(each -> Stream.of(each.resolve("config.toml"), each.resolve("config")))
        .filter(Files::isRegularFile);
  }

  private Stream<Path> targetFolders() {
    Stream<Path> named =
        Stream.of(
                "target",
                env.getOrDefault("CARGO_TARGET_DIR", ""),
                env.getOrDefault("CARGO_BUILD_TARGET_DIR", ""))
            .filter(path -> !path.isEmpty())
            .map(path -> ProjectTree.resolve(workspace, path));
    // A config's path starts beside the folder that holds the config.
    Stream<Path> configured =
        configs()
            .flatMap(
                file ->
                    Parsed.text(tree.toml(file).at("/build/target-dir"))
                        .map(
                            path ->
                                ProjectTree.resolve(
                                    file.resolveSibling("").resolveSibling(""), path))
                        .stream());
    return Stream.concat(named, configured.limit(1));
  }

  private static boolean isForThisMachine(Path target) {
    String processor = System.getProperty("os.arch", "").replace("amd64", "x86_64");
    String system = System.getProperty("os.name", "").startsWith("Mac") ? "-darwin" : "-linux";
    return Outputs.name(target).startsWith(processor + "-")
        && Outputs.name(target).contains(system);
  }
}
