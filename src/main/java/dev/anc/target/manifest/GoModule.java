package dev.anc.target.manifest;

import dev.anc.target.walk.FileNames;
import dev.anc.text.Parts;
import dev.anc.text.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a go.mod. It names no program, so those are the module's main packages. */
final class GoModule {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package\\s++(\\w++)");
  private static final Pattern COMMENT = Pattern.compile("/\\*(?s:.*?)\\*/|//[^\\n]*+");
  private static final Pattern NEVER_BUILT =
      Pattern.compile("(?m)^//\\s?(?:go:build|\\+build) (?:ignore|tools|mage|generate)\\b");
  private static final Pattern MAIN = Pattern.compile("(?m)^func main\\(");
  private static final List<String> OUTPUT_FOLDERS =
      List.of("", "bin", "build", "dist", "out", "build/bin", ".bin");

  private final ProjectTree tree;
  private final Path folder;

  private GoModule(Path folder, ProjectTree tree) {
    this.tree = tree;
    this.folder = folder;
  }

  /** {@code isProduct} tells the project's own folders from those of tests and tools. */
  static Member read(Path file, ProjectTree tree, Predicate<String> isProduct) {
    Path folder = file.resolveSibling("");
    List<List<String>> directives = directives(tree.text(file));
    Optional<String> name =
        operands(directives, "module")
            .map(path -> FileNames.name(path.replaceFirst("/v\\d+$", "")))
            .findFirst();
    if (name.isEmpty()) {
      tree.report(file, "it has no `module` line");
    }
    return new Member(
        tree.relative(file),
        name.orElse(null),
        null,
        Parsed.lowerCase(operands(directives, "require")),
        new GoModule(folder, tree).programs(name.orElse(Outputs.name(folder)), isProduct),
        operands(directives(tree.text(folder.resolve("go.work"))), "use").toList(),
        List.of(),
        pinned(directives));
  }

  /** A module that is replaced is not built in the version that is required. */
  private static Map<String, String> pinned(List<List<String>> directives) {
    List<String> replaced = operands(directives, "replace").toList();
    return directives.stream()
        .filter(
            words ->
                words.size() > 2
                    && words.get(0).equals("require")
                    && !replaced.contains(words.get(1)))
        .collect(
            Collectors.toUnmodifiableMap(
                words -> words.get(1), words -> words.get(2), (first, last) -> last));
  }

  /** Each line as its words; a line inside a block starts with the block's word. */
  private static List<List<String>> directives(String text) {
    List<List<String>> directives = new ArrayList<>();
    String block = "";
    for (String line : text.lines().filter(each -> !each.contains("// indirect")).toList()) {
      String code = Parts.before(line, "//").replaceAll("[\"`]", "").strip();
      if (code.endsWith("(") || code.equals(")")) {
        block = code.substring(0, code.length() - 1);
      } else if (!code.isEmpty()) {
        directives.add(List.of((block + " " + code).strip().split("\\s+")));
      }
    }
    return directives;
  }

  private static Stream<String> operands(List<List<String>> directives, String verb) {
    return directives.stream()
        .filter(words -> words.size() > 1 && words.get(0).equals(verb))
        .map(words -> words.get(1));
  }

  private List<DeclaredProgram> programs(String module, Predicate<String> isProduct) {
    Map<String, List<String>> packages =
        tree.filesIn(folder)
            .filter(path -> path.endsWith(".go") && !path.endsWith("_test.go"))
            .collect(Collectors.groupingBy(FileNames::folder, TreeMap::new, Collectors.toList()));
    List<String> mains =
        packages.entrySet().stream()
            .filter(each -> isProduct.test(each.getKey()) && isInThisModule(each.getKey()))
            .flatMap(each -> mainFile(each.getValue()).stream())
            .toList();
    // Beside main packages in the usual places, the others are generators and the like.
    List<String> usual = mains.stream().filter(this::isInUsualPlace).toList();
    List<String> chosen = usual.isEmpty() ? mains : usual;
    return chosen.stream().map(main -> program(main, module, chosen.size() == 1)).toList();
  }

  private boolean isInThisModule(String goPackage) {
    return tree.workspaceFolders(tree.root().resolve(goPackage))
        .takeWhile(each -> !each.equals(folder))
        .noneMatch(each -> Files.exists(each.resolve("go.mod")));
  }

  private boolean isInUsualPlace(String main) {
    Path inModule = folder.relativize(tree.root().resolve(main));
    return inModule.getNameCount() == 1
        || (inModule.startsWith("cmd") && inModule.getNameCount() <= 3);
  }

  private Optional<String> mainFile(List<String> files) {
    for (String file : files) {
      String text = tree.text(tree.root().resolve(file));
      if (NEVER_BUILT.matcher(text).find()) {
        continue;
      }
      Matcher clause = PACKAGE.matcher(COMMENT.matcher(text).replaceAll(""));
      if (clause.find() && !clause.group(1).equals("main")) {
        return Optional.empty();
      }
      if (MAIN.matcher(text).find()) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private DeclaredProgram program(String main, String module, boolean isOnlyOne) {
    Path source = tree.root().resolve(FileNames.folder(main));
    String own = source.equals(folder) ? module : Outputs.name(source);
    String name = Set.of("cmd", "main", "src").contains(own) ? module : own;
    List<String> names =
        isOnlyOne ? List.of(name, own, module, Outputs.name(folder)) : List.of(name, own);
    List<Path> places =
        Stream.concat(Stream.of(source), OUTPUT_FOLDERS.stream().map(folder::resolve)).toList();
    Optional<Artifact> built =
        Outputs.newestExecutable(
            names.stream()
                .flatMap(each -> places.stream().map(place -> ProjectTree.resolve(place, each))));
    String from = source.equals(folder) ? "." : "./" + folder.relativize(source);
    String command = ShellWords.join(List.of("go", "build", "-o", "bin/" + name, from));
    return new DeclaredProgram(
        name, List.of(main), built.orElseGet(() -> tree.unbuilt(name, command, folder)));
  }
}
