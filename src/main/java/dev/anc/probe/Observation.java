package dev.anc.probe;

import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * What one probe showed.
 *
 * @param exitCode 128 plus the signal's number for a death by signal; -1 if anc stopped it
 * @param changes sorted by area and path
 * @param signalled whether the program was still running to receive the probe's SIGTERM
 * @param survivors names of the processes that a SIGTERM to the leader left running
 */
public record Observation(
    Ending ending,
    int exitCode,
    Output stdout,
    Output stderr,
    List<FileChange> changes,
    Set<Stub> stubsCalled,
    List<Request> requests,
    boolean signalled,
    List<String> survivors,
    Duration duration) {

  /** How a probe came to its end. In all but the first case anc stopped it. */
  public enum Ending {
    EXITED,
    /** It was seen waiting for input on an idle stdin. */
    WAITED_FOR_INPUT,
    /** It was idle at the deadline. */
    HUNG,
    /** It was working, or waiting for a processor, at the deadline. */
    STILL_BUSY,
    /** It wrote without end. */
    FLOODED
  }

  public boolean exited() {
    return ending == Ending.EXITED;
  }
}
