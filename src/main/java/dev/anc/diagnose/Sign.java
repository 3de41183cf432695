package dev.anc.diagnose;

import dev.anc.text.Escapes;
import dev.anc.text.Words;
import java.util.regex.Pattern;

/** Something that a run's output gives away, beside what became of the call. */
public enum Sign {
  /** A line is labelled as an error, and stdout holds no data beside it. */
  LABELLED_ERROR,
  /** Its few lines tell of a failure. */
  BRIEF_FAILURE,
  /** Its message has a suggestion, the usage, or something to do. */
  NEXT_STEP,
  /** It says that it serves or watches until it is stopped. */
  SERVING,
  /** It says that it will try again after some time. */
  WILL_RETRY,
  /** It says that there is more than it shows. */
  CUT_SHORT,
  /** It says that it had nothing to do, or what it would do. */
  NO_WORK,
  /** It says that something is not there. */
  FINDS_NONE,
  /** A line is labelled as a warning. */
  WARNS,
  /**
   * It ends in a sum of zero, its JSON is hollow or opens with an empty list, or its table has no
   * row.
   */
  NO_AMOUNT,
  /** The last line on its stderr tells of errors, or it warns that its operand matches nothing. */
  PARTLY_FAILED,
  /** Beside whatever else it says, it reports an error, or could not use a word of the call. */
  COMPLAINS,
  /** Each line of its stdout only tells what it is about to do. */
  ONLY_NARRATES,
  /** A line drawn again, or a spinner. */
  PROGRESS,
  /** It switched to the alternate screen, as full-screen programs do. */
  FULL_SCREEN,
  /** It waits at a prompt of its own, as a shell does. */
  SHELL_PROMPT,
  /** Its stdout ends in the mark of a prompt. */
  ENDS_IN_A_PROMPT,
  /** A library or a runtime that it needs to start is not there. */
  CANNOT_START,
  /** It lacks a module or a package. */
  NOT_INSTALLED;

  private static final int EDGE = 2000;

  private static final Phrases ADVISES =
      new Phrases(
          "usage, help, did you mean, do you mean, perhaps, similar, hint, hints, tip, suggestion*, recovery, remedy, fix, valid, possible, available, allowed, supported, expected, choose from, one of, must, should");
  private static final Pattern TELLS_WHAT_TO_DO =
      Words.prose(
          "(?:^|[.;:,!(\"—-] ?|\\b(?:please|or|to|and) )(?:try|run|use|see|set|check|pass|provide|give|add|remove|retry|specify|install|create|wait|raise|increase|log ?in|sign in|make sure|ensure|type|contact|choose|consult)\\b");
  private static final Phrases LACKS = new Phrases("no, not found");
  private static final Phrases WARNING = new Phrases("warn, warning");
  private static final Phrases SERVES =
      new Phrases(
          "listening, serving, watching, server * started, server * running, running on http*, running at http*, c to stop, c to quit, c to exit");
  private static final Phrases RETRIES =
      new Phrases(
          "retry in, retrying in, retry after, retrying after, trying again in, trying again after");
  private static final Pattern SAYS_CUT =
      Words.prose(
          "\\btruncated\\b(?!\"?: ?false)|\\bshowing (?:the first )?\\d+|\\b\\d+ more\\b|\\bmore (?:results|items|available)\\b|\"(?:has_?more\": ?true|next_?(?:cursor|page|token)\\w*\": ?[\"\\d])");

  private static final Pattern REDRAWS =
      Pattern.compile(
          "\\r(?!\\n)[^\\r\\n]{1,400}\\r(?!\\n)|\\x1b\\[\\d*[AF]\\x1b\\[[02]?K|\\x1b\\[2K\\x1b\\[\\d*[AFG]|[⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏]");
  private static final Phrases DOES_NOT_START =
      new Phrases(
          "bwrap, error while loading shared libraries, bad interpreter, exec format error, could not find or load main class, unable to access jarfile, invalid or corrupt jarfile, linkageerror, no module named, can't open file, syntaxerror, syntax error");
  private static final Phrases LACKS_A_MODULE =
      new Phrases("no module named, packagenotfounderror, cannot find module, cannot find package");

  boolean isIn(Transcript run) {
    return switch (this) {
      case LABELLED_ERROR -> HiddenFailures.labelled(run).isPresent();
      case BRIEF_FAILURE -> HiddenFailures.brief(run).isPresent();
      case NEXT_STEP ->
          run.lines().stream()
              .anyMatch(line -> ADVISES.areIn(line) || TELLS_WHAT_TO_DO.matcher(line).find());
      case SERVING -> !run.seen().exited() && SERVES.areIn(run.lines());
      case WILL_RETRY -> RETRIES.areIn(run.lines());
      case CUT_SHORT -> SAYS_CUT.matcher(Escapes.withoutPiledMarks(edges(run))).find();
      case NO_WORK -> Totals.hadNoWork(run);
      case NO_AMOUNT -> Totals.hasNoAmount(run);
      case PARTLY_FAILED -> Totals.partlyFailed(run) || Totals.missedItsOperand(run);
      case COMPLAINS -> Totals.complains(run);
      case ONLY_NARRATES -> Totals.onlyNarrates(run);
      case FINDS_NONE -> LACKS.areIn(run.lines());
      case WARNS -> run.lines().stream().anyMatch(WARNING::open);
      case PROGRESS ->
          REDRAWS.matcher(run.seen().stdout().asText()).find() || REDRAWS.matcher(run.err()).find();
      case FULL_SCREEN -> run.out().contains("\u001b[?1049h") || run.out().contains("\u001b[?47h");
      case SHELL_PROMPT -> !run.seen().exited() && run.text().stripTrailing().endsWith(">");
      case ENDS_IN_A_PROMPT -> Escapes.strip(run.out()).stripTrailing().endsWith(">");
      case CANNOT_START -> DOES_NOT_START.areIn(run.lines());
      case NOT_INSTALLED -> LACKS_A_MODULE.areIn(run.lines());
    };
  }

  private static String edges(Transcript run) {
    String out = run.out();
    return (out.length() > 2 * EDGE
            ? out.substring(0, EDGE) + "\n" + out.substring(out.length() - EDGE)
            : out)
        + "\n"
        + run.err();
  }
}
