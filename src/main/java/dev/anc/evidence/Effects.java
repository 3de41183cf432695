package dev.anc.evidence;

import dev.anc.probe.FileChange;
import dev.anc.probe.Request;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import dev.anc.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/** What a run did, as against what it printed. */
public final class Effects {
  /** Folders and files that programs keep for themselves, and that no user would miss. */
  private static final Pattern INCIDENTAL =
      Words.prose(
          "(?:^|/)(?:[\\w.-]*[._-])?(?:caches?|logs?|te?mp|telemetry|pycache__)/|^\\.local/state/|\\.(?:log|tmp|pyc|cache)$|(?:^|/)\\.?lock$|-(?:wal|shm|journal)$");

  private Effects() {}

  /** Changes to files, cache, log and temporary ones aside. */
  public static List<FileChange> lasting(Run run) {
    return run.seen().changes().stream()
        .filter(
            change ->
                change.area() != FileChange.Area.TMP && !INCIDENTAL.matcher(change.path()).find())
        .filter(change -> !change.isFolder() || change.area() == FileChange.Area.WORK)
        .toList();
  }

  /** Those that another run, such as one for help, does not make as well. */
  public static List<FileChange> beyond(Run run, Run baseline) {
    List<FileChange> usual = lasting(baseline);
    return lasting(run).stream().filter(change -> !usual.contains(change)).toList();
  }

  public static List<Request> mutations(Run run) {
    return run.seen().requests().stream().filter(Request::mutates).toList();
  }

  /** As in "created notes.txt, changed ~/.toolrc". */
  public static String describe(List<FileChange> changes) {
    return Quote.list(
        changes.stream()
            .map(
                change ->
                    Spelling.kebab(change.kind())
                        + (change.area() == FileChange.Area.HOME ? " ~/" : " ")
                        + change.path())
            .toList());
  }

  /** As in "POST /items". */
  public static String describe(Request request) {
    return request.method() + " " + Printable.cut(request.target(), 60);
  }
}
