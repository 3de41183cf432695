package dev.anc.target;

import dev.anc.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command that the tool's owner declares safe to run.
 *
 * @param files an absolute path, copied into the working directory first
 * @param backend {@code ok}, {@code list}, {@code stall}, {@code closed} or an HTTP status
 * @param fixture the name of the ANID fixture that this command produces
 * @param ignoreFields JSON fields whose values vary from run to run
 * @param home an absolute path, copied into the home first
 */
public record Scenario(
    String name,
    Kind kind,
    List<String> args,
    @Nullable Path files,
    @Nullable String stdin,
    Map<String, String> env,
    @Nullable String backend,
    @Nullable String fixture,
    List<String> ignoreFields,
    @Nullable Path home,
    boolean privateNetwork) {
  /** With an empty home, and any backend on the host's network. */
  public Scenario(
      String name,
      Kind kind,
      List<String> args,
      @Nullable Path files,
      @Nullable String stdin,
      Map<String, String> env,
      @Nullable String backend,
      @Nullable String fixture,
      List<String> ignoreFields) {
    this(name, kind, args, files, stdin, env, backend, fixture, ignoreFields, null, false);
  }

  /** Whether it gets the host's network even in the sandbox. */
  @Internal
  public boolean sharesNetwork() {
    return backend != null && !privateNetwork;
  }

  /** What the command is expected to do. */
  public enum Kind {
    READ,
    WRITE,
    ERROR,
    LONG_RUNNING
  }
}
