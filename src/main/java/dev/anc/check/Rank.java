package dev.anc.check;

import dev.anc.text.Internal;
import dev.anc.text.Spelling;
import dev.anc.text.Words;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a finding stands among the others.
 *
 * @param cause the same for findings that one change would mend
 * @param byChance whether it shows only in some tries
 */
@Internal
public record Rank(Harm harm, String cause, boolean byChance) {

  /** What a fault does to an agent, the worst first. */
  public enum Harm {
    LOSES_DATA(
        "writes sends sent-twice secret works lost-write wipes-settings loses-input old-tail changed spoils-others"),
    HANGS(
        "question still-asks editor hang reads-stdin help-hangs stalls no-timeout pager held ignores-sigterm"),
    /** It is also that of each kind that no other harm names. */
    MISLEADS("exit-0"),
    UNPARSABLE(
        "not-json no-json misfit cut cut-when-grown type-changes differs-from-list forced-colour terminal encoding"),
    BLOCKS("crash fails read-only-home no-restart"),
    NOISE("escapes error-on-stdout silent closed-pipe damaged-file orphans read-writes");

    private final String kinds;

    Harm(String kinds) {
      this.kinds = kinds;
    }

    public boolean isSerious() {
      return this != NOISE;
    }

    /** As in "loses data". */
    public String words() {
      return Spelling.kebab(this).replace('-', ' ');
    }

    static Harm of(String kind) {
      return Stream.of(values())
          .filter(harm -> Words.set(harm.kinds).contains(kind))
          .findFirst()
          .orElse(MISLEADS);
    }
  }

  /**
   * These lie in the parser, the HTTP client, the store or the printer, which all commands share.
   */
  private static final Set<String> TOOL_WIDE =
      Words.set(
          "accepted any-command any-value works help-hangs editor stalls no-timeout sent-twice first-page secret lost-write changed spoils-others loses-input old-tail pager held escapes error-on-stdout closed-pipe forced-colour terminal cut cut-when-grown cut-value ignores-sigterm sigterm-exit-0 orphans");

  /** What the id of a finding tells, with no run to go by. What is only lacking is noise. */
  public static Rank of(String id, boolean breaks) {
    String kind = id.substring(id.lastIndexOf(':') + 1);
    int check = Math.max(0, id.indexOf(':'));
    if (!breaks) {
      return new Rank(Harm.NOISE, id.substring(0, check) + ":" + kind, false);
    }
    return new Rank(
        Harm.of(kind),
        TOOL_WIDE.contains(kind) || id.endsWith("::" + kind) ? kind : id.substring(check + 1),
        false);
  }
}
