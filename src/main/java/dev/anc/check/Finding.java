package dev.anc.check;

import dev.anc.text.Internal;
import dev.anc.text.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One kind of fault in one command.
 *
 * @param id the same in every run and on every machine
 * @param command its path; empty for the top level
 * @param steps the files and calls that lead to it, as shell lines
 * @param repro a line that is safe to paste
 * @param needs what an audit must have had to see it
 * @param location where the source declares the command
 * @param newKind whether anc before 1.2 would have overlooked it in the same run
 */
@Internal
public record Finding(
    String id,
    String command,
    Impact impact,
    String seen,
    List<String> steps,
    @Nullable String repro,
    String fix,
    Needs needs,
    @Nullable Location location,
    boolean newKind,
    Rank rank) {
  static final String MISSED = "missed";
  static final String NOT_OFFERED = "not-offered";

  /** A row has at most this many. */
  public static final int MAX_IN_A_ROW = 100;

  /** From the least to the most. */
  public enum Needs {
    NOTHING,
    SANDBOX,
    EXPLORING
  }

  /** What it does to an agent. */
  public enum Impact {
    /** An agent hangs, is misled, cannot parse, or does harm. */
    BREAKS,
    /** A feature is absent. */
    LACKS
  }

  public Finding {
    seen = Tokens.masked(seen);
    steps = steps.stream().map(Tokens::masked).toList();
    repro = repro == null ? null : Tokens.masked(repro);
  }

  /** With what format 1.1 records. */
  public Finding(
      String id,
      String command,
      Impact impact,
      String seen,
      List<String> steps,
      @Nullable String repro,
      String fix,
      Needs needs,
      @Nullable Location location) {
    this(
        id,
        command,
        impact,
        seen,
        steps,
        repro,
        fix,
        needs,
        location,
        false,
        Rank.of(id, impact == Impact.BREAKS));
  }

  public static String id(String check, String command, String kind) {
    return check + ":" + command + ":" + kind;
  }

  /** The last part of the id. Checks that see the same fault in a command give it the same kind. */
  public String kind() {
    return id.substring(id.lastIndexOf(':') + 1);
  }

  public boolean breaks() {
    return impact == Impact.BREAKS;
  }

  public boolean isSerious() {
    return rank.harm().isSerious();
  }

  /** Whether other checks may see the same fault. */
  public boolean isShared() {
    return !kind().equals(MISSED) && !kind().equals(NOT_OFFERED);
  }

  /**
   * Whether its check reports only the first place, so that another may follow when that is mended.
   */
  public boolean standsForTheRow() {
    return kind().equals(MISSED);
  }

  /** The same fault, as another check's. */
  Finding of(String check) {
    return new Finding(
        id(check, command, kind()),
        command,
        impact,
        seen,
        steps,
        repro,
        fix,
        needs,
        location,
        newKind,
        rank);
  }

  /**
   * This finding of exploring, merged with the quick audit's of the same id. Where both rest on the
   * same steps, it keeps its own words, which count all commands, and takes the shell repro.
   */
  Finding beside(@Nullable Finding quick) {
    if (quick == null) {
      return new Finding(
          id, command, impact, seen, steps, repro, fix, Needs.EXPLORING, location, newKind, rank);
    }
    return steps.equals(quick.steps)
        ? new Finding(
            id,
            command,
            impact,
            seen,
            steps,
            quick.repro,
            fix,
            quick.needs,
            location,
            newKind,
            rank)
        : quick;
  }

  Finding at(@Nullable Location place) {
    return new Finding(id, command, impact, seen, steps, repro, fix, needs, place, newKind, rank);
  }
}
