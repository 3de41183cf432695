package dev.anc.help;

import dev.anc.text.Parts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;

/** Finds the usage patterns of a page and joins their wrapped lines. */
final class UsageLines {
  private static final int MAX_PATTERNS = 200;
  private static final int MAX_PATTERN_LENGTH = 4000;

  /** A pattern with no label is looked for this far down, past a banner. */
  private static final int UNLABELLED_REACH = 6;

  private final BitSet taken;
  private final List<String> patterns = new ArrayList<>();

  /** One for each of the patterns. */
  private final List<String> summaries = new ArrayList<>();

  private Program program;

  /** Where the words beside the last pattern start; negative if there are none. */
  private int summaryColumn = -1;

  /** Reads the patterns, and marks their lines as taken. */
  UsageLines(List<Section> sections, Program program, BitSet taken) {
    this.program = program;
    this.taken = taken;
    if (!sections.isEmpty() && sections.get(0).heading().isEmpty()) {
      readUnlabelled(sections.get(0).lines());
    }
    for (Section section : sections) {
      if (section.topic() == Topic.USAGE) {
        read(section.lines());
      }
    }
  }

  List<String> patterns() {
    return List.copyOf(new LinkedHashSet<>(patterns));
  }

  /** The words printed beside one of the patterns; empty if there are none. */
  String summary(String pattern) {
    return summaries.get(patterns.lastIndexOf(pattern));
  }

  /** The program, now also under the name that its usage gives it. */
  Program program() {
    return program;
  }

  private void readUnlabelled(List<Line> lines) {
    for (int i = 0; i < Math.min(lines.size(), UNLABELLED_REACH); i++) {
      String text = lines.get(i).text();
      if (program.starts(text) && showsSyntax(text) && !isSentence(text)) {
        read(lines.subList(i, lines.size()));
        return;
      }
    }
  }

  /** Log lines and banners have brackets too, so the first one must hold a name. */
  private static boolean showsSyntax(String text) {
    for (String word : Phrases.split(Program.arguments(text))) {
      if (!Phrases.isCommandName(word)) {
        return word.matches("[\\[<]{1,2}-{0,2}[A-Za-z][\\w|.=<>\\[\\]-]*+");
      }
    }
    return false;
  }

  private void read(List<Line> lines) {
    Line head = null;
    boolean isAdjacent = false;
    for (Line line : lines) {
      Line bare = withoutLead(line);
      if (line.isBlank()) {
        isAdjacent = false;
        continue;
      }
      if (patterns.size() >= MAX_PATTERNS) {
        return;
      }
      if (head == null ? isFirstPattern(bare) : isNextPattern(bare, head, isAdjacent)) {
        head = bare;
        add(bare);
      } else if (isAdjacent && line.indent() == summaryColumn) {
        extendSummary(line);
      } else if (head != null && isAdjacent && continues(line, head)) {
        extend(line);
      } else if (head == null || line.indent() < head.indent() || line.text().startsWith("-")) {
        return;
      } else {
        isAdjacent = false;
        continue;
      }
      taken.set(line.number());
      isAdjacent = true;
    }
  }

  private static Line withoutLead(Line line) {
    for (String lead : List.of("$ ", "or: ", "or ", "Or: ", "% ")) {
      if (line.text().startsWith(lead)) {
        return line.from(lead.length());
      }
    }
    return line;
  }

  private boolean isFirstPattern(Line line) {
    String text = syntax(line);
    if (program.starts(text)) {
      return !isSentence(text);
    }
    String call = Program.call(text);
    boolean namesFile = call.contains("/") && !call.contains("://");
    boolean mayBeName =
        call.equals("<main class>")
            || namesFile
            || (Character.isLetter(text.charAt(0)) && !call.endsWith(":"));
    boolean hasSyntax = text.contains("[") || text.contains("<") || text.contains(" -");
    boolean isCapitalised = Character.isUpperCase(text.charAt(0));
    if (text.startsWith("[") || !mayBeName || isSentence(text) || (isCapitalised && !hasSyntax)) {
      return false;
    }
    if (patterns.isEmpty()) {
      program = program.alsoCalled(call);
    }
    return true;
  }

  private boolean isNextPattern(Line line, Line head, boolean isAdjacent) {
    String text = syntax(line);
    int pipe = text.indexOf("| ");
    boolean isPiped = pipe > 0 && isAdjacent && program.starts(text.substring(pipe + 2));
    boolean isAligned = isAdjacent || line.indent() == head.indent();
    return (program.starts(text) || isPiped) && isAligned && !isSentence(text);
  }

  private static boolean isSentence(String text) {
    boolean endsInStop = text.endsWith(".") && !text.endsWith("..") && !text.endsWith(" .");
    boolean hasSyntax = text.contains("[") || text.contains("<");
    return Phrases.functionWords(text) >= (hasSyntax ? 3 : endsInStop ? 1 : 2)
        || Program.arguments(text).startsWith("- ")
        || Program.arguments(text).startsWith("is ");
  }

  private static boolean continues(Line line, Line head) {
    String text = line.text();
    if (!syntax(line).equals(text)) {
      return false;
    }
    if (text.startsWith("[") || text.startsWith("|")) {
      return !isSentence(text);
    }
    if (text.startsWith("-")) {
      // An option table may follow at once, and its rows start further left or have columns.
      return line.gap() < 0
          && line.indent() >= head.indent() + 4
          && Phrases.functionWords(text) == 0;
    }
    boolean startsWithSyntax =
        Phrases.isPlaceholder(Phrases.first(text)) || Character.isLowerCase(text.charAt(0));
    return line.indent() > head.indent() + 1
        && startsWithSyntax
        && Phrases.functionWords(text) == 0;
  }

  /** The line without a comment or a column of description beside the pattern. */
  private static String syntax(Line line) {
    String text = line.text();
    for (int gap = text.indexOf("  "); gap > 0; ) {
      String rest = text.substring(gap).stripLeading();
      boolean isWord = Character.isLetter(rest.isEmpty() ? ' ' : rest.charAt(0));
      boolean isPhrase = isWord && !Phrases.isCapitals(Phrases.first(rest)) && !isSyntaxOnly(rest);
      if (isPhrase || rest.startsWith("# ") || rest.startsWith("- ")) {
        return text.substring(0, gap);
      }
      gap = text.indexOf("  ", text.length() - rest.length() + 1);
    }
    return text;
  }

  private static boolean isSyntaxOnly(String text) {
    return text.contains("]") && Phrases.functionWords(text) == 0;
  }

  private void add(Line line) {
    String syntax = syntax(line);
    String pattern = Phrases.squeeze(syntax);
    if (!program.starts(pattern) && pattern.contains("| ")) {
      String piped = pattern.substring(pattern.indexOf("| ") + 2);
      pattern = program.starts(piped) ? piped : pattern;
    }
    patterns.add(pattern);
    Line beside = line.from(syntax.length());
    summaries.add(summaryIn(beside));
    summaryColumn = beside.isBlank() ? -1 : beside.indent();
  }

  private void extend(Line line) {
    int last = patterns.size() - 1;
    if (patterns.get(last).length() < MAX_PATTERN_LENGTH) {
      patterns.set(last, Phrases.squeeze(Parts.trim(patterns.get(last), "\\") + " " + line.text()));
    }
  }

  private void extendSummary(Line line) {
    int last = summaries.size() - 1;
    summaries.set(last, Phrases.join(List.of(summaries.get(last), summaryIn(line))));
  }

  private static String summaryIn(Line line) {
    return Parts.trim(line.text(), " #-");
  }
}
