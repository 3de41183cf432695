package dev.anc.target;

import dev.anc.target.manifest.Outputs;
import dev.anc.text.InputException;
import dev.anc.text.ShellWords;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a name, a file or a configured command into something that can be started. */
public final class Executables {
  private final Map<String, String> env;

  /** With the caller's variables, for {@code PATH} and {@code JAVA_HOME}. */
  public Executables(Map<String, String> env) {
    this.env = env;
  }

  /** A command on {@code PATH}. */
  public Executable named(String name, Path base) {
    if (name.contains("/")) {
      return file(base.resolve(name), base);
    }
    return new Executable(name, List.of(onPath(name).toString()), List.of(name), base);
  }

  /** An executable file or a runnable jar. */
  public Executable file(Path file, Path base) {
    Path path = file.toAbsolutePath().normalize();
    String name = String.valueOf(path.getFileName());
    if (!Files.isRegularFile(path)) {
      String cause = Files.exists(path) ? " is not a regular file" : " does not exist";
      throw refusal(
          file + cause,
          "Give a project directory or an executable file, or use --command NAME for one on PATH.");
    }
    if (name.endsWith(".jar")) {
      if (!Outputs.isRunnableJar(path)) {
        throw refusal(
            file + " is not a runnable jar: it has no Main-Class",
            "Build it with a main class in its manifest, or set `command` in .anc.toml.");
      }
      return new Executable(
          name.substring(0, name.length() - ".jar".length()),
          List.of(java().toString(), "-jar", path.toString()),
          List.of("java", "-jar", Executable.shown(path, base)),
          base);
    }
    if (!Files.isExecutable(path)) {
      throw notExecutable(file.toString());
    }
    boolean typedByName = !path.startsWith(base) && find(name).equals(Optional.of(path));
    return new Executable(
        name,
        List.of(path.toString()),
        List.of(typedByName ? name : Executable.shown(path, base)),
        base);
  }

  /**
   * Words whose paths are relative to {@code folder}. The program is the last word that is a file
   * there, since an interpreter and its options come first.
   */
  public Executable command(List<String> words, Path folder) {
    Executable first = named(words.get(0), folder);
    List<String> command = new ArrayList<>(first.command());
    List<String> typed = new ArrayList<>(first.typed());
    String name = first.name();
    for (String word : words.subList(1, words.size())) {
      boolean isPath = !word.isEmpty() && !word.startsWith("-") && isPathIn(folder, word);
      command.add(isPath ? folder.resolve(word).normalize().toString() : word);
      typed.add(isPath ? Executable.shown(folder.resolve(word), folder) : word);
      if (isPath && Files.isRegularFile(folder.resolve(word))) {
        name = new File(word).getName().replaceFirst("(?<=.)\\.\\w+$", "");
      }
    }
    return new Executable(name, List.copyOf(command), List.copyOf(typed), folder);
  }

  /** The first word that can only be the program's file, and is not there. */
  static Optional<String> firstMissingFile(List<String> words, Path folder) {
    return IntStream.range(0, words.size())
        .filter(
            i ->
                i == 0
                    ? words.get(0).contains("/")
                    : words.get(i).matches("[^-:*][^:*]*\\.(?:jar|py|[cm]?js|sh|rb)"))
        .mapToObj(words::get)
        .filter(word -> !Files.exists(folder.resolve(word)))
        .map(word -> Executable.shown(folder.resolve(word), folder))
        .findFirst();
  }

  /** The first executable of this name on {@code PATH}. */
  public Optional<Path> find(String name) {
    return candidates(name)
        .filter(File::canExecute)
        .map(file -> file.toPath().toAbsolutePath().normalize())
        .findFirst();
  }

  Map<String, String> env() {
    return env;
  }

  /** A bare word that happens to name a folder, as in {@code python3 -m todo}, is no path. */
  private static boolean isPathIn(Path folder, String word) {
    File file = new File(word).isAbsolute() ? new File(word) : new File(folder.toFile(), word);
    return file.isFile() || (file.exists() && (word.contains("/") || word.equals(".")));
  }

  private Path onPath(String name) {
    return find(name).orElseThrow(() -> notOnPath(name));
  }

  private InputException notOnPath(String name) {
    Optional<File> namesake = candidates(name).findFirst();
    if (namesake.isPresent()) {
      return notExecutable(namesake.get().getPath());
    }
    return refusal(
        "no command '" + name + "' was found on PATH",
        "Install it, check the spelling, or give the path of its file instead.");
  }

  private static InputException notExecutable(String file) {
    return refusal(file + " is not executable", "Run: chmod +x " + ShellWords.quote(file));
  }

  private Stream<File> candidates(String name) {
    return Arrays.stream(env.getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> new File(folder, name))
        .filter(File::isFile);
  }

  private Path java() {
    return Optional.ofNullable(env.get("JAVA_HOME"))
        .map(home -> new File(home, "bin/java"))
        .filter(File::canExecute)
        .map(file -> file.toPath().toAbsolutePath())
        .or(() -> find("java"))
        .orElseGet(() -> Path.of(System.getProperty("java.home"), "bin", "java"));
  }

  private static InputException refusal(String message, String hint) {
    return new InputException(InputException.Kind.TARGET, message, hint);
  }
}
