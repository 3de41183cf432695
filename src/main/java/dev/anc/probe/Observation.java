package dev.anc.probe;

import dev.anc.probe.service.Exchange;
import dev.anc.text.Internal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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
    Duration duration,
    Traces traces) {

  /**
   * What only the sandbox can tell, and what was kept.
   *
   * @param triedNetwork whether it sent anything, or tried to
   * @param heldStreams whether a child still had its stdout or stderr when it had ended
   * @param notKept why the folders of a probe that was to be kept, succeeded and changed something
   *     could not be kept, in words for a user
   * @param lookUps what a traced probe did not find, each once, in the order of the last tries
   * @param typed the answers that it got: each a text, or names of keys such as {@code Space Enter}
   * @param exchanges its requests with their replies
   * @param hollow the files that it wrote and that hold nothing, or an empty JSON frame
   * @param written a checksum of what it wrote in its working directory
   */
  @Internal
  public record Traces(
      boolean triedNetwork,
      boolean heldStreams,
      @Nullable Snapshot kept,
      @Nullable String notKept,
      List<LookUp> lookUps,
      List<String> typed,
      List<Exchange> exchanges,
      List<FileChange> hollow,
      int written) {
    static final Traces NONE = new Traces(false, false, null);

    public Traces(boolean triedNetwork, boolean heldStreams, @Nullable Snapshot kept) {
      this(triedNetwork, heldStreams, kept, null);
    }

    public Traces(
        boolean triedNetwork,
        boolean heldStreams,
        @Nullable Snapshot kept,
        @Nullable String notKept) {
      this(triedNetwork, heldStreams, kept, notKept, List.of(), List.of(), List.of(), List.of(), 0);
    }

    /** Paths from the working directory, or from the home with {@code ~/}. */
    public List<String> absentFiles() {
      return lookUps.stream().filter(LookUp::isFile).map(LookUp::name).toList();
    }

    public List<String> absentPrograms() {
      return lookUps.stream().filter(each -> !each.isFile()).map(LookUp::name).toList();
    }
  }

  /** With no traces. */
  public Observation(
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
    this(
        ending,
        exitCode,
        stdout,
        stderr,
        changes,
        stubsCalled,
        requests,
        signalled,
        survivors,
        duration,
        Traces.NONE);
  }

  /** How a probe came to its end. In all but the first case anc stopped it. */
  public enum Ending {
    EXITED,
    /** It was seen waiting for input on an idle stdin. */
    WAITED_FOR_INPUT,
    /** It was idle for as long as a probe may be. */
    HUNG,
    /** It worked for as long as a probe may. */
    STILL_BUSY,
    /** It wrote without end. */
    FLOODED
  }

  /** As if these requests had not been made. */
  @Internal
  public Observation withoutRequests(Predicate<Request> isLeftOut) {
    List<Request> others = requests.stream().filter(isLeftOut.negate()).toList();
    if (others.size() == requests.size()) {
      return this;
    }
    Traces rest =
        new Traces(
            !others.isEmpty(),
            traces.heldStreams,
            traces.kept,
            traces.notKept,
            traces.lookUps,
            traces.typed,
            traces.exchanges.stream().filter(each -> !isLeftOut.test(each.request())).toList(),
            traces.hollow,
            traces.written);
    return new Observation(
        ending,
        exitCode,
        stdout,
        stderr,
        changes,
        stubsCalled,
        others,
        signalled,
        survivors,
        duration,
        rest);
  }

  public boolean exited() {
    return ending == Ending.EXITED;
  }
}
