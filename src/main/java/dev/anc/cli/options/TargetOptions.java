package dev.anc.cli.options;

import dev.anc.check.Catalogue;
import dev.anc.target.Config;
import dev.anc.target.ConfigReader;
import dev.anc.target.Executables;
import dev.anc.target.Target;
import dev.anc.text.InputException;
import dev.anc.text.ShellWords;
import dev.anc.text.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What is audited. */
public final class TargetOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description =
          "A project directory, an executable file or a runnable jar. Default: the current directory.")
  public @Nullable Path path;

  @Option(
      names = "--command",
      paramLabel = "NAME",
      description = "A command on PATH, in place of a path.")
  @Nullable String command;

  @Option(
      names = "--bin",
      paramLabel = "NAME",
      description = "Which executable, where a project declares several.")
  @Nullable String bin;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The config file. Default: .anc.toml in a project directory.")
  @Nullable Path config;

  @Option(
      names = "--repo",
      paramLabel = "DIR",
      description = "The tool's repository: use its documents, its samples and its .anc.toml.")
  @Nullable Path repo;

  /** The target, with its config if there is one. */
  public Target resolve(Invocation invocation) {
    Optional<Path> file = configFile().filter(found -> config != null || Files.exists(found));
    return resolve(
        invocation,
        file.map(found -> ConfigReader.read(found, Catalogue.ids(), invocation.console()::warn))
            .orElse(Config.NONE));
  }

  public Target resolve(Invocation invocation, Config settings) {
    Target found = find(invocation, settings);
    return repo == null ? found : found.withRepository(repo);
  }

  private Target find(Invocation invocation, Config settings) {
    Executables executables = new Executables(invocation.console().env());
    if (command == null) {
      return Target.at(existingPath(executables), bin, settings, executables);
    }
    if (path != null) {
      throw invocation.badUsage("--command and PATH exclude each other");
    }
    if (bin != null) {
      throw invocation.badUsage("--bin needs a project directory, and --command names none");
    }
    return Target.command(command, settings, executables);
  }

  /** Where the config is or would be. Only a project and {@code --repo} have a default. */
  public Optional<Path> configFile() {
    if (repo != null && !Files.isDirectory(repo)) {
      throw new InputException(
          InputException.Kind.TARGET,
          "--repo names " + repo + ", which is not a folder",
          "Give the folder that holds the tool's repository.");
    }
    Path folder = repo != null ? repo : path == null ? Path.of("") : path;
    boolean isProject =
        repo != null || (command == null && Files.isDirectory(folder.toAbsolutePath()));
    return Optional.ofNullable(config)
        .or(
            () ->
                isProject
                    ? Optional.of(folder.resolve(Config.FILE_NAME).normalize())
                    : Optional.empty());
  }

  /** A word that is no path may be a misspelt command of anc's, or a command on PATH. */
  private Path existingPath(Executables executables) {
    if (path == null || Files.exists(path)) {
      return path == null ? Path.of(".") : path;
    }
    String word = path.toString();

    String hint =
        executables
            .find(word)
            .map(
                found ->
                    "To audit the command on PATH, run: anc --command " + ShellWords.quote(word))
            .or(
                () ->
                    Spelling.close(word, DefaultCommand.COMMANDS)
                        .map(near -> "Did you mean 'anc " + near + "'?"))
            .orElse(
                "Give a project directory or an executable file, or use --command NAME for one on PATH.");
    throw new InputException(InputException.Kind.TARGET, word + " does not exist", hint);
  }

  /**
   * The words that name the same target in another call from this folder, with no absolute path.
   */
  public List<String> words() {
    List<String> words =
        new ArrayList<>(
            command != null
                ? List.of("--command", command)
                : List.of(path == null ? "." : shown(path)));
    if (bin != null) {
      words.addAll(List.of("--bin", bin));
    }
    if (config != null) {
      words.addAll(List.of("--config", shown(config)));
    }
    if (repo != null) {
      words.addAll(List.of("--repo", shown(repo)));
    }
    return words;
  }

  private static String shown(Path place) {
    String relative =
        Path.of("").toAbsolutePath().relativize(place.toAbsolutePath().normalize()).toString();
    return relative.isEmpty() ? "." : relative.startsWith("..") ? relative : "./" + relative;
  }
}
