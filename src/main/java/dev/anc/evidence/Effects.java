package dev.anc.evidence;

import dev.anc.diagnose.Activity;
import dev.anc.probe.FileChange;
import dev.anc.probe.Request;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.util.List;

/** What a run did, as against what it printed. */
public final class Effects {
  private Effects() {}

  /** Changes to files, cache, log and temporary ones aside. */
  public static List<FileChange> lasting(Run run) {
    return Activity.lastingChanges(run.seen());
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
