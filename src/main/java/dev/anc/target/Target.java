package dev.anc.target;

import dev.anc.target.manifest.DeclaredProgram;
import dev.anc.text.InputException;
import dev.anc.text.Internal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one audit is about.
 *
 * @param location the project's folder or the executable's file; for a command, where it was found
 * @param executable null where there is nothing to run
 * @param whyNoExecutable in that case, what would give one
 * @param project present for {@link Kind#PROJECT}
 * @param repository the folder whose documents and samples are used: the project, or a named one
 */
public record Target(
    Kind kind,
    String name,
    Path location,
    @Nullable Executable executable,
    String whyNoExecutable,
    Config config,
    Optional<Project> project,
    Optional<Project> repository) {
  @Internal
  public Target {}

  /** With its own project as the repository. */
  public Target(
      Kind kind,
      String name,
      Path location,
      @Nullable Executable executable,
      String whyNoExecutable,
      Config config,
      Optional<Project> project) {
    this(kind, name, location, executable, whyNoExecutable, config, project, project);
  }

  @Internal
  @Override
  public Optional<Project> repository() {
    return repository;
  }

  @Internal
  public Target withRepository(Path folder) {
    return new Target(
        kind,
        name,
        location,
        executable,
        whyNoExecutable,
        config,
        project,
        Optional.of(new Project(folder)));
  }

  /** How the user named the target. */
  public enum Kind {
    PROJECT,
    BINARY,
    COMMAND
  }

  /** A command on {@code PATH}. */
  public static Target command(String name, Config config, Executables executables) {
    Executable found = executables.named(name, Path.of("").toAbsolutePath());
    return withoutProject(Kind.COMMAND, Path.of(found.command().get(0)), found, config);
  }

  /** A project directory or an executable file. */
  public static Target at(Path path, Config config, Executables executables) {
    return at(path, null, config, executables);
  }

  /** {@code bin} names one of a project's executables, and beats the config's {@code command}. */
  public static Target at(Path path, @Nullable String bin, Config config, Executables executables) {
    Path location = path.toAbsolutePath().normalize();
    if (Files.isDirectory(location)) {
      return bin == null && !config.command().isEmpty()
          ? configured(location, config, executables)
          : declared(location, bin, config, executables);
    }
    if (bin != null) {
      throw new InputException(
          InputException.Kind.TARGET,
          "--bin needs a project directory, and " + path + " is a file",
          "Leave out --bin, or give the project's directory.");
    }
    return withoutProject(
        Kind.BINARY, location, executables.file(path, Path.of("").toAbsolutePath()), config);
  }

  private static Target configured(Path folder, Config config, Executables executables) {
    Optional<String> unbuilt = Executables.firstMissingFile(config.command(), config.folder());
    if (unbuilt.isPresent()) {
      String why =
          "`command` names " + unbuilt.get() + ", which is not there; build the project first";
      return withoutExecutable(new Project(folder), why, config);
    }
    Executable executable = executables.command(config.command(), config.folder());
    return withExecutable(
        new Project(folder, executable.name(), executables.env()), executable, config);
  }

  private static Target declared(
      Path folder, @Nullable String bin, Config config, Executables executables) {
    Project project = new Project(folder, bin, executables.env());
    Programs programs = project.programs();
    Optional<Programs.Declared> chosen =
        bin == null
            ? programs.obvious()
            : Optional.of(programs.named(bin).orElseThrow(() -> programs.unknown(bin)));
    if (chosen.isEmpty()) {
      return withoutExecutable(project, programs.advice(), config);
    }
    DeclaredProgram program = chosen.get().program();
    return new Launchers(executables, folder)
        .of(program)
        .map(executable -> withExecutable(project, executable, config))
        .orElseGet(() -> withoutExecutable(project, Launchers.obstacle(program), config));
  }

  private static Target withExecutable(Project project, Executable executable, Config config) {
    String name = Objects.requireNonNullElse(config.name(), executable.name());
    return new Target(
        Kind.PROJECT, name, project.root(), executable, "", config, Optional.of(project));
  }

  private static Target withoutExecutable(Project project, String why, Config config) {
    String name = Objects.requireNonNullElseGet(config.name(), project::name);
    return new Target(Kind.PROJECT, name, project.root(), null, why, config, Optional.of(project));
  }

  private static Target withoutProject(
      Kind kind, Path location, Executable executable, Config config) {
    String name = Objects.requireNonNullElse(config.name(), executable.name());
    return new Target(kind, name, location, executable, "", config, Optional.empty());
  }
}
