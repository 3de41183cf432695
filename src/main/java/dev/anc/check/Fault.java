package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.text.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A fault as a check sees it. The engine turns it into a {@link Finding}.
 *
 * @param kind a word for it that never changes, since ids are made of it
 * @param command its path, or null for that of the run
 * @param run the run that shows it; null for something that help lacks
 * @param fix null where the fix of the rule fits
 * @param location the line that is wrong; null where that is the declaration of its command
 * @param harm null where its kind tells
 * @param byChance whether it shows only in some tries
 */
@Internal
public record Fault(
    String kind,
    Finding.Impact impact,
    String seen,
    @Nullable String command,
    @Nullable Run run,
    @Nullable String repro,
    @Nullable String fix,
    @Nullable Location location,
    Rank.@Nullable Harm harm,
    boolean byChance)
    implements Judgement {
  /** The kind of a miss that has only one. */
  public static final String MISSED = Finding.MISSED;

  /** The kind of a command's lack of an option. */
  public static final String NOT_OFFERED = Finding.NOT_OFFERED;

  /** The kind of every fault that comes from a question to a person. */
  public static final String QUESTION = "question";

  /** The kind of a failure that exits 0. */
  public static final String EXIT_0 = "exit-0";

  /** The kind of a write that another one at the same time has undone. */
  public static final String LOST_WRITE = "lost-write";

  // The kinds that a check of 1.1 has gained since.
  public static final String DAMAGED_FILE = "damaged-file";
  public static final String PARTLY_FAILED = "partly-failed";
  public static final String LIMIT_IGNORED = "limit-ignored";
  public static final String CUT_WHEN_GROWN = "cut-when-grown";

  public Fault(
      String kind,
      Finding.Impact impact,
      String seen,
      @Nullable String command,
      @Nullable Run run,
      @Nullable String repro,
      @Nullable String fix) {
    this(kind, impact, seen, command, run, repro, fix, null, null, false);
  }

  /** It breaks an agent. What was seen is the run's command followed by {@code what}. */
  public static Fault breaks(String kind, Run run, String what, Repro.Show show) {
    return new Fault(
        kind, Finding.Impact.BREAKS, run.command() + " " + what, null, run, run.repro(show), null);
  }

  /** The last run of a sequence shows that an earlier one did not do its job. */
  public static Fault after(Run earlier, String kind, Run last, String what) {
    return new Fault(
        kind,
        Finding.Impact.BREAKS,
        earlier.command() + " exits 0, and then " + last.command() + " " + what,
        null,
        last,
        last.repro(Repro.Show.OUTPUT),
        null);
  }

  /** The run shows that a feature is absent. */
  public static Fault lacks(String kind, Run run, String what, Repro.Show show) {
    return new Fault(
        kind, Finding.Impact.LACKS, run.command() + " " + what, null, run, run.repro(show), null);
  }

  /** The run had to fail, and exited 0 or did not end. */
  public static Fault accepted(Run run) {
    return breaks(
        run.probe().args().contains(Behavior.MADE_UP_COMMAND) ? "any-command" : "accepted",
        run,
        run.ending() + " where it should fail",
        Repro.Show.EXIT_CODE);
  }

  /** The help of this command does not offer something. */
  public static Fault inHelp(String kind, String seen, Command command) {
    return new Fault(
        kind,
        Finding.Impact.LACKS,
        seen,
        command.words(),
        null,
        command.helpRun().repro(Repro.Show.OUTPUT),
        null);
  }

  /** Where the run put a question, this fault is only a part of that one. */
  public Fault orQuestion() {
    return run != null && Symptoms.question(run).isPresent()
        ? new Fault(QUESTION, impact, seen, command, run, repro, fix, location, null, byChance)
        : this;
  }

  public Fault fix(String text) {
    return new Fault(kind, impact, seen, command, run, repro, text, location, harm, byChance);
  }

  /** As a fault of this command, whichever the run is of. */
  public Fault of(Command owner) {
    return new Fault(kind, impact, seen, owner.words(), run, repro, fix, location, harm, byChance);
  }

  public Fault at(@Nullable Location line) {
    return new Fault(kind, impact, seen, command, run, repro, fix, line, harm, byChance);
  }

  public Fault doing(Rank.Harm other) {
    return new Fault(kind, impact, seen, command, run, repro, fix, location, other, byChance);
  }

  public Fault byChance(boolean sometimes) {
    return new Fault(kind, impact, seen, command, run, repro, fix, location, harm, sometimes);
  }

  /** The path of the command that has it. */
  public String commandIn(Behavior tool) {
    return command != null ? command : run == null ? "" : tool.calls().commandOf(run).words();
  }
}
