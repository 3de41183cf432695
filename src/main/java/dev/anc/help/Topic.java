package dev.anc.help;

import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What a section is about, by its heading. */
enum Topic {
  USAGE,
  DESCRIPTION,
  OPTIONS,
  OPERANDS,
  COMMANDS,
  EXAMPLES,
  ENVIRONMENT,
  EXIT_CODES,
  /** A list of things that look like commands and are not: help topics, aliases, values. */
  LISTING,
  OTHER;

  private static final Set<String> LISTED =
      Words.set(
          "topics topic guides aliases alias formats values types levels keys keybindings bindings"
              + " shortcuts fields columns variables generators styles themes colors colours"
              + " languages modes shells units properties attributes placeholders see related"
              + " learn notes note author authors bugs version copyright license functions"
              + " protocols algorithms interactive repl editing keyboard presets categories"
              + " reporters formatters encodings sources providers backends states statuses");
  private static final Set<String> COMMAND_WORDS = Words.set("command subcommand cmd");
  private static final Set<String> OTHER_COMMAND_WORDS =
      Words.set("interactive repl editing keyboard dot slash related see aliases topics");
  private static final Set<String> OPTION_WORDS = Words.set("options flags switches option");
  private static final Set<String> OPERAND_WORDS =
      Words.set("arguments args positionals positional operands parameters");

  static Topic of(String heading) {
    List<String> words = words(heading);
    if (words.isEmpty()) {
      return OTHER;
    }
    boolean isShort = words.size() <= 3;
    String last = words.get(words.size() - 1);
    if (words.contains("examples") || words.contains("example") || words.contains("quickstart")) {
      return EXAMPLES;
    }
    if (isShort && (last.equals("usage") || last.equals("synopsis") || last.equals("syntax"))) {
      return usageTopic(words);
    }
    if (words.size() == 1 && Set.of("description", "name", "about", "summary").contains(last)) {
      return DESCRIPTION;
    }
    if (namesExitCodes(words)) {
      return EXIT_CODES;
    }
    if (OPTION_WORDS.contains(last) || words.equals(List.of("optional", "arguments"))) {
      return OPTIONS;
    }
    if (namesCommands(words)) {
      return namesOtherCommands(words) ? LISTING : COMMANDS;
    }
    if (words.contains("environment") || words.contains("env")) {
      return ENVIRONMENT;
    }
    if (!Collections.disjoint(words, OPTION_WORDS)) {
      return OPTIONS;
    }
    if (isShort && OPERAND_WORDS.contains(last)) {
      return OPERANDS;
    }
    return Collections.disjoint(words, LISTED) ? OTHER : LISTING;
  }

  private static Topic usageTopic(List<String> words) {
    if (words.size() == 1 || Set.of("command", "general", "cli").contains(words.get(0))) {
      return USAGE;
    }
    return Set.of("common", "typical", "sample", "basic").contains(words.get(0)) ? EXAMPLES : OTHER;
  }

  private static boolean namesExitCodes(List<String> words) {
    return (words.contains("exit") || words.contains("return"))
        && !Collections.disjoint(
            words, Set.of("status", "statuses", "code", "codes", "value", "values"));
  }

  private static boolean namesCommands(List<String> words) {
    if (words.contains("commands") || words.contains("subcommands")) {
      return true;
    }
    boolean introducesList = words.contains("one") || words.contains("where");
    return !Collections.disjoint(words, COMMAND_WORDS)
        && !words.contains("line")
        && !words.contains("following")
        && (words.size() <= 2 || introducesList);
  }

  /** Commands of the tool's own prompt, of another tool, or second names. */
  private static boolean namesOtherCommands(List<String> words) {
    return !Collections.disjoint(words, OTHER_COMMAND_WORDS);
  }

  /** The words of a heading, without what it adds in parentheses at its end. */
  private static List<String> words(String heading) {
    int aside = heading.indexOf(" (");
    String main = aside > 0 && heading.endsWith(")") ? heading.substring(0, aside) : heading;
    char[] letters = Phrases.lower(main).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isLetter(letters[i]) ? letters[i] : ' ';
    }
    return Phrases.split(new String(letters));
  }
}
