package dev.anc.explore;

import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The command that must have run before another one, as {@code start} before {@code stop}. */
final class Counterparts {
  private static final Map<String, Set<String>> UNDONE_BY =
      Map.of(
          "start", Words.set("stop cancel pause status restart finish end"),
          "upgrade", Words.set("downgrade current"),
          "up", Words.set("down"),
          "migrate", Words.set("rollback"),
          "apply", Words.set("rollback revert"),
          "enable", Words.set("disable"),
          "backup", Words.set("restore"),
          "push", Words.set("pop"),
          "build", Words.set("clean publish check"),
          "export", Words.set("import"));

  private Counterparts() {}

  /** By the two names, or because the failure speaks of it, as in "nothing was started". */
  static boolean comesBefore(Command earlier, Call failed) {
    String first = verb(earlier);
    String second = verb(failed.command());
    List<String> said = failed.diagnosis().ownWords();
    boolean isSpokenOf =
        first.length() > 3
            && !CommandRole.DESTRUCTIVE.isPlayedBy(earlier)
            && said.stream().anyMatch(word -> word.startsWith(first));
    if (!Resource.of(earlier).equals(Resource.of(failed.command()))) {
      return isSpokenOf && said.contains(Resource.of(earlier).noun());
    }
    return !first.equals(second)
        && (second.equals("un" + first)
            || UNDONE_BY.getOrDefault(first, Set.of()).contains(second)
            || isSpokenOf);
  }

  /**
   * Whether nothing speaks against it: it destroys nothing, and works on the same kind of thing.
   */
  static boolean mayComeBefore(Command earlier, Command later) {
    return !earlier.equals(later)
        && !CommandRole.DESTRUCTIVE.isPlayedBy(earlier)
        && (Resource.of(later).isWithin(Resource.of(earlier))
            || !Collections.disjoint(Words.of(earlier.name()), Words.of(later.name())));
  }

  private static String verb(Command command) {
    List<String> words = Words.of(command.name());
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }
}
