package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an option is for. It counts by a whole name or by what its description says, never by a
 * letter; and a description that says otherwise outranks the name.
 */
public enum OptionRole {
  QUIET(
      "quiet|silent|quietly",
      "^(?:be |run |operate )?(?:quiet|silent)(?:ly)?\\b|^(?:suppress|silence|disable|hide) (?:all |any )?(?:non-\\w+ |normal |informational |status )?(?:output|messages)\\b(?! (?:of|about|for|on)\\b)|^(?:only (?:print|show|output|log) errors|less (?:verbose|output)|(?:reduce|decrease|lower) (?:the )?verbosity)",
      // A silent run may also be one that asks nothing, and takes its answers from elsewhere.
      "\\b(?:audio|sound)\\b|^(?!.*\\b(?:output|messages?|print\\w*|log\\w*|verbos\\w+|progress|warnings?|std(?:out|err))\\b)"
          + ".*\\b(?:ask(?:ing)?|prompt(?:s|ing)?|questions|confirmations?|interact\\w+|unattended|(?:answers|values|variables) (?:\\w+ ){0,3}from)\\b"),
  VERBOSE(
      "verbose|verbosity|verbose-level|debug|debug-(?:output|log|logging|mode|level)|log-?level|logging-level|trace",
      "^(?:be |more |enable |increase |use |turn on |show |print |produce )?(?:more )?(?:verbose|verbosity|debug(?:ging)? (?:output|log|messages|mode|info))",
      "\\bdebug(?:ging)? (?:symbols|profile|build)|\\bdebugger\\b|\\bdebug\\b.*\\bport\\b|\\b(?:java|remote) debug|\\bin debug mode instead\\b|\\bgenerate .{0,12}debugging"),
  FORCE(
      "force|yes|assume-yes|(?:no-?)?confirm|skip-confirm(?:ation)?|auto-approve|auto-confirm|force-yes|no-prompt|no-input|non-?interactive|yes-really.*",
      "(?:without|skip|bypass|do not|don't|never|no) (?:the |any |a )?(?:ask(?:ing)?|prompt(?:ing|s)?|confirm(?:ation)?)\\b|\\b(?:assume|answer) \\W?yes\\b|^force\\b",
      "^(?:always )?(?:ask|prompt|require)s?\\b|^confirm (?:each|every|before)\\b"),
  NO_PROMPT(
      "yes|assume-(?:yes|no)|no-?confirm|no-input|no-prompts?|no-interactive|non-?interactive|no-interaction|batch|batch-mode|unattended|auto-approve|defaults|use-defaults|no-tty|headless",
      "(?:without|skip|disable|bypass|do not|don't|never|no) (?:the |any |a |all )?(?:interactive )?(?:ask(?:ing)?|prompt(?:ing|s)?|confirmation|questions)\\b|\\b(?:assume|answer) \\W?yes\\b",
      null),
  DRY_RUN(
      "dry-?run|dry|no-act|what-?if|simulate|no-?op|pretend|just-print|check-only|plan-only|validate-only",
      "\\bdry[ -]?run\\b(?! mode is)|^(?:only |just )?(?:show|print|list|report|preview)s? .{0,30}\\bwould\\b|\\bwithout (?:actually )?(?:making|applying|writing|changing|modifying|deleting|removing) |^(?:do not|don't) (?:actually|write|modify|change|make any)\\b.{0,60}\\b(?:just|only|instead),? (?:print|show|return|report|output|list)",
      null),
  TIMEOUT(
      "(?:(?:con|connect|connection|dial|request|response|read|socket|io|net|network|http|api|fetch|download|server|command|wait|poll|total|overall|global|default|max|run|exec|probe)-?)?time-?out(?:-(?:ms|s|secs?|seconds|millis))?|max-time|max-wait|max-duration|deadline|time-limit|wait-(?:time|for|secs?|seconds)",
      "^(?:\\w+ ){0,3}time-?out\\b|^maximum time (?:allowed|to wait)",
      "\\b(?:cache|cached|idle session)\\b"),
  LIMIT(
      "limit|max-(?:results|items|count|entries|rows|records|lines)|paginate|page-size|per-page|top|head|first|last|tail|count|num|number",
      "^(?:the )?(?:max(?:imum)?\\.? (?:number|count) of|limit (?:the )?(?:number|output|results)|(?:show|list|print) (?:only |at most )(?:the )?(?:first |last )?(?:n|\\d+)\\b)",
      "\\b(?:threads|jobs|workers|retries|connections|bandwidth|concurrent|parallel|cpus?|start(?:ing)? after)\\b"),
  CURSOR(
      "cursor|after|before|page|page-number|offset|skip|start-(?:at|after|from)|starting-(?:after|token)|(?:page|next|continuation)-token|next|marker|paginate|(?:id|key)-[gl]te?|(?:after|before|since|max|min|from)-(?:id|cursor)",
      "\\b(?:next page|pagination|page of results)\\b|^start(?:ing)? after\\b",
      "\\bpager\\b"),
  RAW(
      "raw|raw-output|plain|plain-text|porcelain|no-headers?|no-headings?|terse|parse?able|machine-readable|unformatted|no-decorations?",
      "^(?:just |only )?(?:output|print|write|show|emit) (?:only )?(?:the )?(?:raw|unformatted|undecorated|plain)\\b|\\b(?:no|without|omit(?: the)?) column (?:headers|names)\\b",
      "\\b(?:input|interpret\\w*|request|add|send|upload|transfer|http|colou?rs?)\\b"),
  NO_PAGER(
      "no-pager|no-paging|no-paginate|no-cli-pager|paging|disable-pager",
      "(?:do not|don't|disable|never|without) .{0,30}\\bpag(?:er|ing)\\b",
      null),
  WAIT(
      "wait|watch|follow|poll",
      "^(?:wait|block) (?:for|until)\\b",
      "\\b(?:symlink\\w*|links|redirects?|renames?|seconds|history)\\b"),
  PROGRESS(
      "(?:no-|show-|hide-|disable-)?(?:progress|progress-bars?|progress-meter|spinner)|interactive|tui",
      "^(?:show|display|print|enable|disable|hide)s? (?:a |the )?(?:\\w+ )?(?:progress|spinner)|^(?:run|start|launch) (?:in )?(?:an? )?interactive",
      "\\b(?:stdin open|container)\\b");

  /** Options whose values choose how much is shown, and how. */
  private static final Pattern STYLE =
      Pattern.compile("(?:(?:output|display)-)?style|(?:output|display)-mode|ui|reporter");

  private static final Pattern SILENT_STYLE =
      Words.prose("\\b(?:disable|suppress|hide)s? all (?:the )?output\\b");
  private static final Pattern LIVELY_STYLE =
      Words.prose("\\b(?:progress bars?|spinners?|interactive (?:output|display|elements))\\b");

  private static final Pattern A_TIME = Words.prose("\\b(?:secs?|seconds|minutes|duration|ms)\\b");

  private final Pattern name;
  private final Pattern description;
  private final @Nullable Pattern otherMeaning;

  OptionRole(String name, String description, @Nullable String otherMeaning) {
    this.name = Pattern.compile(name);
    this.description = Words.prose(description);
    this.otherMeaning = otherMeaning == null ? null : Words.prose(otherMeaning);
  }

  public boolean isPlayedBy(HelpOption option) {
    if (!fitsValues(option)) {
      return false;
    }
    String start = Printable.cut(option.description(), 120);
    String opening = start.contains(". ") ? start.substring(0, start.indexOf(". ")) : start;
    // The name of a timeout says what it limits, which may be some inner step.
    boolean limitsSomethingElse = this == TIMEOUT && option.name().contains("timeout");
    boolean fits =
        option.isNamed(name)
            || (!limitsSomethingElse && description.matcher(opening).find())
            || (this == QUIET && (hasASilentLevel(option) || hasAStyle(option, SILENT_STYLE)))
            || (this == PROGRESS && hasAStyle(option, LIVELY_STYLE));
    return fits && (otherMeaning == null || !otherMeaning.matcher(opening).find());
  }

  private static boolean hasAStyle(HelpOption option, Pattern described) {
    return option.takesValue()
        && option.isNamed(STYLE)
        && described.matcher(option.description()).find();
  }

  private static boolean hasASilentLevel(HelpOption option) {
    return option.isNamed(VERBOSE.name)
        && option.choices().stream().anyMatch(level -> level.matches("(?i)silent|quiet|off|none"));
  }

  /** Whether an option of this name alone plays the role, as source code declares it. */
  public boolean isNamed(String option) {
    return name.matcher(Words.kebab(option)).matches();
  }

  private boolean fitsValues(HelpOption option) {
    return switch (this) {
      case VERBOSE ->
          option.choices().isEmpty()
              || option.choices().stream()
                  .anyMatch(
                      level ->
                          !level.matches(
                              "(?i)quiet|silent|off|none|fatal|error|warn(?:ing)?|info"));
      case LIMIT -> option.takesValue();
      // What is waited for may as well be a state or a name.
      case TIMEOUT ->
          !option.name().endsWith("-for")
              || A_TIME.matcher(option.valueName() + " " + option.description()).find();
      case CURSOR -> option.takesValue() || option.names().contains("--paginate");
      case FORCE, NO_PROMPT, RAW, WAIT -> option.arity() != HelpOption.Arity.REQUIRED;
      default -> true;
    };
  }
}
