package dev.anc.target;

import dev.anc.target.manifest.Artifact;
import dev.anc.target.manifest.DeclaredProgram;
import dev.anc.target.manifest.Manifests;
import dev.anc.target.manifest.Member;
import dev.anc.target.walk.FileNames;
import dev.anc.text.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses among the programs that a project's manifests declare. */
final class Programs {
  /** A program, and the manifest that declares it. */
  record Declared(Member member, DeclaredProgram program) {
    String name() {
      return program.name();
    }

    boolean isBuilt() {
      return !(program.artifact() instanceof Artifact.Missing);
    }
  }

  private static final int MAX_NAMES_SHOWN = 20;

  private final Manifests manifests;
  private final String folderName;
  private final List<Declared> all;

  Programs(Manifests manifests, String folderName) {
    this.manifests = manifests;
    this.folderName = folderName;
    this.all =
        manifests.members().stream()
            .flatMap(member -> member.programs().stream().map(each -> new Declared(member, each)))
            .toList();
  }

  /** Of namesakes, such as a binary and the package that wraps it, the topmost that is built. */
  Optional<Declared> named(String name) {
    return all.stream()
        .filter(each -> each.name().equals(name))
        .min(
            Comparator.comparingInt((Declared each) -> FileNames.depth(each.member().manifest()))
                .thenComparing(each -> !each.isBuilt()));
  }

  /** The one that the project is about; empty if there is none, or no telling. */
  Optional<Declared> obvious() {
    List<Declared> listed = all.stream().filter(each -> manifests.isListed(each.member())).toList();
    List<Declared> candidates = listed.isEmpty() ? all : listed;
    String project = manifests.main().map(Member::name).orElse(folderName);
    return Stream.<Predicate<Declared>>of(
            each -> each.program().isDefault(),
            each -> plain(each.name()).equals(plain(project)),
            each -> plain(each.name()).equals(plain(folderName)),
            each -> stem(each.name()).equals(stem(project)),
            each -> stem(each.name()).equals(stem(folderName)),
            each -> true)
        .map(test -> candidates.stream().filter(test).toList())
        .filter(Programs::areOneProgram)
        .findFirst()
        .flatMap(same -> named(same.get(0).name()));
  }

  /** What would give an executable, where none is obvious. */
  String advice() {
    if (!all.isEmpty()) {
      return "the project declares several executables; choose one with --bin NAME: " + names();
    }
    Optional<Member> main = manifests.main();
    if (main.isEmpty()) {
      return "no executable is known; set `command` in .anc.toml";
    }
    String fault =
        isBroken(main.get()) ? " cannot be read; mend it" : " declares no executable; build one";
    return main.get().manifest() + fault + ", or set `command` in .anc.toml";
  }

  InputException unknown(String name) {
    String hint =
        all.isEmpty()
            ? "Its manifests declare none. Leave out --bin, and set `command` in .anc.toml."
            : "Choose one of: " + names() + ".";
    return new InputException(
        InputException.Kind.TARGET,
        "the project declares no executable named '" + name + "'",
        hint);
  }

  private boolean isBroken(Member member) {
    return manifests.problems().stream()
        .anyMatch(problem -> problem.startsWith(member.manifest() + ":"));
  }

  private String names() {
    List<String> names = all.stream().map(Declared::name).distinct().sorted().toList();
    String shown = names.stream().limit(MAX_NAMES_SHOWN).collect(Collectors.joining(", "));
    return names.size() > MAX_NAMES_SHOWN
        ? shown + " and " + (names.size() - MAX_NAMES_SHOWN) + " more"
        : shown;
  }

  /** Namesakes, or other names for the same script. */
  private static boolean areOneProgram(List<Declared> programs) {
    return programs.stream().map(Declared::name).distinct().count() == 1
        || programs.stream().map(Programs::identity).distinct().count() == 1;
  }

  private static Object identity(Declared declared) {
    DeclaredProgram program = declared.program();
    return declared.isBuilt() || program.entries().isEmpty()
        ? program.artifact()
        : program.entries();
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String stem(String name) {
    return plain(name)
        .replaceFirst("[-.](?:cli|parent|root|project|monorepo|workspace|rs|go|py|js)$", "");
  }
}
