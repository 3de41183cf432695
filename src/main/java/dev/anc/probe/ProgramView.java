package dev.anc.probe;

import dev.anc.probe.isolation.Installation;
import dev.anc.probe.isolation.SecretFiles;
import dev.anc.probe.isolation.View;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses what a contained program may see of the host's files. */
final class ProgramView {
  private static final int PROJECT_DEPTH = 8;

  private ProgramView() {}

  /** {@code root} holds the folders of all probes. */
  static View of(Program program, ProbeEnvironment environment, String realHome, Path root) {
    View view = new View(List.of(Path.of(realHome), Path.of(System.getProperty("user.home"))));
    Installation installation = new Installation(view, environment::find);
    environment.places().forEach(view::show);
    environment.searchPath().forEach(installation::addSearchFolder);
    List<Path> words =
        program.command().stream().filter(word -> word.startsWith("/")).map(Path::of).toList();
    words.forEach(installation::addProgram);
    Stream.of(words, program.visible(), program.named()).flatMap(List::stream).forEach(view::show);
    Stream.of(installation.projects(), program.visible(), program.named())
        .flatMap(Collection::stream)
        .forEach(view::markAsOwn);
    // A folder on the search path holds the programs of many.
    words.stream()
        .map(word -> word.resolveSibling(""))
        .filter(folder -> !environment.searchPath().contains(folder))
        .forEach(view::markAsOwn);

    Stream<Path> projects =
        Stream.concat(program.visible().stream(), installation.projects().stream());
    Stream<Path> besideTheProgram =
        words.stream().flatMap(word -> SecretFiles.in(word.resolveSibling(""), 0).stream());
    Set<Path> named = program.named().stream().map(View::real).collect(Collectors.toSet());
    Stream.of(
            view.homes().stream().flatMap(SecretFiles::ofHome),
            projects.distinct().flatMap(project -> SecretFiles.in(project, PROJECT_DEPTH).stream()),
            besideTheProgram)
        .flatMap(secrets -> secrets)
        .filter(secret -> !named.contains(View.real(secret)))
        .filter(secret -> words.stream().noneMatch(word -> word.startsWith(secret)))
        .forEach(view::blank);
    view.blank(root);
    return view;
  }
}
