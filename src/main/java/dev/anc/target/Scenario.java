package dev.anc.target;

import dev.anc.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A command that the tool's owner declares safe to run.
 *
 * @param files an absolute path, copied into the working directory first
 * @param backend a word such as {@code ok} or {@code stall}, or an HTTP status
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
   * @param madeUp the paths of files that anc fills, each in the format of its ending
   * @param git whether the working directory is made a git repository with one commit
   */
  @Internal
  public record SetUp(
      Map<String, String> written, List<String> madeUp, boolean git, List<Step> steps) {
    public static final SetUp NONE = new SetUp(Map.of(), List.of(), false, List.of());
  }

  /** One entry of {@code setup}. */
  @Internal
  public sealed interface Step {
    /** A call of the tool. If it is {@code answered}, it runs on a terminal and gets answers. */
    record OfTheTool(List<String> args, boolean answered) implements Step {}

    /** One that anc has ready, such as {@code git-history}. */
    record Prepared(String name) implements Step {}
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
