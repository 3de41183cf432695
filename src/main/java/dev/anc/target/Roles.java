package dev.anc.target;

import dev.anc.target.manifest.Manifests;
import dev.anc.target.walk.FileNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a file is for from its path relative to the project. */
final class Roles {
  private static final Pattern TEST_FOLDER =
      Pattern.compile(
          "(?i)_?tests?|__(?:tests?|mocks|fixtures|snapshots)__|test[-_]?(?:data|utils?|suite|helpers?)"
              + "|.+[-_]tests?|e2e|fixtures?");

  /** Names that a product may have too. */
  private static final Pattern SAMPLE_FOLDER =
      Pattern.compile(
          "(?i)_?examples?|samples?|demos?|bench(?:es|marks?)?|fuzz|testing|mocks"
              + "|(?:.+[-_])?test-?(?:base|bed|kit|harness|support|suite|fixtures)");

  /** With a hyphen, these are no Python package. */
  private static final Pattern TOP_SAMPLE_FOLDER =
      Pattern.compile("spec|examples?-.+|.+-(?:examples|samples|demos)");

  private static final Pattern DOCS_FOLDER = Pattern.compile("docs?(?:[-_]src)?|website");
  private static final Pattern TEST_SOURCE_SET =
      Pattern.compile("(?:^|/)src/(?:it|jmh|test\\w*|\\w+Tests?)/");
  private static final Pattern TEST_FILE =
      Pattern.compile(
          ".+_test\\.(?:go|py)|test_.+\\.py|(?:conftest|tests)\\.py|(?:.+_)?tests\\.rs|.+_test\\.rs"
              + "|.+[._](?:test|spec|bench|test-d|stories)\\.[cm]?[jt]sx?");
  private static final Pattern ROOT_TEST_FILE =
      Pattern.compile(
          "(?:tests?|bench|benchmark|(?:.+[-_.])?(?:demo|example)s?(?:[-_.].+|\\d+)?)\\.(?:[cm]?[jt]s|py)");
  private static final Pattern TOOLING_FILE =
      Pattern.compile(
          "noxfile\\.py|magefile\\.go|(?i:gulpfile|gruntfile)\\..+|\\..+\\.[cm]?[jt]s"
              + "|.+\\.gradle(?:\\.kts)?");
  private static final Pattern BESIDE_PACKAGE_JSON =
      Pattern.compile(".+\\.(?:config|conf|setup)(?:\\.\\w+)?\\.[cm]?[jt]s|build\\.[cm]?[jt]s");
  private static final Set<String> BESIDE_PYPROJECT =
      Set.of("setup.py", "versioneer.py", "hatch_build.py", "pdm_build.py", "fabfile.py");
  private static final Set<String> TOOLING_FOLDERS =
      Set.of("buildSrc", "build-logic", "xtask", "magefiles");
  private static final Set<String> TOP_TOOLING_FOLDERS =
      Set.of("scripts", "script", "tools", "hack", "ci");
  private static final List<String> MANIFESTS =
      List.of("package.json", "pyproject.toml", "setup.cfg", "Cargo.toml", "go.mod");

  private static final List<String> JVM_MANIFESTS =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");
  private static final List<String> PYTHON_MANIFESTS =
      List.of("pyproject.toml", "setup.cfg", "setup.py");
  private static final Pattern JAVASCRIPT = Pattern.compile(".+\\.[cm]?[jt]sx?");
  private static final Pattern COMPILED = Pattern.compile(".+\\.(?:java|rs|go)");

  private final Set<String> files;
  private final Set<String> entries;
  private final boolean isCompiled;
  private final boolean startsNoJavaScript;
  private final Map<Map.Entry<String, Boolean>, ProjectFile.Role> folders =
      new ConcurrentHashMap<>();
  private final Map<String, Boolean> tops = new ConcurrentHashMap<>();

  /**
   * Takes the paths of all files of the project.
   *
   * @param entries the files that manifests name as the start of a program
   * @param declaresBin whether a package.json declares a program, which may be a bundle and so have
   *     no entry
   */
  Roles(Set<String> files, Set<String> entries, boolean declaresBin) {
    this.files = files;
    this.entries = entries;
    this.isCompiled =
        (!entries.isEmpty() || JVM_MANIFESTS.stream().anyMatch(files::contains))
            && entries.stream().allMatch(COMPILED.asMatchPredicate());
    this.startsNoJavaScript =
        !declaresBin
            && (isCompiled
                || (!entries.isEmpty()
                    && entries.stream()
                        .allMatch(
                            entry -> entry.endsWith(".py") || COMPILED.matcher(entry).matches())));
  }

  ProjectFile.Role of(String path) {
    if (entries.contains(path)) {
      return ProjectFile.Role.MAIN;
    }
    Optional<String> sourceRoot = FileNames.jvmSourceRoot(path);
    ProjectFile.Role byFolder =
        ofFolder(sourceRoot.orElse(FileNames.folder(path)), FileNames.isSource(path));
    if (byFolder != ProjectFile.Role.MAIN) {
      return byFolder;
    }
    if (sourceRoot.isPresent()) {
      return TEST_SOURCE_SET.matcher(sourceRoot.get() + "/").find()
          ? ProjectFile.Role.TEST
          : ProjectFile.Role.MAIN;
    }
    ProjectFile.Role byName = ofName(FileNames.folder(path), FileNames.name(path));
    return byName == ProjectFile.Role.MAIN && isForeignScript(path)
        ? ProjectFile.Role.TOOLING
        : byName;
  }

  /** A script in a language that none of the programs is in: a web page's, or a maintainer's. */
  boolean isForeignScript(String path) {
    return path.endsWith(".py")
        ? isCompiled && !isInPythonProject(FileNames.folder(path))
        : startsNoJavaScript && JAVASCRIPT.matcher(path).matches();
  }

  /** Its programs may be named in a setup.py, in a way that only running it would show. */
  private boolean isInPythonProject(String folder) {
    return PYTHON_MANIFESTS.stream().anyMatch(name -> files.contains(FileNames.join(folder, name)))
        || (!folder.isEmpty() && isInPythonProject(FileNames.folder(folder)));
  }

  /** Whether a manifest or a main package in this folder is the product's. */
  Manifests.Standing standingOf(String folder) {
    if (FileNames.jvmSourceRoot(folder).isPresent()) {
      return Manifests.Standing.ASIDE;
    }
    if (ofFolder(folder, true) == ProjectFile.Role.MAIN) {
      return Manifests.Standing.PRODUCT;
    }
    List<String> names = List.of(folder.split("/", -1));
    boolean isAmongTools =
        TOP_TOOLING_FOLDERS.contains(names.get(0))
            && ofFolder(String.join("/", names.subList(1, names.size())), true)
                == ProjectFile.Role.MAIN;
    return isAmongTools ? Manifests.Standing.IF_LISTED : Manifests.Standing.ASIDE;
  }

  private ProjectFile.Role ofFolder(String folder, boolean isCode) {
    return folders.computeIfAbsent(Map.entry(folder, isCode), key -> byItsNames(folder, isCode));
  }

  private ProjectFile.Role byItsNames(String folder, boolean isCode) {
    String parent = "";
    for (String name : folder.split("/", -1)) {
      if (name.startsWith(".") || TOOLING_FOLDERS.contains(name)) {
        return ProjectFile.Role.TOOLING;
      }
      String here = FileNames.join(parent, name);
      if (isTop(parent) && TOP_TOOLING_FOLDERS.contains(name) && !holdsEntry(here)) {
        return ProjectFile.Role.TOOLING;
      }
      if (!FileNames.holdsCommands(parent) && isTestFolder(parent, name, isCode)) {
        return ProjectFile.Role.TEST;
      }
      parent = here;
    }
    return ProjectFile.Role.MAIN;
  }

  private boolean isTestFolder(String parent, String name, boolean isCode) {
    if (TEST_FOLDER.matcher(name).matches()) {
      return true;
    }
    boolean isAside =
        SAMPLE_FOLDER.matcher(name).matches()
            || (isCode
                && isTop(parent)
                && (TOP_SAMPLE_FOLDER.matcher(name).matches()
                    || DOCS_FOLDER.matcher(name).matches()));
    return isAside && !isJavaPackage(parent) && !holdsEntry(FileNames.join(parent, name));
  }

  /** A package such as com/example, in a layout with no src/main/java. */
  private static boolean isJavaPackage(String folder) {
    return Stream.of(folder.split("/", -1)).anyMatch(Set.of("com", "org", "net")::contains);
  }

  private ProjectFile.Role ofName(String folder, String name) {
    if (TEST_FILE.matcher(name).matches()
        || (isTop(folder) && ROOT_TEST_FILE.matcher(name).matches())) {
      return ProjectFile.Role.TEST;
    }
    boolean isTooling =
        TOOLING_FILE.matcher(name).matches()
            || (name.equals("build.rs") && files.contains(FileNames.join(folder, "Cargo.toml")))
            || (isTop(folder)
                && (BESIDE_PYPROJECT.contains(name)
                    || BESIDE_PACKAGE_JSON.matcher(name).matches()));
    return isTooling ? ProjectFile.Role.TOOLING : ProjectFile.Role.MAIN;
  }

  /** The project's folder, or that of one of its packages. */
  private boolean isTop(String folder) {
    return folder.isEmpty()
        || tops.computeIfAbsent(
            folder,
            key ->
                MANIFESTS.stream().anyMatch(name -> files.contains(FileNames.join(folder, name))));
  }

  private boolean holdsEntry(String folder) {
    return entries.stream().anyMatch(entry -> FileNames.isWithin(entry, folder));
  }
}
