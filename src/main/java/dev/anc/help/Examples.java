package dev.anc.help;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds concrete invocations, and tells them from patterns, pointers to help and prose. */
final class Examples {
  private static final int MAX_EXAMPLES = 500;

  /** Lines that a backslash continues are joined until the example is this long. */
  private static final int MAX_LENGTH = 4000;

  /** How many commands of one pipeline or list are searched for the tool's name. */
  private static final int MAX_COMMANDS = 12;

  /** Formatters that know no better break their lines here. */
  private static final int USUAL_WIDTH = 78;

  private static final Pattern LEAD_IN =
      Pattern.compile("(?i)\\b(?:e\\.g\\.|for example|for instance|examples?:)[,:]? ++([`'\"]?)");

  private static final Pattern COMMAND_START =
      Pattern.compile(
          "(?:^|[|;&(] ?)(?:(?:[A-Z_][A-Z0-9_]*+=\\S*+|sudo|npx|xargs|time|env|exec) ){0,6}+");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
  private static final Pattern OPTIONAL_PART = Pattern.compile(" \\[[-<A-Za-z.]| \\{[\\w<-]++[|,]");
  private static final Pattern ANGLED_NAME = Pattern.compile("<[\\w -]++>");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\w\\.\\.\\.| \\.\\.\\.| (?!HEAD|GET|POST|PUT)[A-Z][A-Z_]{2,}+(?![=\\w./])");

  /** As in "tool Command Line Client". */
  private static final Pattern TITLE = Pattern.compile("(?: \\p{Lu}[\\p{L}-]*+){2,6}");

  private final Program program;
  private final Set<String> found = new LinkedHashSet<>();

  private Examples(Program program) {
    this.program = program;
  }

  /** The examples of a page, outside the lines of its usage patterns and command rows. */
  static List<String> of(List<Section> sections, Program program, BitSet taken) {
    Examples examples = new Examples(program);
    for (Section section : sections) {
      examples.read(section, taken);
    }
    return List.copyOf(examples.found);
  }

  private void read(Section section, BitSet taken) {
    List<Line> lines = section.lines();
    Line above = Line.ABSENT;
    boolean followsExample = false;
    int i = 0;
    while (i < lines.size() && found.size() < MAX_EXAMPLES) {
      Line line = lines.get(i++);
      StringBuilder text = new StringBuilder(line.text());
      while (i < lines.size()
          && text.length() < MAX_LENGTH
          && lines.get(i - 1).text().endsWith(" \\")) {
        text.setLength(text.length() - 1);
        text.append(lines.get(i++).text());
      }
      if (program.starts(line.text())
          && i < lines.size()
          && text.length() < MAX_LENGTH
          && wasWrapped(lines.get(i - 1), lines.get(i))) {
        text.append(' ').append(lines.get(i++).text());
      }
      if (!line.isBlank() && !taken.get(line.number())) {
        boolean standsAlone = line.indent() > 0 && (followsExample || endsThought(above));
        boolean mayBeOne = section.topic() != Topic.LISTING || !listsNames(section.heading());
        followsExample =
            mayBeOne && readLine(text.toString(), section.topic() == Topic.EXAMPLES, standsAlone);
      }
      above = line;
    }
  }

  /** Whether the next line opens with an option or an address that had no room on this one. */
  private static boolean wasWrapped(Line line, Line next) {
    if (next.isBlank() || next.indent() != line.indent()) {
      return false;
    }
    String word = Phrases.first(next.text());
    return (word.startsWith("--") || word.contains("://"))
        && !next.text().contains("  ")
        && line.indent() + line.text().length() + word.length() >= USUAL_WIDTH;
  }

  private static boolean listsNames(String heading) {
    return Phrases.lower(heading).contains("alias") || Phrases.lower(heading).contains("topic");
  }

  private static boolean endsThought(Line above) {
    return above.isBlank()
        || above.text().startsWith("#")
        || above.text().endsWith(":")
        || above.text().endsWith("e.g.")
        || above.text().startsWith("```")
        || above.indent() == 0;
  }

  private boolean readLine(String text, boolean isUnderHeading, boolean standsAlone) {
    boolean hasPrompt =
        text.startsWith("$ ") || text.startsWith("% ") || (isUnderHeading && text.startsWith("> "));
    String command = hasPrompt ? text.substring(2).strip() : text;
    if ((hasPrompt || isUnderHeading || standsAlone)
        && add(withoutRemark(command), isUnderHeading, hasPrompt)) {
      return true;
    }
    if (isUnderHeading) {
      return addBesideCaption(text);
    }
    Matcher lead = LEAD_IN.matcher(text);
    boolean mayLead =
        Words.mayHold(text, "e.g.")
            || Words.mayHold(text, "example")
            || Words.mayHold(text, "instance");
    if (mayLead && lead.find()) {
      String rest = text.substring(lead.end());
      int quote = lead.group(1).isEmpty() ? -1 : rest.indexOf(lead.group(1));
      String inline = quote >= 0 ? rest.substring(0, quote) : Parts.trim(withoutRemark(rest), ").");
      add(withoutPrompt(inline), false, false);
    }
    return false;
  }

  /** A caption may come first, with the command behind a colon, a gap or a bullet. */
  private boolean addBesideCaption(String text) {
    int open = text.indexOf('`');
    int close = text.indexOf('`', open + 1);
    if (close > 0) {
      return add(text.substring(open + 1, close), true, false);
    }
    String rest =
        text.startsWith("- ") || text.startsWith("* ")
            ? text.substring(2)
            : Row.split(text).description();
    return add(withoutRemark(withoutPrompt(rest)), true, false);
  }

  static String withoutPrompt(String text) {
    return text.startsWith("$ ") ? text.substring(2) : text;
  }

  private static String withoutRemark(String text) {
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        quote = quote == 0 ? c : quote == c ? 0 : quote;
      } else if (quote == 0
          && c == ' '
          && (text.startsWith(" # ", i) || text.startsWith(" // ", i) || startsRemark(text, i))) {
        return text.substring(0, i).strip();
      }
    }
    return text;
  }

  private static boolean startsRemark(String text, int at) {
    return text.startsWith("  ", at)
        && at + 2 < text.length()
        && (Character.isLetter(text.charAt(at + 2)) || "(#".indexOf(text.charAt(at + 2)) >= 0);
  }

  private boolean add(String command, boolean isUnderHeading, boolean hasPrompt) {
    Optional<String> call = call(command, isUnderHeading || hasPrompt);
    if (call.isEmpty() || command.startsWith("#")) {
      return false;
    }
    String arguments = " " + QUOTED.matcher(Program.arguments(call.get())).replaceAll("''");
    boolean isPattern =
        OPTIONAL_PART.matcher(arguments).find()
            || (!isUnderHeading && !hasPrompt && PLACEHOLDER.matcher(arguments).find())
            || (!isUnderHeading && ANGLED_NAME.matcher(arguments).find());
    boolean isBare =
        arguments.isBlank() && !isUnderHeading && !hasPrompt && call.get().equals(command);
    boolean isTitle = !isUnderHeading && !hasPrompt && TITLE.matcher(arguments).matches();
    if (isPattern
        || isBare
        || isTitle
        || pointsToHelp(arguments)
        || (!hasPrompt && isProse(command, arguments, isUnderHeading))) {
      return false;
    }
    found.add(command);
    return true;
  }

  /** The part of a command line from the tool's name on, if the tool is run in it. */
  private Optional<String> call(String command, boolean isMarked) {
    Matcher start = COMMAND_START.matcher(command);
    for (int tries = 0; tries < MAX_COMMANDS && start.find(); tries++) {
      String rest = command.substring(start.end());
      boolean isAside =
          start.group().startsWith("(")
              && (start.start() == 0 || command.charAt(start.start() - 1) == ' ');
      boolean isCall = program.starts(rest) || (isMarked && isShortName(Phrases.first(rest)));
      if (isCall && !isAside && !Character.isUpperCase(rest.charAt(0))) {
        return Optional.of(rest);
      }
    }
    return Optional.empty();
  }

  /** A distribution may have renamed the executable by adding to the name that examples use. */
  private boolean isShortName(String word) {
    for (String name : program.names()) {
      if (word.length() >= 2 && name.startsWith(word) && Phrases.functionWords(word) == 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean pointsToHelp(String arguments) {
    List<String> words = Phrases.split(arguments);
    return words.contains("--help")
        || words.indexOf("help") == 0
        || arguments.endsWith(" -h")
        || arguments.endsWith(" help");
  }

  private static boolean isProse(String command, String arguments, boolean isUnderHeading) {
    boolean hasOption = arguments.contains(" -") && !arguments.startsWith(" - ");
    boolean endsSentence =
        command.endsWith(":")
            || command.endsWith(",")
            || (command.endsWith(".")
                && Character.isLetter(command.charAt(Math.max(0, command.length() - 2))));
    boolean isBanner = arguments.matches(" (?:version )?v?\\d++\\.\\d.*") && !isUnderHeading;
    return endsSentence
        || isBanner
        || arguments.startsWith(" - ")
        || Phrases.functionWords(command) > (hasOption || isUnderHeading ? 1 : 0);
  }
}
