package dev.anc.skill;

import dev.anc.text.InputException;
import dev.anc.text.ShellWords;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happened for one host, or in a dry run what would.
 *
 * @param found the destination as it was before
 * @param changed false if the bundle was up to date, and on a failure
 */
public record Outcome(
    Host host,
    Source source,
    Path destination,
    DestinationStatus found,
    boolean changed,
    @Nullable Failure failure) {
  /** Why it failed, as a machine reads it. */
  public enum Reason {
    DESTINATION_NOT_EMPTY,
    DESTINATION_IS_FILE,
    HOME_NOT_SET,
    GIT_CLONE_FAILED,
    NOT_INSTALLED,
    WRITE_FAILED
  }

  /** The reason, with the error that tells a person. */
  public record Failure(Reason reason, InputException error) {}

  /** The operation, as the shell command that comes nearest to it. anc starts no process. */
  public String command() {
    String place = destination.toString();
    return ShellWords.join(
        source.isBuiltIn()
            ? List.of("anc", "skill", "install", host.key())
            : List.of("git", "clone", "--depth", "1", source.toString(), place));
  }
}
