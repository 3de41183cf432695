package dev.anc.target;

import dev.anc.text.Content;
import dev.anc.text.Internal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    boolean privateNetwork,
    SetUp setUp) {
  /**
   * What is done before the command, in this order.
   *
   * @param written texts by relative path; a path that ends in a slash is a folder
   * @param git whether the working directory is made a git repository with one commit
   * @param calls the arguments of calls of the tool
   */
  @Internal
  public record SetUp(Map<String, String> written, boolean git, List<List<String>> calls) {
    public static final SetUp NONE = new SetUp(Map.of(), false, List.of());

    /** All that is put into its folders. */
    public Map<String, Content> files() {
      Map<String, Content> all = new HashMap<>();
      written.forEach((path, text) -> all.put(path, Content.of(text)));
      return all;
    }
  }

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
    this(
        name,
        kind,
        args,
        files,
        stdin,
        env,
        backend,
        fixture,
        ignoreFields,
        null,
        false,
        SetUp.NONE);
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

  /** Whether the tool is told where its backend is. */
  @Internal
  public boolean namesBackend() {
    return Stream.concat(args.stream(), env.values().stream())
        .anyMatch(word -> word.contains("{backend}"));
  }
}
