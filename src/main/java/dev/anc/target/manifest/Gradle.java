package dev.anc.target.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Parts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a Gradle project: its build script, settings, gradle.properties and version catalogue. */
final class Gradle {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?([\\w.]++)}?");
  private static final Pattern COORDINATES = Pattern.compile("[\\w.-]++:([\\w.-]++)(?::.*)?");
  private static final Set<String> PROJECT_BLOCKS = Set.of("allprojects", "subprojects");

  private final ProjectTree tree;
  private final Path folder;
  private final Path top;
  private final GradleScript build;
  private final GradleScript topBuild;
  private final GradleScript settings;

  private Gradle(Path folder, ProjectTree tree) {
    this.tree = tree;
    this.folder = folder;
    this.top =
        tree.workspaceFolders(folder)
            .filter(each -> Files.exists(script(each, "settings")))
            .findFirst()
            .orElse(folder);
    Path usual = script(folder, "build");
    this.build =
        GradleScript.parse(
            tree.text(Files.exists(usual) ? usual : script(folder, Outputs.name(folder))));
    this.topBuild = GradleScript.parse(tree.text(script(top, "build")));
    this.settings = GradleScript.parse(tree.text(script(top, "settings")));
  }

  static Member read(Path file, ProjectTree tree) {
    return new Gradle(file.resolveSibling(""), tree).member(tree.relative(file));
  }

  private Member member(String manifest) {
    boolean isTop = folder.equals(top);
    String name =
        first(settings.after("rootProject\\.name"))
            .filter(set -> isTop)
            .orElse(Outputs.name(folder));
    return new Member(
        manifest,
        name,
        version(build).or(() -> version(topBuild)).or(() -> variable("version")).orElse(null),
        Parsed.lowerCase(
            build
                .inside("dependencies")
                .filter(each -> !each.head().matches("(?i).*test.*|classpath|exclude"))
                .flatMap(this::artifacts)),
        program(name).stream().toList(),
        isTop ? modules() : List.of(),
        List.of());
  }

  private List<String> modules() {
    return settings.statements().stream()
        .filter(statement -> statement.head().equals("include"))
        .flatMap(GradleScript.Statement::strings)
        .map(path -> Parts.withoutPrefix(path, ":").replace(':', '/'))
        .toList();
  }

  private Optional<String> version(GradleScript script) {
    return first(
        script.statements().stream()
            .filter(each -> PROJECT_BLOCKS.containsAll(each.blocks()))
            .filter(each -> each.head().matches("(?:project\\.)?version"))
            .flatMap(each -> assigned(each).stream()));
  }

  /** A call such as {@code findProperty("x")} stands for the variable that it names. */
  private static Optional<GradleScript.Token> assigned(GradleScript.Statement statement) {
    return statement
        .after(".*[pP]roperty")
        .map(name -> new GradleScript.Token(name.text(), false))
        .findFirst()
        .or(() -> statement.tokens().stream().skip(1).findFirst());
  }

  private Stream<String> artifacts(GradleScript.Statement statement) {
    Stream<String> written =
        statement
            .strings()
            .map(COORDINATES::matcher)
            .filter(Matcher::matches)
            .map(each -> each.group(1));
    Stream<String> named = statement.after("name").map(GradleScript.Token::text);
    Stream<String> catalogued =
        statement.tokens().stream()
            .map(GradleScript.Token::text)
            .filter(word -> word.startsWith("libs."))
            .flatMap(word -> fromCatalogue(word.substring("libs.".length())));
    return Stream.of(written, named, catalogued).flatMap(names -> names);
  }

  private Stream<String> fromCatalogue(String accessor) {
    Stream<String> aliases =
        accessor.startsWith("bundles.")
            ? Parsed.texts(catalogue("bundles", accessor.substring("bundles.".length()))).stream()
            : Stream.of(accessor);
    return aliases
        .map(alias -> catalogue("libraries", alias))
        .flatMap(
            library ->
                Parsed.text(library.has("module") ? library.path("module") : library)
                    .map(COORDINATES::matcher)
                    .filter(Matcher::matches)
                    .map(coordinates -> coordinates.group(1))
                    .or(() -> Parsed.text(library.path("name")))
                    .stream());
  }

  private JsonNode catalogue(String table, String alias) {
    JsonNode entries = tree.toml(top.resolve("gradle/libs.versions.toml")).path(table);
    String dotted = Parts.withoutSuffix(alias.replaceAll("[-_]", "."), ".get");
    return entries.path(
        Parsed.keys(entries)
            .filter(key -> key.replaceAll("[-_]", ".").equals(dotted))
            .findFirst()
            .orElse(alias));
  }

  private Optional<DeclaredProgram> program(String project) {
    List<String> mainClasses =
        build.statements().stream()
            .filter(
                each -> each.blocks().stream().noneMatch(block -> block.matches("task|.*register")))
            .flatMap(each -> each.after("(?:application\\.)?mainClass(?:Name|\\.set)?|Main-Class"))
            .flatMap(token -> value(token).stream())
            .toList();
    List<String> entries = MainClasses.files(mainClasses, folder, tree);
    Optional<Path> script =
        Outputs.newest(
            Outputs.in(folder.resolve("build/install"))
                .flatMap(each -> Outputs.scripts(each.resolve("bin"))));
    String name =
        first(build.after("(?:application\\.)?applicationName"))
            .or(() -> script.map(Outputs::name))
            .orElse(project);
    // The jar beside a start script is seldom runnable alone, since the script adds its libraries.
    Optional<Path> built =
        Outputs.nativeImage(folder.resolve("build/native/nativeCompile"))
            .or(() -> Outputs.nativeImage(folder.resolve("build")))
            .or(() -> script)
            .or(() -> Outputs.runnableJar(folder.resolve("build/libs")))
            .or(() -> Outputs.runnableJar(folder.resolve("build/quarkus-app")));
    if (built.isPresent()) {
      return Optional.of(new DeclaredProgram(name, entries, new Artifact.Built(built.get())));
    }
    boolean installs =
        build.applies("application") || build.inside("application").findAny().isPresent();
    if (!installs
        && mainClasses.isEmpty()
        && !build.applies("org.springframework.boot|io.quarkus")) {
      return Optional.empty();
    }
    String gradle = Files.exists(top.resolve("gradlew")) ? "./gradlew " : "gradle ";
    return Optional.of(
        new DeclaredProgram(
            name,
            entries,
            tree.unbuilt(name, gradle + (installs ? "installDist" : "assemble"), top)));
  }

  private Optional<String> first(Stream<GradleScript.Token> tokens) {
    return tokens.flatMap(token -> value(token).stream()).findFirst();
  }

  private Optional<String> value(GradleScript.Token token) {
    if (!token.isString()) {
      return variable(token.text());
    }
    String text =
        VARIABLE
            .matcher(token.text())
            .replaceAll(use -> Matcher.quoteReplacement(variable(use.group(1)).orElse("$")));
    return Optional.of(text).filter(value -> !value.isEmpty() && !value.contains("$"));
  }

  private Optional<String> variable(String written) {
    if (written.startsWith("libs.versions.")) {
      return Parsed.text(catalogue("versions", written.substring("libs.versions.".length())));
    }
    String name = written.replaceFirst("^(?:rootProject\\.|project\\.)?(?:ext\\.)?", "");
    return Stream.of(folder, top)
        .flatMap(
            each ->
                Parsed.text(tree.properties(each.resolve("gradle.properties")).path(name)).stream())
        .findFirst()
        .or(() -> name.equals("version") ? Optional.empty() : constant(name));
  }

  private Optional<String> constant(String name) {
    return Stream.of(build, topBuild)
        .flatMap(script -> script.after("(?:ext\\.)?" + Pattern.quote(name)))
        .filter(token -> token.isString() && !token.text().contains("$"))
        .map(GradleScript.Token::text)
        .findFirst();
  }

  private static Path script(Path folder, String name) {
    Path kotlin = folder.resolve(name + ".gradle.kts");
    return Files.exists(kotlin) ? kotlin : folder.resolve(name + ".gradle");
  }
}
