package dev.anc.evidence;

import dev.anc.probe.Isolation;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;

/** The words in a command's path that could mean harm. */
final class Harm {
  static final Set<String> DESTROYS =
      Words.set(
          "delete del remove rm rmi rmdir rmdirs destroy purge prune drop wipe erase reset uninstall autoremove clean cleanup clear kill revoke truncate forget nuke terminate teardown deletefile obliterate");

  /** Not always destructive, but never worth the risk outside a sandbox. */
  private static final Set<String> RISKY =
      Words.set(
          "down stop shutdown reboot halt poweroff format flush gc unpublish unlink unset rollback revert restore overwrite reinstall logout deploy publish push release apply migrate upgrade");

  static final String NEEDS_SANDBOX =
      "this is safe only in a sandbox; " + Isolation.HOW_TO_GET_A_SANDBOX;

  private Harm() {}

  /** This guards probes, so it errs towards yes. */
  static boolean isSuggestedBy(List<String> path) {
    return path.stream()
        .flatMap(name -> Words.of(name).stream())
        .anyMatch(
            word ->
                RISKY.contains(word)
                    || DESTROYS.stream()
                        .anyMatch(
                            harm ->
                                word.equals(harm)
                                    || (harm.length() > 4
                                        && word.contains(harm)
                                        && !word.equals("preset"))));
  }
}
