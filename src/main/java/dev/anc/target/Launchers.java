package dev.anc.target;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.anc.target.manifest.Artifact;
import dev.anc.target.manifest.DeclaredProgram;
import dev.anc.text.Json;
import dev.anc.text.Parts;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives the command that starts a program which a manifest declares. */
final class Launchers {
  /** What an installer's console script does; the first argument is the folder to import from. */
  private static final String ENTRY_POINT =
      "import sys; sys.path[0] = sys.argv.pop(1); sys.argv[0] = %s; from %s import %s; sys.exit(%s())";

  private final Executables executables;
  private final Path base;

  Launchers(Executables executables, Path base) {
    this.executables = executables;
    this.base = base;
  }

  /** Empty if the program is not built, or its interpreter is not installed. */
  Optional<Executable> of(DeclaredProgram program) {
    String name = program.name();
    if (program.artifact() instanceof Artifact.Built built) {
      Executable file = executables.file(built.file(), base);
      return Optional.of(new Executable(name, file.command(), file.typed(), base));
    }
    if (program.artifact() instanceof Artifact.NodeScript script) {
      return onPath("node").map(node -> with(name, node, List.of(), script.file()));
    }
    if (program.artifact() instanceof Artifact.Interpreted script) {
      return onPath(script.runtime())
          .map(runtime -> with(name, runtime, script.options(), script.file()));
    }
    if (program.artifact() instanceof Artifact.PythonEntry entry) {
      return python(name, entry);
    }
    return Optional.empty();
  }

  /** Why {@link #of} gives nothing. */
  static String obstacle(DeclaredProgram program) {
    if (program.artifact() instanceof Artifact.Missing missing) {
      return missing.advice();
    }
    String interpreter =
        program.artifact() instanceof Artifact.Interpreted script
            ? script.runtime()
            : program.artifact() instanceof Artifact.NodeScript ? "node" : "python3";
    return program.name() + " needs " + interpreter + ", which is not on PATH; install it";
  }

  private Optional<Executable> python(String name, Artifact.PythonEntry entry) {
    String imported = Parts.before(entry.function(), ".");
    String quotedName = Json.compact(TextNode.valueOf(name));
    String code = ENTRY_POINT.formatted(quotedName, entry.module(), imported, entry.function());
    // -B keeps Python from writing its caches into the project.
    return Optional.ofNullable(entry.interpreter())
        .map(own -> executables.file(own, base))
        .or(() -> onPath("python3"))
        .map(python -> with(name, python, List.of("-B", "-c", code), entry.importRoot()));
  }

  private Optional<Executable> onPath(String interpreter) {
    return executables.find(interpreter).map(found -> executables.named(interpreter, base));
  }

  private Executable with(String name, Executable interpreter, List<String> options, Path operand) {
    return new Executable(
        name,
        words(interpreter.command(), options, operand.toString()),
        words(
            interpreter.typed(),
            options.stream()
                .map(word -> word.startsWith("/") ? "./" + base.relativize(Path.of(word)) : word)
                .toList(),
            Executable.shown(operand, base)),
        base);
  }

  private static List<String> words(List<String> first, List<String> options, String last) {
    return Stream.of(first, options, List.of(last)).flatMap(List::stream).toList();
  }
}
