package dev.anc.target.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a pyproject.toml (PEP 621 or Poetry) together with the setup.cfg and setup.py beside it.
 */
final class PythonPackage {
  private static final Pattern REQUIREMENT = Pattern.compile("[A-Za-z0-9][\\w.-]*+");
  private static final Pattern ENTRY_POINT = Pattern.compile("([\\w.]++)\\s*+:\\s*+([\\w.]++)");
  private static final Pattern VERSION =
      Pattern.compile("(?m)^(?:__version__|VERSION)\\b[^=\\n]*+=\\s*+[\"']([^\"'\\n]++)[\"']");

  private final ProjectTree tree;
  private final Path folder;
  private final JsonNode project;
  private final JsonNode tool;
  private final List<JsonNode> setups;

  private PythonPackage(Path folder, ProjectTree tree) {
    JsonNode pyproject = tree.toml(folder.resolve("pyproject.toml"));
    this.tree = tree;
    this.folder = folder;
    this.project = pyproject.path("project");
    this.tool = pyproject.path("tool");
    this.setups =
        List.of(
            SetupScript.parse(tree.text(folder.resolve(SetupScript.NAME))),
            tree.ini(folder.resolve("setup.cfg")));
  }

  static Member read(Path file, ProjectTree tree) {
    return new PythonPackage(file.resolveSibling(""), tree).member(tree.relative(file));
  }

  private Member member(String path) {
    Optional<String> name = metadata("name");
    return new Member(
        path,
        name.orElse(null),
        version(name.orElse("")).orElse(null),
        dependencies(),
        scripts().entrySet().stream().map(each -> program(each.getKey(), each.getValue())).toList(),
        Parsed.texts(tool.at("/uv/workspace/members")),
        List.of());
  }

  private Optional<String> metadata(String key) {
    return Stream.concat(
            Stream.of(project, tool.path("poetry")),
            setups.stream().map(setup -> setup.path("metadata")))
        .flatMap(table -> Parsed.text(table.path(key)).stream())
        .findFirst();
  }

  /** The lines of a value in setup.py and setup.cfg. */
  private Stream<String> inSetup(String pointer) {
    return setups.stream()
        .flatMap(setup -> Parsed.text(setup.at(pointer)).stream())
        .flatMap(String::lines);
  }

  /** A dynamic version is read where it is a plain string in a module or a file. */
  private Optional<String> version(String name) {
    String written = metadata("version").orElse("");
    if (written.startsWith("file:")) {
      Path file = ProjectTree.resolve(folder, written.substring("file:".length()).strip());
      return tree.firstOwn(Stream.of(file)).stream()
          .flatMap(own -> tree.text(file).strip().lines())
          .findFirst();
    }
    if (!written.isEmpty() && !written.startsWith("attr:")) {
      return Optional.of(written);
    }
    String attribute =
        Parsed.text(tool.at("/setuptools/dynamic/version/attr"))
            .orElse(written.replaceFirst("^attr:\\s*", ""));
    String module =
        attribute.isEmpty() ? name.replace('-', '_') : attribute.replaceFirst("\\.\\w+$", "");
    Stream<Path> named =
        Stream.of("/hatch/version/path", "/pdm/version/path")
            .flatMap(pointer -> Parsed.text(tool.at(pointer)).stream())
            .map(file -> ProjectTree.resolve(folder, file));
    return tree
        .firstOwn(Stream.concat(named, importRoots().flatMap(root -> filesOf(root, module))))
        .stream()
        .flatMap(file -> VERSION.matcher(tree.text(tree.root().resolve(file))).results())
        .map(match -> match.group(1))
        .findFirst();
  }

  private Set<String> dependencies() {
    return Parsed.lowerCase(
        Stream.of(
                Parsed.texts(project.path("dependencies")).stream(),
                Parsed.keys(tool.at("/poetry/dependencies")).filter(name -> !name.equals("python")),
                inSetup("/options/install_requires").filter(line -> !line.startsWith("file:")))
            .flatMap(requirements -> requirements)
            .map(REQUIREMENT::matcher)
            .filter(Matcher::lookingAt)
            .map(name -> name.group().replaceAll("[_.]", "-")));
  }

  private Map<String, String> scripts() {
    Map<String, String> scripts = new LinkedHashMap<>();
    for (JsonNode table : List.of(project.path("scripts"), tool.at("/poetry/scripts"))) {
      table.forEachEntry(
          (name, value) ->
              scripts.putIfAbsent(
                  name,
                  value.path("reference").asText(value.path("callable").asText(value.asText()))));
    }
    inSetup("/options.entry_points/console_scripts")
        .map(line -> line.split("=", 2))
        .filter(sides -> sides.length == 2)
        .forEach(sides -> scripts.putIfAbsent(sides[0].strip(), sides[1].strip()));
    return scripts;
  }

  private DeclaredProgram program(String name, String entryPoint) {
    Optional<Artifact> installed = inEnvironment(name).map(Artifact.Built::new);
    Matcher entry = ENTRY_POINT.matcher(entryPoint);
    if (entry.lookingAt()) {
      for (Path root : importRoots().toList()) {
        List<String> source = tree.firstOwn(filesOf(root, entry.group(1)));
        if (!source.isEmpty()) {
          Artifact fromSource =
              new Artifact.PythonEntry(
                  inEnvironment("python").orElse(null), root, entry.group(1), entry.group(2));
          return new DeclaredProgram(name, source, installed.orElse(fromSource));
        }
      }
    }
    String install = "python3 -m venv .venv && .venv/bin/pip install -e .";
    return new DeclaredProgram(
        name, List.of(), installed.orElseGet(() -> tree.unbuilt(name, install, folder)));
  }

  /** A program in the virtual environment of this package, or of the project around it. */
  private Optional<Path> inEnvironment(String name) {
    return Stream.of(folder, tree.root())
        .flatMap(each -> Stream.of(".venv", "venv", "env").map(each::resolve))
        .map(environment -> ProjectTree.resolve(environment.resolve("bin"), name))
        .filter(Outputs::isExecutable)
        .findFirst();
  }

  private Stream<Path> importRoots() {
    return Stream.of(
            Parsed.texts(tool.at("/setuptools/package-dir").path("")).stream(),
            Parsed.texts(tool.at("/setuptools/packages/find/where")).stream(),
            tool.at("/poetry/packages").findValuesAsText("from").stream(),
            inSetup("/options.packages.find/where"),
            Stream.of("src", ".", "lib", "python"))
        .flatMap(roots -> roots)
        .map(root -> ProjectTree.resolve(folder, root));
  }

  private static Stream<Path> filesOf(Path root, String module) {
    String path = module.replace('.', '/');
    return Stream.of(path + "/__init__.py", path + ".py")
        .map(file -> ProjectTree.resolve(root, file));
  }
}
