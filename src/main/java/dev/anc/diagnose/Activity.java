package dev.anc.diagnose;

import dev.anc.probe.FileChange;
import dev.anc.probe.Observation;
import dev.anc.probe.Request;
import dev.anc.probe.service.Address;
import dev.anc.probe.service.Exchange;
import dev.anc.probe.service.GraphQl;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a run did, without what programs do on the side. */
public final class Activity {
  /** Folders and files that programs keep for themselves, and that no user would miss. */
  private static final Pattern INCIDENTAL =
      Words.prose(
          "(?:^|/)(?:[\\w.-]*[._-])?(?:(?:ca)?caches?|logs?|te?mp|telemetry|pycache__)/|^\\.local/state/|\\.(?:log|tmp|pyc|pid|sock)$|[._-]cache$|(?:^|/)\\.?lock$|-(?:wal|shm|journal)$");

  private static final Pattern ASIDE =
      Words.prose(
          "telemetry|analytics|\\b(?:otel|otlp|posthog|sentry|segment|mixpanel|amplitude|statsig|scarf)\\b|/(?:batch|capture|collect|track(?:_events?)?|envelope)/?(?:\\?|$)|(?:version|update)s?[-_]?check");

  /** Requests that only ask, although their method is POST. */
  private static final Pattern ONLY_ASKS =
      Words.prose("search|query|rpc|telemetry|analytics|events?\\b");

  private static final Set<String> READS =
      Words.set("show get find retrieve describe fetch list info search");
  private static final Set<String> WRITES = Words.set("add create update set edit delete remove");

  private static final Phrases NOTE_OF_A_RUN =
      new Phrases(
          "last run, lastrun, last check*, lastcheck*, last used, last update*, lastupdate*, history, update check*, updatecheck*, update notifier");

  private Activity() {}

  /** Changes to files, cache, log and temporary ones aside. */
  public static List<FileChange> lastingChanges(Observation seen) {
    return seen.changes().stream()
        .filter(
            change ->
                change.area() != FileChange.Area.TMP && !INCIDENTAL.matcher(change.path()).find())
        .filter(change -> !change.isFolder() || change.area() == FileChange.Area.WORK)
        .toList();
  }

  /** Whether it is a note of the last run, or what git does for its own books. */
  public static boolean isHousekeeping(FileChange change) {
    return NOTE_OF_A_RUN.areIn(change.path())
        || (change.path().startsWith(".git/") && !change.path().startsWith(".git/refs/"));
  }

  /** Git writes these anew also when nothing has changed. */
  public static boolean isARefresh(FileChange change) {
    return Set.of(".git/index", ".git/FETCH_HEAD", ".git/packed-refs").contains(change.path());
  }

  /**
   * Its requests, without those for telemetry and for news of an update. The client of such a
   * service has those as its work.
   */
  public static List<Request> ownRequests(String tool, Observation seen) {
    return seen.requests().stream()
        .filter(request -> !asksForItsOwnRelease(tool, request))
        .filter(
            request ->
                ASIDE
                    .matcher(request.headers().getOrDefault("host", "") + request.target())
                    .results()
                    .allMatch(found -> tool.contains(found.group())))
        .toList();
  }

  private static boolean asksForItsOwnRelease(String tool, Request request) {
    String path = Parts.before(request.target(), "?");
    boolean isOfARegistry = request.headers().getOrDefault("host", "").contains(".npmjs.");
    return !request.mutates()
        && ((isOfARegistry && Words.of(path.replace("%2f", "/")).containsAll(Words.of(tool)))
            || Stream.of("/json", "/latest")
                .anyMatch(
                    end ->
                        path.endsWith("/" + tool + end) || path.endsWith("/" + tool + "-cli" + end))
            || ((path.endsWith("/releases") || path.contains("/releases/latest"))
                && Words.of(path).containsAll(Words.of(tool))));
  }

  /**
   * In the style of a remote call, a POST may end in the verb of a read, as {@code user_show} does.
   */
  public static boolean isCalledARead(Request request) {
    List<String> words = Words.of(Address.of(request).noun());
    return request.method().equals("POST")
        && !words.isEmpty()
        && (READS.contains(words.get(0)) || READS.contains(words.get(words.size() - 1)))
        && Collections.disjoint(words, WRITES);
  }

  /** Whether a request changes something on the server, as far as it tells. */
  public static boolean changesSomething(Request request) {
    return Exchange.isAWrite(request)
        && (GraphQl.of(request).isPresent()
            || !(request.method().equals("POST") && ONLY_ASKS.matcher(request.target()).find()));
  }
}
