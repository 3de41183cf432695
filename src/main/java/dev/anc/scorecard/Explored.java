package dev.anc.scorecard;

import dev.anc.text.Internal;
import java.util.List;

/**
 * How far exploring got.
 *
 * @param commands how many there were to call
 * @param notEnded those that anc had to stop, whether or not that is a fault
 * @param notReached those that there was no time to call
 */
@Internal
public record Explored(
    int commands, int called, int succeeded, List<String> notEnded, List<String> notReached) {}
