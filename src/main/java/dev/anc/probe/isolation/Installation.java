package dev.anc.probe.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.text.Json;
import dev.anc.text.Parts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the folders that a program is installed in, with those of its interpreter. */
public final class Installation {
  /** A folder with one of these is a project or an environment, which works only as a whole. */
  private static final List<String> MARKS =
      List.of(
          "pyvenv.cfg",
          "conda-meta",
          "package.json",
          "node_modules",
          "pyproject.toml",
          "setup.py",
          "Cargo.toml",
          "go.mod",
          "pom.xml",
          "Gemfile",
          ".git");

  /** What belongs to a {@code bin} folder. Beside these, tools also keep settings and keys. */
  private static final List<String> BESIDE_BIN = List.of("lib", "lib64", "libexec", "pyvenv.cfg");

  private static final Pattern INTERPRETER =
      Pattern.compile("#! ?(/[!-~]+)(?: +(?:-S +)?(\\w[\\w.-]*))?");
  private static final Pattern PATH = Pattern.compile("(?<![\\w.})~-])/[\\w./@+-]+");
  private static final Pattern CODE = Pattern.compile(".*\\.(?:jar|[cm]?js|ts|py|rb|pl|sh|php)");
  private static final int MAX_PROGRAMS = 40;

  private final View view;
  private final Function<String, Optional<String>> onPath;
  private final Set<Path> seen = new HashSet<>();
  private final Set<Path> projects = new LinkedHashSet<>();

  /** What is found is shown in this view. */
  public Installation(View view, Function<String, Optional<String>> onPath) {
    this.view = view;
    this.onPath = onPath;
  }

  /** The projects and environments that were found. */
  public Set<Path> projects() {
    return projects;
  }

  /** A folder of the search path, with the libraries of its programs. */
  public void addSearchFolder(Path folder) {
    if (view.isShared(folder)) {
      return;
    }
    view.show(folder);
    if (folder.endsWith("bin")) {
      BESIDE_BIN.forEach(name -> view.show(folder.resolveSibling(name)));
    } else if (folder.endsWith("node_modules/.bin")) {
      view.show(folder.resolveSibling(""));
    }
  }

  /** A program, and each link and launcher on the way to its code. */
  public void addProgram(Path program) {
    if (!Files.isRegularFile(program) || seen.size() >= MAX_PROGRAMS || !seen.add(program)) {
      return;
    }
    Path folder = View.real(program.resolveSibling(""));
    addFolderOf(folder);
    view.show(program);
    try {
      if (Files.isSymbolicLink(program)) {
        addProgram(folder.resolve(Files.readSymbolicLink(program)).normalize());
      } else {
        addStartedBy(start(program));
      }
    } catch (IOException unreadable) {
      // The probe will say what it lacks.
    }
  }

  private void addFolderOf(Path folder) {
    Path project = null;
    for (Path above = folder; above != null && !view.isShared(above); above = above.getParent()) {
      Path candidate = above;
      if (MARKS.stream().anyMatch(mark -> candidate.resolve(mark).toFile().exists())
          && !holdsSettings(candidate)) {
        project = candidate;
        addEditablePackages(candidate);
      }
    }
    addSearchFolder(folder);
    Path prefix = folder.resolveSibling("");
    if (project != null) {
      projects.add(project);
      view.show(project);
    } else if (folder.endsWith("bin") && !view.isShared(prefix) && !holdsSettings(prefix)) {
      view.show(prefix);
    }
  }

  /** A dot folder directly in a home, such as {@code ~/.local}. */
  private boolean holdsSettings(Path folder) {
    return String.valueOf(folder.getFileName()).startsWith(".")
        && view.isShared(folder.resolveSibling(""));
  }

  /** A launcher script names its interpreter, and often the code that it runs. */
  private void addStartedBy(String script) {
    Matcher first = INTERPRETER.matcher(script);
    if (!first.lookingAt()) {
      return;
    }
    if (first.group(1).endsWith("/env") && first.group(2) != null) {
      onPath.apply(first.group(2)).map(Path::of).ifPresent(this::addProgram);
    }
    PATH.matcher(script)
        .results()
        .map(found -> Path.of(found.group()))
        .filter(path -> Files.isExecutable(path) || CODE.matcher(path.toString()).matches())
        .forEach(this::addProgram);
  }

  /** {@code pip install -e} leaves the code where it is, and records that place. */
  private void addEditablePackages(Path environment) {
    if (!Files.exists(environment.resolve("pyvenv.cfg"))) {
      return;
    }
    entries(environment.resolve("lib"))
        .flatMap(python -> entries(python.resolve("site-packages")))
        .filter(entry -> entry.toString().endsWith(".dist-info"))
        .map(entry -> entry.resolve("direct_url.json"))
        .filter(Files::isRegularFile)
        .flatMap(file -> Json.parse(start(file)).stream())
        .filter(origin -> origin.path("dir_info").path("editable").asBoolean())
        .map(
            origin ->
                Parts.withoutPrefix(origin.path("url").asText(), "file://").replace("%20", " "))
        .map(Path::of)
        .filter(source -> source.isAbsolute() && !view.isShared(source))
        .forEach(
            source -> {
              projects.add(source);
              view.show(source);
            });
  }

  private static Stream<Path> entries(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? Stream.empty() : Stream.of(names).map(folder::resolve);
  }

  private static String start(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4096), UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
