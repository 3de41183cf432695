package dev.anc.scorecard;

import dev.anc.text.Internal;
import dev.anc.text.Tokens;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of one audit.
 *
 * @param isolation {@code sandbox}, {@code landlock} or {@code scratch}; null when nothing ran
 * @param commit the project's commit, if it has one
 * @param narrowed whether only some principle, checks or commands were asked for
 * @param unread the project's files that were left out, each with the cause
 * @param hostNetwork whether some probe had the host's network; null if that was not recorded
 * @param explored null for a quick audit
 * @param cutShort whether the time limit left something untried
 * @param didWork whether some command was seen to do real work; null if that was not recorded
 */
public record RunInfo(
    String invocation,
    Instant startedAt,
    long durationMs,
    Platform platform,
    @Nullable String isolation,
    @Nullable String commit,
    boolean narrowed,
    List<String> unread,
    @Nullable Boolean hostNetwork,
    @Nullable Explored explored,
    boolean cutShort,
    @Nullable Boolean didWork) {
  public RunInfo {
    invocation = Tokens.masked(invocation);
  }

  /** With what format 1.0 records. */
  public RunInfo(
      String invocation,
      Instant startedAt,
      long durationMs,
      Platform platform,
      @Nullable String isolation,
      @Nullable String commit,
      boolean narrowed,
      List<String> unread) {
    this(
        invocation,
        startedAt,
        durationMs,
        platform,
        isolation,
        commit,
        narrowed,
        unread,
        null,
        null,
        false,
        null);
  }

  /** Whether the sandbox was opened to the host's network for some probe. */
  @Internal
  public boolean openedSandbox() {
    return !"scratch".equals(isolation) && Boolean.TRUE.equals(hostNetwork);
  }
}
