package dev.anc.scorecard;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of one audit.
 *
 * @param isolation {@code sandbox} or {@code scratch}; null when nothing ran
 * @param commit the project's commit, if it has one
 * @param narrowed whether only some principle or checks were asked for
 * @param unread the project's files that were left out, each with the cause
 */
public record RunInfo(
    String invocation,
    Instant startedAt,
    long durationMs,
    Platform platform,
    @Nullable String isolation,
    @Nullable String commit,
    boolean narrowed,
    List<String> unread) {}
