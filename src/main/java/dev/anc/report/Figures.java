package dev.anc.report;

import dev.anc.check.Result;
import dev.anc.scorecard.Cause;
import dev.anc.scorecard.Explored;
import dev.anc.scorecard.Problem;
import dev.anc.scorecard.Readiness;
import dev.anc.scorecard.RunInfo;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The wording and colours of the figures that several formats show. */
final class Figures {
  static final String HOST_NETWORK = "scenarios with a backend had the host's network";

  private static final int LISTED = 8;

  private Figures() {}

  static String counts(Summary counts) {
    return counts.total() + " checks: " + byStatus(counts);
  }

  static String byStatus(Summary counts) {
    return counts.pass()
        + " pass, "
        + counts.warn()
        + " warn, "
        + counts.fail()
        + " fail, "
        + counts.skip()
        + " skip, "
        + counts.error()
        + " error";
  }

  static String verified(Scorecard card) {
    return card.coverage().all().verified()
        + " of "
        + card.coverage().all().total()
        + " requirements judged, whether met or not";
  }

  static final String CUT_SHORT =
      "The time limit cut this run short, so its score is not the tool's. Raise --timeout.";

  /** The state of the tool in one sentence. */
  static String verdict(Scorecard card) {
    List<Cause> causes = Cause.in(card);
    long breaks = causes.stream().filter(Cause::isSerious).count();
    long noise = causes.size() - breaks;
    long lacking = Problem.lackingRows(card).size();
    String found =
        breaks == 0
            ? "no fault was found that breaks an agent"
            : breaks == 1 ? "1 fault breaks an agent" : breaks + " faults break an agent";
    return (card.summary().judged() == 0 ? "nothing was judged" : found)
        + (noise == 0
            ? ""
            : "; " + noise + (noise == 1 ? " fault is" : " faults are") + " only noise")
        + (lacking == 0
            ? ""
            : "; " + lacking + (lacking == 1 ? " thing is" : " things are") + " lacking");
  }

  /** As in "12 of 20 ready, 3 with a serious fault, 5 not tested". */
  static Optional<String> readiness(Scorecard card) {
    return Readiness.of(card)
        .map(
            counts ->
                counts.ready()
                    + " of "
                    + counts.commands()
                    + " ready, "
                    + counts.serious()
                    + " with a serious fault, "
                    + counts.untested()
                    + " not tested");
  }

  /** How far the commands were called, or why they were not and how to get that. */
  static Optional<String> exploring(RunInfo run) {
    Explored explored = run.explored();
    if (explored == null) {
      return run.isolation() == null || run.didWork() == null
          ? Optional.empty()
          : Optional.of(
              run.isolation().equals("scratch")
                  ? "left out, because calling every command needs a sandbox; use Linux with bubblewrap, or with kernel 6.12 or later"
                  : "turned off, so few commands were called");
    }
    return Optional.of(
            "called "
                + explored.called()
                + " of "
                + Words.count(explored.commands(), "command")
                + ", and "
                + explored.succeeded()
                + " worked"
                + (explored.notEnded().isEmpty()
                    ? ""
                    : "; had to stop " + some(explored.notEnded()))
                + (explored.notReached().isEmpty()
                    ? ""
                    : "; no time for " + some(explored.notReached())))
        .filter(line -> explored.commands() > 0);
  }

  /** The first few commands, and how many more there are. */
  static String some(List<String> commands) {
    return commands.stream()
            .limit(LISTED)
            .map(
                command ->
                    command.isEmpty() ? "the tool itself" : "`" + Printable.cut(command, 60) + "`")
            .collect(Collectors.joining(", "))
        + (commands.size() > LISTED ? " and " + (commands.size() - LISTED) + " more" : "");
  }

  /** As in "Loses data". */
  static String harm(Cause cause) {
    String words = cause.harm().words();
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Words that follow the first command of a cause. */
  static String others(Cause cause) {
    return cause.otherCommands().isEmpty()
        ? ""
        : " and " + Words.count(cause.otherCommands().size(), "more command");
  }

  /** The waivers, as words that follow the score. */
  static String waivers(Scorecard card) {
    int waived = card.badge().waivers();
    return waived == 0 ? "" : "; " + Words.count(waived, "check") + " waived";
  }

  /** What follows the verdict of a row that no run could settle. */
  static String guess(Result row) {
    return row.isAGuess() ? " (a guess)" : "";
  }
}
