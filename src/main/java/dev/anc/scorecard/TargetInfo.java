package dev.anc.scorecard;

import org.jspecify.annotations.Nullable;

/**
 * What anc was pointed at.
 *
 * @param path the base name of a project or executable
 * @param command the name that was looked up on {@code PATH}
 */
public record TargetInfo(Kind kind, @Nullable String path, @Nullable String command) {
  /** How the target was named. */
  public enum Kind {
    PROJECT,
    BINARY,
    COMMAND
  }
}
