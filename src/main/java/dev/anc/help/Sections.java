package dev.anc.help;

import dev.anc.text.Parts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a page at its headings. */
final class Sections {
  /** A heading with its first line behind it. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(usage|synopsis|syntax|examples?|example usage|description|aliases"
              + "|(?:available |valid )?(?:sub)?commands|exit (?:codes?|status)"
              + "|environment(?: variables)?) ?: ++(?=\\S)");

  private static final Pattern USAGE_OF = Pattern.compile("(?i)(usage) of (?=\\S.{0,200}:$)");
  private static final int MAX_HEADING_INDENT = 4;
  private static final int MAX_HEADING_LENGTH = 100;

  private final List<Line> lines;
  private final boolean isManual;
  private final List<Section> sections = new ArrayList<>();
  private Section current = new Section("", Topic.OTHER, new ArrayList<>());
  private int headingIndent;

  private Sections(List<Line> lines, boolean isManual) {
    this.lines = lines;
    this.isManual = isManual;
  }

  static List<Section> of(List<Line> lines, boolean isManual) {
    Sections cutter = new Sections(lines, isManual);
    for (Line line : lines) {
      cutter.read(line);
    }
    cutter.close();
    return cutter.sections;
  }

  private void read(Line line) {
    if (describesAFlushRow(line)) {
      current.lines().add(line);
      return;
    }
    if (isRule(line) || startsAtLabel(line)) {
      return;
    }
    String title = Parts.trim(line.text(), " :#=*");
    title = title.startsWith("<") && title.matches("<[A-Z][a-z]+s>") ? Brackets.bare(title) : title;
    if (line.text().startsWith("--- ") || line.text().startsWith("----")) {
      start(Parts.trim(title, " -"), line);
    } else if (isHeading(line, title)) {
      start(title, line);
    } else {
      current.lines().add(line);
    }
  }

  /** Where commands stand in line with their heading, all that is indented is about one of them. */
  private boolean describesAFlushRow(Line line) {
    List<Line> rows = current.lines();
    return current.topic() == Topic.COMMANDS
        && line.indent() > headingIndent
        && rows.size() > 1
        && !isRule(line)
        && rows.get(0).indent() == headingIndent
        && Phrases.isCommandName(Phrases.first(rows.get(0).text()))
        && rows.get(1).indent() > headingIndent;
  }

  private boolean startsAtLabel(Line line) {
    boolean isNested = line.indent() > headingIndent && current.topic() == Topic.COMMANDS;
    if (line.isBlank() || line.indent() > MAX_HEADING_INDENT || isNested) {
      return false;
    }
    Matcher label = LABEL.matcher(line.text());
    if (label.lookingAt() && (line.indent() <= headingIndent + 1 || isUsage(label.group(1)))) {
      start(label.group(1), line);
      current.lines().add(line.from(label.end()));
      return true;
    }
    Matcher usageOf = USAGE_OF.matcher(line.text());
    if (usageOf.lookingAt()) {
      start(usageOf.group(1), line);
      String program = Parts.trim(line.text().substring(usageOf.end()), ":");
      current.lines().add(new Line(line.number(), usageOf.end(), program));
      return true;
    }
    return false;
  }

  private boolean isUsage(String label) {
    return Topic.of(label) == Topic.USAGE && current.topic() != Topic.OPTIONS;
  }

  private boolean isHeading(Line line, String title) {
    if (title.isEmpty()
        || !Character.isLetter(title.charAt(0))
        || title.length() > MAX_HEADING_LENGTH
        || line.indent() > MAX_HEADING_INDENT
        || title.contains("  ")) {
      return false;
    }
    if (isManual) {
      return line.indent() == 0;
    }
    if (isRule(at(line.number() + 1))) {
      return true;
    }
    if (line.text().startsWith("#") || line.text().startsWith("=")) {
      return line.indent() == 0 && (line.text().startsWith("##") || line.text().startsWith("=="));
    }
    if (isCommandWithColon(line, title)) {
      return false;
    }
    boolean isFlush = line.indent() <= headingIndent;
    boolean hasColon = line.text().endsWith(":");
    if (isFlush && hasColon) {
      return !continuesSentence(line) || Topic.of(title) != Topic.OTHER;
    }
    int words = Phrases.split(title).size();
    boolean standsApart = at(line.number() - 1).isBlank();
    if (isFlush && isInCapitals(title) && words <= 5) {
      return current.topic() != Topic.ENVIRONMENT || words > 1 || isKnown(title) || standsApart;
    }
    // A list of topics ends at the title of the next table, however that is worded.
    if (current.topic() == Topic.LISTING
        && isFlush
        && standsApart
        && !title.endsWith(".")
        && firstBelow(line).gap() > 0) {
      return true;
    }
    if (words > 5
        || (!hasColon && !Character.isUpperCase(title.charAt(0)))
        || title.endsWith(".")) {
      return false;
    }
    if (standsApart && firstBelow(line).text().startsWith("-")) {
      return current.topic() != Topic.COMMANDS || isKnown(title);
    }
    boolean mayStand =
        hasColon ? line.indent() <= 2 || standsApart : isFlush && headsList(line, title);
    boolean isCaption = !isFlush && current.topic() == Topic.EXAMPLES && words > 1;
    return mayStand && !isCaption && words <= 3 && isKnown(title) && !isInsideRow(line);
  }

  /** A short description, such as "List commands", has a heading's words but no list below it. */
  private boolean headsList(Line line, String title) {
    Line below = firstBelow(line);
    boolean isListBelow =
        below.indent() > line.indent() || below.gap() > 0 || below.text().startsWith("-");
    return title.matches("[A-Za-z &-]++")
        && (isListBelow || !title.contains(" "))
        && !LABEL.matcher(below.text()).lookingAt();
  }

  private static boolean isInCapitals(String title) {
    return Phrases.isCapitals(title) && title.length() > 2 && !title.contains("_");
  }

  private static boolean isKnown(String title) {
    return Topic.of(title) != Topic.OTHER;
  }

  /** Whether the line is part of the description of the option above it. */
  private boolean isInsideRow(Line line) {
    Line above = at(line.number() - 1);
    return line.indent() > 0 && above.text().startsWith("-") && above.indent() <= line.indent();
  }

  /** The last line of a wrapped paragraph may end in a colon too. */
  private boolean continuesSentence(Line line) {
    Line above = at(line.number() - 1);
    return !above.isBlank()
        && above.indent() == line.indent()
        && Character.isLowerCase(line.text().charAt(0))
        && current.topic() != Topic.USAGE;
  }

  /** A row such as {@code allow [PATH]:} in a list of commands. */
  private boolean isCommandWithColon(Line line, String title) {
    if (current.topic() != Topic.COMMANDS || !Phrases.isCommandName(Phrases.first(title))) {
      return false;
    }
    List<String> words = Phrases.split(title);
    if (words.size() > 1) {
      boolean isDescribedBelow =
          at(line.number() + 1).indent() > line.indent() && firstBelow(line).gap() < 0;
      return (Phrases.isPlaceholder(words.get(1)) && !words.get(1).startsWith("("))
          || (isDescribedBelow
              && !isKnown(words.get(0))
              && Phrases.functionWords(title) == 0
              && !title.endsWith("options")
              && !title.endsWith("commands"));
    }
    Topic topic = Topic.of(title);
    boolean isWeak = topic == Topic.OTHER || topic == Topic.LISTING || topic == Topic.ENVIRONMENT;
    return isWeak && (!at(line.number() - 1).isBlank() || firstBelow(line).gap() < 0);
  }

  private static boolean isRule(Line line) {
    return line.text().length() >= 3 && Parts.trim(line.text(), "-=~").isEmpty();
  }

  private Line firstBelow(Line line) {
    Line next = at(line.number() + 1);
    return next.isBlank() ? at(line.number() + 2) : next;
  }

  private Line at(int number) {
    return number >= 0 && number < lines.size() ? lines.get(number) : Line.ABSENT;
  }

  private void start(String heading, Line line) {
    close();
    current = new Section(heading, Topic.of(heading), new ArrayList<>());
    headingIndent = Math.min(line.indent(), 2);
  }

  private void close() {
    if (!current.heading().isEmpty() || !current.paragraphs(new BitSet()).isEmpty()) {
      sections.add(current);
    }
  }
}
