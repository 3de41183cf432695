package dev.anc.source.link;

import dev.anc.source.Fact;
import dev.anc.source.Language;
import dev.anc.source.Links;
import dev.anc.source.SourceFile;
import dev.anc.target.manifest.Member;
import dev.anc.target.walk.FileNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows the imports of one language, from the files at which the manifests say that a program
 * starts. Each key is followed once, so the work is linear and a cycle ends by itself.
 */
public final class Linker {
  /** The files that no program can reach, and those that hold the actions of commands. */
  public record Linked(Set<String> unreachable, Set<String> handlers) {}

  private final List<SourceFile> files;
  private final Packages packages;
  private final ModuleSystem modules;
  private final Map<String, List<SourceFile>> byKey = new HashMap<>();
  private final Set<String> followed = new HashSet<>();
  private final Set<String> reached = new HashSet<>();
  private final Deque<SourceFile> open = new ArrayDeque<>();

  private Linker(Language language, List<SourceFile> files, List<Member> members) {
    this.files = files;
    this.packages = new Packages(members.stream().filter(member -> isFor(language, member)));
    this.modules =
        switch (language) {
          case JAVA -> JavaTypes.among(files);
          case RUST -> new RustCrates(packages);
          case PYTHON -> new PythonModules();
          case GO -> new GoPackages(packages);
          case JAVASCRIPT, TYPESCRIPT -> new NodeModules(packages);
        };
    for (SourceFile file : files) {
      Stream.concat(modules.keysOf(file), foldersOf(file))
          .distinct()
          .forEach(key -> byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(file));
    }
  }

  /** In a language in which no program is known to start, every file counts as reachable. */
  public static Linked link(
      List<SourceFile> files, List<Member> members, Set<String> entries, Set<String> alsoKept) {
    Linked linked = new Linked(new HashSet<>(), new HashSet<>());
    files.stream()
        .collect(
            Collectors.groupingBy(
                file ->
                    file.language() == Language.TYPESCRIPT ? Language.JAVASCRIPT : file.language()))
        .forEach(
            (language, own) -> {
              Linker linker = new Linker(language, own, members);
              linker.handlers().forEach(linked.handlers()::add);
              if (own.stream().map(SourceFile::path).anyMatch(entries::contains)) {
                linker
                    .unreachable(path -> entries.contains(path) || alsoKept.contains(path))
                    .forEach(linked.unreachable()::add);
              }
            });
    return linked;
  }

  private static Stream<String> foldersOf(SourceFile file) {
    List<String> keys = new ArrayList<>();
    String folder = FileNames.folder(file.path());
    keys.add(ModuleSystem.allIn(folder));
    while (!folder.isEmpty()) {
      folder = FileNames.folder(folder);
      keys.addAll(List.of(ModuleSystem.allIn(folder), ModuleSystem.allBelow(folder)));
    }
    return keys.stream();
  }

  private static boolean isFor(Language language, Member member) {
    return FileNames.name(member.manifest())
        .matches(
            switch (language) {
              case JAVA -> "pom\\.xml|.*\\.gradle.*";
              case RUST -> "Cargo\\.toml";
              case PYTHON -> "pyproject\\.toml|setup\\.cfg";
              case GO -> "go\\.mod";
              case JAVASCRIPT, TYPESCRIPT -> "package\\.json";
            });
  }

  private Stream<String> unreachable(Predicate<String> isStart) {
    files.stream()
        .filter(file -> isStart.test(file.path()) || isFoundByAFramework(file))
        .forEach(this::reach);
    packages.withUnknownStart().map(ModuleSystem::allIn).forEach(this::follow);
    while (!open.isEmpty()) {
      SourceFile file = open.remove();
      Links links = file.facts().links();
      resolve(file, links.uses()).forEach(this::follow);
      modules.companionsOf(file).forEach(this::follow);
      if (links.loadsByName()) {
        follow(ModuleSystem.allBelow(packages.around(file.path())));
        follow(ModuleSystem.allIn(FileNames.folder(file.path())));
      }
    }
    return files.stream().map(SourceFile::path).filter(path -> !reached.contains(path));
  }

  /** Many parsers load each subcommand by its place or its annotation. */
  private static boolean isFoundByAFramework(SourceFile file) {
    return file.facts().links().isFoundByScan()
        || file.facts().facts().stream()
            .anyMatch(fact -> fact instanceof Fact.Command command && !command.top());
  }

  /** Of the modules on the way to a function, the innermost holds it. */
  private Stream<String> handlers() {
    return files.stream()
        .flatMap(
            file ->
                file.facts().links().handlers().stream()
                    .flatMap(
                        use ->
                            modules
                                .resolve(file, use, byKey::containsKey)
                                .filter(key -> byKey.containsKey(key) && !key.endsWith("**"))
                                .limit(1)))
        .distinct()
        .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
        .map(SourceFile::path);
  }

  private Stream<String> resolve(SourceFile from, Set<String> uses) {
    return uses.stream().flatMap(use -> modules.resolve(from, use, byKey::containsKey));
  }

  private void follow(String key) {
    if (followed.add(key)) {
      byKey.getOrDefault(key, List.of()).forEach(this::reach);
    }
  }

  private void reach(SourceFile file) {
    if (reached.add(file.path())) {
      open.add(file);
    }
  }
}
