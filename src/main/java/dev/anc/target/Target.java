package dev.anc.target;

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
 */
public record Target(
    Kind kind,
    String name,
    Path location,
    @Nullable Executable executable,
    String whyNoExecutable,
    Config config,
    Optional<Project> project) {

  /** How the user named the target. */
  public enum Kind {
    PROJECT,
    BINARY,
    COMMAND
  }

  /** A command on {@code PATH}. */
  public static Target command(String name, Config config, Executables executables) {
    Executable found = executables.named(name, Path.of("").toAbsolutePath());
    return of(Kind.COMMAND, Path.of(found.command().get(0)), found, config);
  }

  /** A project directory or an executable file. */
  public static Target at(Path path, Config config, Executables executables) {
    Path location = path.toAbsolutePath().normalize();
    if (!Files.isDirectory(path)) {
      return of(
          Kind.BINARY, location, executables.file(path, Path.of("").toAbsolutePath()), config);
    }
    String name = Objects.requireNonNullElse(config.name(), String.valueOf(location.getFileName()));
    Optional<String> unbuilt = Executables.firstMissingFile(config.command(), config.folder());
    if (unbuilt.isPresent()) {
      return new Target(
          Kind.PROJECT,
          name,
          location,
          null,
          "`command` names " + unbuilt.get() + ", which is not there; build the project first",
          config,
          Optional.of(new Project(location)));
    }
    if (!config.command().isEmpty()) {
      return of(
          Kind.PROJECT, location, executables.command(config.command(), config.folder()), config);
    }
    return new Target(
        Kind.PROJECT,
        name,
        location,
        null,
        "no executable is known; set `command` in .anc.toml",
        config,
        Optional.of(new Project(location)));
  }

  private static Target of(Kind kind, Path location, Executable executable, Config config) {
    return new Target(
        kind,
        Objects.requireNonNullElse(config.name(), executable.name()),
        location,
        executable,
        "",
        config,
        kind == Kind.PROJECT ? Optional.of(new Project(location)) : Optional.empty());
  }
}
