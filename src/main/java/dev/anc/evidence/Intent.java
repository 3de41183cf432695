package dev.anc.evidence;

import dev.anc.diagnose.Sign;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.Set;
import java.util.regex.Pattern;

/** How a command is meant to behave, as far as that excuses what would otherwise be a fault. */
@Internal
public final class Intent {
  private static final Set<String> INTERACTIVE =
      Words.set(
          "shell sh repl console tui ui gui edit editor interactive wizard dashboard attach chat browse top ssh");
  private static final Pattern SAYS_INTERACTIVE =
      Words.prose(
          "(?<!non-|non )\\binteractive(?:ly)?\\b|\\b(?:repl|wizard|editor|text-mode|terminal ui)\\b|^edit\\b");
  private static final Set<String> GOES_ON =
      Words.set(
          "start dev run up proxy tail stream mount agent worker lsp mcp preview forward tunnel sleep web runserver");
  private static final Pattern SAYS_IT_GOES_ON =
      Words.prose(
          "\\b(?:serv(?:e|es|er|ing)|watch\\w*|listen\\w*|daemon|wait\\w*|continuous\\w*|monitor\\w*|follow|until|live|periodic\\w*|repeatedly|benchmark\\w*)\\b");

  private static final Pattern PROGRAM =
      Pattern.compile("(?:shell-)?(?:command|cmd)(?:s|-?line|-args)?|program|executable|argv");
  private static final Pattern PASSED_ON =
      Pattern.compile("(?:.*-)?arg|.*(?:args|arguments|flags|opts|options|params)");
  private static final Pattern SAYS_PASSED_ON =
      Words.prose(
          "\\b(?:pass(?:ed|es)?|forward(?:ed|s)?)\\b[^.]{0,40}\\b(?:through|on to|directly|verbatim|as.is|underlying)\\b");
  private static final Pattern READS_STDIN =
      Words.prose("\\bstdin\\b|\\bstandard input\\b|\\bpipe[ds]?\\b| \\| \\w|\\bfilter\\b");
  private static final Set<String> ASKS_A_QUESTION =
      Words.set(
          "grep search find match diff compare cmp check test exists is has verify validate get which status query lint outdated");

  private static final Set<String> SEARCHES =
      Words.set("grep search find match list ls status exists has which lookup doctor");

  private static final Set<String> FINDS_FAULT =
      Words.set("check checks lint lints validate validates verify audit scan diff compare");

  private Intent() {}

  public static boolean isInteractive(Command command) {
    return hasWord(command, INTERACTIVE) || SAYS_INTERACTIVE.matcher(command.summary()).find();
  }

  /** Whether it is meant to run until it is stopped, by its help or by what it printed. */
  public static boolean goesOn(Command command, Run run) {
    return CommandRole.SERVE.isPlayedBy(command)
        || CommandRole.WAIT.isPlayedBy(command)
        || hasWord(command, GOES_ON)
        || saysItGoesOn(command)
        || announcesAServer(run);
  }

  public static boolean saysItGoesOn(Command command) {
    return SAYS_IT_GOES_ON.matcher(command.summary()).find();
  }

  public static boolean announcesAServer(Run run) {
    return run.diagnosis().shows(Sign.SERVING) && run.diagnosis().question().isEmpty();
  }

  /**
   * Whether it starts a program that the user names, whose output and exit code are not its own.
   */
  public static boolean runsAProgram(Command command) {
    return command.operands().stream().anyMatch(operand -> namesAProgram(operand.name()))
        || command.name().matches("exec|run|x");
  }

  public static boolean namesAProgram(String placeholder) {
    return PROGRAM.matcher(Words.kebab(placeholder)).matches();
  }

  /** Whether it hands on arguments that it does not know. */
  public static boolean passesArgumentsOn(Command command) {
    return runsAProgram(command)
        || command.operands().stream()
            .anyMatch(operand -> PASSED_ON.matcher(Words.kebab(operand.name())).matches())
        || SAYS_PASSED_ON.matcher(command.page().text()).find();
  }

  /** Whether its help speaks of stdin, or lets its input be left out. */
  public static boolean speaksOfStdin(Command command) {
    // One that has no page of its own is described on its group's.
    String help =
        command.lineage().filter(Command::hasPage).findFirst().orElse(command).page().text();
    return READS_STDIN.matcher(command.summary() + " " + help).find()
        || command.operands().stream()
            .anyMatch(
                operand ->
                    !operand.required()
                        && operand.name().matches("(?i).*(?:file|input|path|source|dir|folder).*"));
  }

  /** Whether exit 1 with no word may be its answer, as "no match" is. */
  public static boolean answersByExitCode(Command command) {
    return command.isRoot()
        || hasWord(command, ASKS_A_QUESTION)
        || ASKS_A_QUESTION.contains(CommandRole.verb(command.summary()));
  }

  /** Whether its job is to look for faults or differences in files. */
  public static boolean findsFault(Command command) {
    return hasWord(command, FINDS_FAULT)
        || FINDS_FAULT.contains(CommandRole.verb(command.summary()));
  }

  /** Whether "not found" may be its answer, and no failure. */
  public static boolean searches(Command command) {
    return !command.isRoot()
        && (hasWord(command, SEARCHES) || SEARCHES.contains(CommandRole.verb(command.summary())));
  }

  private static boolean hasWord(Command command, Set<String> words) {
    return !command.isRoot() && command.isNamedWith(words);
  }
}
