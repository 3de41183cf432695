package dev.anc.target.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a package.json, with its pnpm workspace and the folders that tsconfig.json names. */
final class NodePackage {
  private static final Map<String, String> MANAGER_BY_LOCK =
      new TreeMap<>(
          Map.of(
              "pnpm-lock.yaml",
              "pnpm",
              "pnpm-workspace.yaml",
              "pnpm",
              "yarn.lock",
              "yarn",
              "bun.lock",
              "bun",
              "bun.lockb",
              "bun"));

  private final ProjectTree tree;
  private final Path folder;
  private final JsonNode manifest;
  private final JsonNode compiler;

  private NodePackage(Path file, ProjectTree tree) {
    this.tree = tree;
    this.folder = file.resolveSibling("");
    this.manifest = tree.json(file);
    this.compiler = tree.jsonWithComments(folder.resolve("tsconfig.json")).path("compilerOptions");
  }

  static Member read(Path file, ProjectTree tree) {
    return new NodePackage(file, tree).member(tree.relative(file));
  }

  private Member member(String path) {
    Optional<String> name = Parsed.text(manifest.path("name")).map(FileNames::name);
    JsonNode workspaces = manifest.path("workspaces");
    return new Member(
        path,
        name.orElse(null),
        Parsed.text(manifest.path("version")).orElse(null),
        // A bundler puts development dependencies into the product, so they count too.
        Parsed.lowerCase(
            Stream.of("dependencies", "optionalDependencies", "peerDependencies", "devDependencies")
                .flatMap(table -> Parsed.keys(manifest.path(table)))),
        programs(name.orElse(Outputs.name(folder))),
        Stream.of(
                workspaces,
                workspaces.path("packages"),
                tree.yaml(folder.resolve("pnpm-workspace.yaml")).path("packages"))
            .flatMap(globs -> Parsed.texts(globs).stream())
            .toList(),
        outDir().filter(this::holdsOnlyOutput).map(tree::relative).stream().toList());
  }

  private Optional<Path> outDir() {
    return Parsed.text(compiler.path("outDir")).map(path -> ProjectTree.resolve(folder, path));
  }

  private boolean holdsOnlyOutput(Path out) {
    return !folder.startsWith(out) && tree.filesIn(out).noneMatch(file -> file.endsWith(".ts"));
  }

  private List<DeclaredProgram> programs(String packageName) {
    JsonNode bin = manifest.path("bin");
    Optional<Path> programs =
        Parsed.text(manifest.at("/directories/bin")).map(path -> ProjectTree.resolve(folder, path));
    if (bin.isMissingNode() && programs.isPresent()) {
      return Outputs.in(programs.get())
          .filter(
              file ->
                  Files.isRegularFile(file)
                      && !Outputs.name(file).matches("\\..*|.*\\.(?:cmd|bat|md)"))
          .map(file -> program(Outputs.name(file).replaceFirst("\\.[cm]?js$", ""), file))
          .toList();
    }
    JsonNode named = bin.isTextual() ? Json.object().set(packageName, bin) : bin;
    return Parsed.keys(named)
        .flatMap(
            name ->
                Parsed.text(named.path(name))
                    .map(path -> program(name, ProjectTree.resolve(folder, path)))
                    .stream())
        .toList();
  }

  private DeclaredProgram program(String name, Path file) {
    return new DeclaredProgram(name, tree.firstOwn(sourcesOf(file)), artifact(name, file));
  }

  /** The files that a script may be compiled from, and last the script itself. */
  private Stream<Path> sourcesOf(Path script) {
    Path inPackage = folder.relativize(script);
    Path out =
        outDir()
            .filter(script::startsWith)
            .orElse(inPackage.getNameCount() > 1 ? folder.resolve(inPackage.getName(0)) : folder);
    String stem = out.relativize(script).toString().replaceFirst("\\.[cm]?js$", "");
    Stream<Path> sources =
        Stream.concat(
                Parsed.text(compiler.path("rootDir")).stream(), Stream.of("src", "source", "."))
            .map(root -> ProjectTree.resolve(folder, root))
            .flatMap(
                root ->
                    Stream.of(".ts", ".mts", ".cts", ".tsx", ".js", ".mjs")
                        .map(end -> ProjectTree.resolve(root, stem + end)));
    Path twin = ProjectTree.resolve(out, stem + ".ts");
    return outDir().filter(this::holdsOnlyOutput).filter(script::startsWith).isPresent()
        ? Stream.concat(sources, Stream.of(script))
        : Stream.concat(Stream.of(script, twin), sources);
  }

  private Artifact artifact(String name, Path file) {
    String manager = manager();
    if (Stream.of(tree.relative(file).split("/", -1)).anyMatch("node_modules"::equals)) {
      return new Artifact.Missing(
          "the `bin` entry " + name + " is another package's program; set `command` in .anc.toml");
    }
    if (!Files.isRegularFile(file) || awaitsCompiler()) {
      return unbuilt(name, manager);
    }
    Optional<Path> plugAndPlay =
        tree.workspaceFolders(folder)
            .map(each -> each.resolve(".pnp.cjs"))
            .filter(Files::isRegularFile)
            .findFirst();
    if (plugAndPlay.isPresent()) {
      Path loader = plugAndPlay.get().resolveSibling(".pnp.loader.mjs");
      return new Artifact.Interpreted(
          "node",
          Files.exists(loader)
              ? List.of(
                  "--require",
                  plugAndPlay.get().toString(),
                  "--no-warnings",
                  "--experimental-loader",
                  loader.toString())
              : List.of("--require", plugAndPlay.get().toString()),
          file);
    }
    if (lacksDependencies()) {
      return new Artifact.Missing(
          name + " lacks its dependencies; " + tree.run(manager + " install", folder));
    }
    if (Outputs.name(file).matches(".*\\.[cm]?[jt]s")
        && tree.text(file).lines().limit(1).anyMatch(line -> line.matches("#!.*\\bbun\\b.*"))) {
      return new Artifact.Interpreted("bun", List.of(), file);
    }
    boolean startsItself =
        Files.isExecutable(file)
            && (!Outputs.name(file).matches(".*\\.[cm]?[jt]s") || tree.text(file).startsWith("#!"));
    return startsItself ? new Artifact.Built(file) : new Artifact.NodeScript(file);
  }

  private Artifact unbuilt(String name, String manager) {
    boolean hasBuildScript = manifest.path("scripts").has("build");
    if (!hasBuildScript && compiler.isMissingNode()) {
      return new Artifact.Missing(
          "the `bin` entry "
              + name
              + " names a file that is not there; build it, or set `command` in .anc.toml");
    }
    String build = hasBuildScript ? manager + " run build" : "npx tsc";
    return tree.unbuilt(name, manager + " install && " + build, folder);
  }

  private boolean lacksDependencies() {
    return !manifest.path("dependencies").isEmpty()
        && tree.workspaceFolders(folder)
            .noneMatch(each -> Files.isDirectory(each.resolve("node_modules")));
  }

  /** A committed launcher is there before the compiled code that it loads. */
  private boolean awaitsCompiler() {
    Optional<Path> missing = outDir().filter(out -> !Files.exists(out));
    Optional<Path> main =
        Parsed.text(manifest.path("main")).map(path -> ProjectTree.resolve(folder, path));
    return missing.isPresent() && main.isPresent() && main.get().startsWith(missing.get());
  }

  private String manager() {
    return tree.workspaceFolders(folder)
        .flatMap(
            each ->
                MANAGER_BY_LOCK.entrySet().stream()
                    .filter(lock -> Files.exists(each.resolve(lock.getKey()))))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("npm");
  }
}
