package dev.anc.help;

import dev.anc.help.HelpOption.Arity;
import dev.anc.text.Parts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names and the value that start an option's row.
 *
 * @param value the placeholder as printed, with its brackets; empty if there is none
 * @param nameOffsets where each name starts in the row
 * @param end where the description starts in the row
 * @param setApart whether a gap or a sign parts it from the description, or there is none
 * @param signed whether that is a sign, such as a colon or a dash
 */
record OptionTerm(
    List<String> names,
    String value,
    boolean joined,
    List<Integer> nameOffsets,
    int end,
    boolean setApart,
    boolean signed) {
  private static final Pattern NAME =
      Pattern.compile(
          "(--?)(\\[no-?\\]|\\(no-?\\))?([A-Za-z0-9?#@][\\w+]*+(?:[.-][\\w+]++){0,12}+)"
              + "(?:\\[([a-z])\\]([a-z][\\w-]*+))?");
  private static final Pattern NEXT_NAME =
      Pattern.compile("(?:\\)? *+[,|/] *+| or | \\(| ++)(?=--?[\\w?\\[#])");
  private static final Pattern SIGN = Pattern.compile("\\)?(?: *+:(?: ++|$)| ++[=–—-]{1,2} ++)");
  private static final Pattern TYPE_COLUMN =
      Pattern.compile(
          " {2,}+((?:[A-Z][A-Z_]++(?: RANGE)?+|<[^>]++>|\\[[\\w.|-]++\\])(?=  | \\[[\\w.-]*+[<>])"
              + "|(?:TEXT|INTEGER|FLOAT|PATH|FILE|FILENAME|DIRECTORY|UUID|\\[[\\w.-]++\\|[\\w.|-]++\\])(?= |$))");

  /** A file's mode or a negative number, with which a line of ordinary output may start. */
  private static final Pattern DATA = Pattern.compile("-(?:[r-][w-][xsStT-]){3}|-\\d[\\d.]++\\b");

  /** A number after a dash, which is a way to write an option but not a name of it. */
  private static final Pattern BARE_COUNT = Pattern.compile("-<\\w++>, (?=-)");

  private static final int MAX_NAMES = 12;

  /** Reads the start of a row; empty if it does not start with an option. */
  static Optional<OptionTerm> of(String row) {
    if (!row.startsWith("-") || DATA.matcher(row).lookingAt()) {
      return Optional.empty();
    }
    Set<String> names = new LinkedHashSet<>();
    List<Integer> offsets = new ArrayList<>();
    String value = "";
    boolean joined = false;
    int end = 0;
    Matcher count = BARE_COUNT.matcher(row);
    int start = count.lookingAt() ? count.end() : 0;
    Matcher name = NAME.matcher(row);
    Matcher next = NEXT_NAME.matcher(row);
    while (offsets.size() < MAX_NAMES && name.region(start, row.length()).lookingAt()) {
      offsets.add(start);
      names.addAll(spellings(name));
      end = row.startsWith(")", name.end()) ? name.end() + 1 : name.end();
      int valueEnd = valueEnd(row, end);
      String printed = row.substring(end, valueEnd);
      if (!Parts.trim(printed, " .…").isEmpty()) {
        joined |= printed.startsWith("=") || printed.startsWith("[=");
        value = placeholder(printed);
      }
      end = valueEnd;
      if (!next.region(end, row.length()).lookingAt() || isSentenceColumn(row, next)) {
        break;
      }
      start = next.end();
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Matcher type = TYPE_COLUMN.matcher(row).region(end, row.length());
    if (value.isEmpty() && type.lookingAt() && !type.group(1).matches("\\[[a-z]++\\]")) {
      value = type.group(1).equals("<bool>") ? "" : type.group(1);
      end = type.end();
    }
    Matcher sign = SIGN.matcher(row).region(end, row.length());
    boolean signed = sign.lookingAt();
    boolean setApart = signed || end == row.length() || row.startsWith("  ", end);
    int description =
        signed ? sign.end() : row.length() - row.substring(end).stripLeading().length();
    return Optional.of(
        new OptionTerm(List.copyOf(names), value, joined, offsets, description, setApart, signed));
  }

  Arity arity() {
    boolean isCounter =
        value.equals("count") && (names.contains("--verbose") || names.contains("--quiet"));
    if (value.isEmpty() || value.equals("true") || value.equals("false") || isCounter) {
      return Arity.NONE;
    }
    // Square brackets also hold a list of choices, or a type's name where values repeat.
    boolean isList = value.contains("|") || value.matches("\\[(?:\\w++::)?[A-Z][a-z]++\\]");
    boolean isOptional =
        value.startsWith("[") && !value.equals("[]") && Brackets.enclose(Parts.trim(value, "."));
    return (isOptional && (joined || !isList)) || value.contains("[=")
        ? Arity.OPTIONAL
        : Arity.REQUIRED;
  }

  String valueName() {
    if (arity() == Arity.NONE) {
      return "";
    }
    String first = value.substring(0, Phrases.wordEnd(value, 0));
    int implied = first.indexOf("[=");
    String name = Phrases.unquote(Brackets.bare(implied > 0 ? first.substring(0, implied) : first));
    return name.isEmpty() ? "value" : name;
  }

  /** The option as a usage pattern shows it. */
  HelpOption undescribed(boolean required) {
    return new HelpOption(
        names,
        arity(),
        valueName(),
        joined,
        "",
        Choices.inPlaceholder(value),
        Optional.empty(),
        List.of(),
        required,
        "");
  }

  private static List<String> spellings(Matcher name) {
    String dashes = name.group(1);
    String word = name.group(3);
    if (name.group(4) != null) {
      return List.of(dashes + word + name.group(5), dashes + word + name.group(4) + name.group(5));
    }
    if (name.group(2) != null) {
      return List.of(dashes + word, dashes + Brackets.bare(name.group(2)) + word);
    }
    return List.of(dashes + word);
  }

  /** A description that starts with another option's name, as in "--all but for tags". */
  private static boolean isSentenceColumn(String row, Matcher next) {
    if (!next.group().startsWith("  ")) {
      return false;
    }
    int gap = row.indexOf("  ", next.end());
    return gap < 0 && Phrases.functionWords(row.substring(next.end())) > 0;
  }

  private static String placeholder(String printed) {
    String value = printed.strip();
    if (value.startsWith("[=]")) {
      return value.substring(3);
    }
    if (value.startsWith("[=")) {
      return "[" + value.substring(2);
    }
    return value.startsWith("=") || value.startsWith(":") ? value.substring(1) : value;
  }

  /** The end of the value that follows a name: attached to it, or after single spaces. */
  private static int valueEnd(String row, int nameEnd) {
    boolean isAttached = nameEnd < row.length() && "=[<:.{".indexOf(row.charAt(nameEnd)) >= 0;
    int end = isAttached ? withoutColon(row, nameEnd, Phrases.wordEnd(row, nameEnd)) : nameEnd;
    boolean hasValue = isAttached && row.charAt(nameEnd) != '.';
    for (int count = 0; count < 4 && row.startsWith(" ", end); count++) {
      int wordEnd = withoutColon(row, end + 1, Phrases.wordEnd(row, end + 1));
      String word = row.substring(end + 1, wordEnd);
      if (!isValue(word, row.substring(wordEnd), hasValue)) {
        break;
      }
      end = wordEnd;
      hasValue = true;
    }
    return end;
  }

  private static int withoutColon(String row, int start, int end) {
    return end > start && row.charAt(end - 1) == ':' ? end - 1 : end;
  }

  private static boolean isValue(String word, String rest, boolean hasValue) {
    if (Parts.trim(word, "-=|/–—").isEmpty() || word.startsWith("-") || word.startsWith("(-")) {
      return false;
    }
    boolean endsTerm =
        rest.isEmpty()
            || rest.startsWith("  ")
            || rest.startsWith(", -")
            || rest.startsWith(" :")
            || rest.startsWith(" | -")
            || rest.startsWith(" ...");
    if (word.startsWith("(")) {
      return word.contains("|");
    }
    if (Phrases.isPlaceholder(word)) {
      boolean startsSentence = !Brackets.opens(word.charAt(0)) && (hasValue || word.equals("A"));
      return endsTerm || !startsSentence || rest.contains("  ");
    }
    if (word.endsWith(".") && !word.endsWith("..")) {
      return false;
    }
    if (endsTerm ? rest.startsWith("  ") : isOneWordFromGap(rest)) {
      return true;
    }
    return !hasValue && (endsTerm || word.contains("|") || isBeforeSentence(word, rest));
  }

  private static boolean isOneWordFromGap(String rest) {
    return rest.startsWith(" ")
        && rest.indexOf("  ") > 0
        && rest.indexOf("  ") == rest.indexOf(' ', 1);
  }

  /** A type that a full column parts from its description by one space only. */
  private static boolean isBeforeSentence(String word, String rest) {
    return Character.isLowerCase(word.charAt(0))
        && rest.length() > 2
        && (rest.startsWith(" [")
            || (Character.isUpperCase(rest.charAt(1)) && Character.isLowerCase(rest.charAt(2))));
  }
}
