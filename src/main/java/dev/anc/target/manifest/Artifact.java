package dev.anc.target.manifest;

import dev.anc.text.Internal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What there is to run for a program. Paths are absolute. */
public sealed interface Artifact {
  /** An executable file or a runnable jar. */
  record Built(Path file) implements Artifact {}

  /** A script that cannot be started by itself. */
  record NodeScript(Path file) implements Artifact {}

  /** A script for another runtime than plain Node, with the options that this needs. */
  @Internal
  record Interpreted(String runtime, List<String> options, Path file) implements Artifact {}

  /**
   * A console script that is not installed, and whose module is there in source.
   *
   * @param interpreter that of the project's virtual environment, if it has one
   * @param function a dotted name inside the module
   */
  record PythonEntry(@Nullable Path interpreter, Path importRoot, String module, String function)
      implements Artifact {}

  /** Nothing yet; {@code advice} says what to do, with no absolute path. */
  record Missing(String advice) implements Artifact {}
}
