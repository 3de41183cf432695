package dev.anc.check.p6;

import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.Set;
import java.util.regex.Pattern;

/** What the help of a command says about the file that it reads. */
final class InputFiles {
  private static final Pattern INPUT =
      Pattern.compile(
          "(?:(?:input|in|source|src|json|csv|yaml|data)-?)?file(?:-?name)?s?|input(?:-path)?s?");

  /** It may as well be a folder to work in, unless help offers stdin or speaks of files. */
  private static final Pattern A_PLACE = Words.prose("path|file");

  private static final Pattern READS_FILES =
      Words.prose("(?:lint|parse|validate|convert|compile|render)s? (?:\\S+ ){0,3}files?\\b");

  private static final Pattern MENTIONS_STDIN =
      Words.prose(
          "\\bstdin\\b|\\bstandard input\\b|['\"`]-['\"`]|\\b(?:is|use|or) -(?=[ ,.)])|\\| ?-[\\]>]|\\bpipe[ds]? (?:in|to|from)");

  /** Tried at the start of an example only, so that it is read once. */
  private static final Pattern PIPES_IN = Pattern.compile("(?:echo|cat|printf|curl)\\b.*\\|");

  /** Such a command works on a file, not on what is in it. */
  private static final Set<String> ABOUT_FILES =
      Words.set("list copy move rename remove delete link change update open watch");

  private static final Pattern NOT_INPUT =
      Words.prose("\\b(?:output|write|save|create|destination)\\b");

  private static final Pattern IS_READ = Words.prose("\\b(?:input|read|contain\\w*|stdin)\\b");
  private static final Pattern KEEPS_STATE =
      Words.prose("\\b(?:default|database|store|log|key|password|folder|directory)\\b");

  private InputFiles() {}

  static boolean isAnOperandOf(Command command) {
    return (command.isLeaf() || command.isRoot())
        && command.hasPage()
        && !CommandRole.WRITE.isPlayedBy(command)
        && !Intent.isInteractive(command)
        && !ABOUT_FILES.contains(CommandRole.verb(command.summary()))
        && !command.name().equals("version")
        && command.operands().stream()
            .anyMatch(
                operand ->
                    (INPUT.matcher(Words.kebab(operand.name())).matches()
                            || (A_PLACE.matcher(operand.name()).find()
                                && (offersStdin(command)
                                    || READS_FILES.matcher(command.summary()).lookingAt())))
                        && !NOT_INPUT.matcher(operand.description()).find());
  }

  static boolean isNamedBy(HelpOption option) {
    return option.takesValue()
        && option.isNamed(INPUT)
        && !NOT_INPUT.matcher(option.description()).find()
        && !KEEPS_STATE.matcher(option.description()).find()
        && (option.required()
            || IS_READ.matcher(option.name() + " " + option.description()).find());
  }

  static boolean offersStdin(Command command) {
    return MENTIONS_STDIN.matcher(command.page().text()).find()
        || showsAPipeIntoTheTool(command)
        || command.page().examples().stream()
            .anyMatch(example -> example.contains(" < ") || PIPES_IN.matcher(example).lookingAt());
  }

  private static boolean showsAPipeIntoTheTool(Command command) {
    String pipe = "| " + command.helpRun().executable().name();
    return Pattern.compile(Pattern.quote(pipe) + "(?![^\\s`'\"])")
        .matcher(command.page().text())
        .find();
  }
}
